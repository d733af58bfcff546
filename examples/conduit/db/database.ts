/** Opens the SQLite database, and gives each of its parts a store. @module */
import { Articles } from "./articles.ts";
import { Comments } from "./comments.ts";
import { Connection } from "./connection.ts";
import schema from "./schema.sql" with { type: "text" };
import { Sessions } from "./sessions.ts";
import { Users } from "./users.ts";

export interface Database extends Disposable {
  articles: Articles;
  comments: Comments;
  sessions: Sessions;
  users: Users;
}

/** Creates the file and its tables if need be. `:memory:` needs no file. */
export function openDatabase(path: string): Database {
  const connection = new Connection(path, schema);
  return {
    articles: new Articles(connection),
    comments: new Comments(connection),
    sessions: new Sessions(connection),
    users: new Users(connection),
    [Symbol.dispose]: () => connection.close(),
  };
}
