/** The values that middleware sets on each request, and their types. @module */
import type { Context } from "hono";
import type { Database } from "../db/database.ts";
import type { User } from "../db/users.ts";

export interface Env {
  Variables: {
    db: Database;
    /** The site's public address, such as `https://example.com`. */
    origin: string;
    /** The user who is signed in, if any. */
    viewer: User | undefined;
  };
}

export type AppContext = Context<Env>;
