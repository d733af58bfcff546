/** What the server tells every component about the request. @module */
import { contextKey } from "@ruitl/runtime";
import type { User } from "../db/users.ts";

/** The user who is signed in, if any. */
export const VIEWER = contextKey<User | undefined>("viewer");

/** A message about the request before this one, such as "Saved". */
export const FLASH = contextKey<string | undefined>("flash");
