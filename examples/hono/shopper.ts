import { contextKey } from "@ruitl/runtime";

/** The name of whoever made the request. */
export const SHOPPER = contextKey<string | undefined>("shopper");
