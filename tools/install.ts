/**
 * `deno task install`: puts `ruitl` and `ruitl-lsp` on the path. They run this
 * checkout where it is. Arguments, such as `--root DIR`, go to `deno install`.
 *
 * @module
 */
import { deno, inCheckout } from "./checkout.ts";

const PROGRAMS = { "ruitl": "cli.ts", "ruitl-lsp": "cli/lsp/main.ts" };

for (const [name, entry] of Object.entries(PROGRAMS)) {
  await deno([
    ...["install", "--global", "--force", "--allow-all", "--no-check"],
    ...["--config", inCheckout("deno.json"), "--name", name],
    ...Deno.args,
    inCheckout(entry),
  ]);
}
