/**
 * `deno task publish`: publishes the packages to JSR, each after those that it
 * imports. Arguments, such as `--dry-run`, go to `deno publish`.
 *
 * @module
 */
import { deno, PACKAGES } from "./checkout.ts";

for (const folder of PACKAGES) {
  await deno(["publish", ...Deno.args], { folder });
}
