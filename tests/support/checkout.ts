import { fromFileUrl, resolve } from "@std/path";

/** The root of this repository. */
export const CHECKOUT: string = resolve(
  fromFileUrl(new URL("../..", import.meta.url)),
);
