/** Refuses a Deno that is too old, before it fails in some obscure way. @module */
import { plainError, UserError } from "../report/mod.ts";

/** The first version on which every command works. A test runs them on it. */
export const OLDEST_DENO = "2.5.0";

/** Throws {@linkcode UserError} if the running Deno is older than that. */
export function requireSupportedDeno(): void {
  const rank = (version: string) => {
    const [major, minor] = version.split(".").map(Number);
    return major * 1000 + minor;
  };
  if (rank(Deno.version.deno) >= rank(OLDEST_DENO)) return;
  const message = `RUITL needs Deno ${OLDEST_DENO} or later, and this is ` +
    `Deno ${Deno.version.deno}`;
  const help = "run `deno upgrade`";
  throw new UserError(plainError("old-deno", message, { help }));
}
