/** What handlers get from middleware and from the environment. @module */
import type { Context } from "hono";
import type { Database } from "../db/database.ts";
import type { User } from "../db/users.ts";

/** The script that reloads pages. Only `ruitl dev` sets it. */
export const RELOAD_URL = Deno.env.get("RUITL_RELOAD_URL") ?? "";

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
