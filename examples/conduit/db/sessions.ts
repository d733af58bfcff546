/** Who is signed in, by the random token in their cookie. @module */
import { createHash, randomBytes } from "node:crypto";
import type { Connection } from "./connection.ts";
import type { User } from "./users.ts";

export const SESSION_SECONDS = 30 * 24 * 60 * 60;

export class Sessions {
  constructor(private db: Connection) {}

  /** Returns the new session's token. */
  create(userId: number, now = Date.now()): string {
    const token = randomBytes(32).toString("base64url");
    this.db.run`DELETE FROM sessions WHERE expires_at <= ${now}`;
    this.db.run`
      INSERT INTO sessions
      VALUES (${hash(token)}, ${userId}, ${now + SESSION_SECONDS * 1000})`;
    return token;
  }

  user(token: string): User | undefined {
    return this.db.get<User>`
      SELECT id, username, image, bio, email
      FROM sessions JOIN users ON id = user_id
      WHERE token_hash = ${hash(token)} AND expires_at > ${Date.now()}`;
  }

  delete(token: string): void {
    this.db.run`DELETE FROM sessions WHERE token_hash = ${hash(token)}`;
  }

  deleteAllOf(userId: number): void {
    this.db.run`DELETE FROM sessions WHERE user_id = ${userId}`;
  }
}

/** Only the hash is stored, so a leaked copy of the database signs nobody in. */
function hash(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}
