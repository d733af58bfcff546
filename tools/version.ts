/**
 * `deno task version 1.2.3` sets the version of every package and extension.
 * With `--check`, it only fails if any of them has another.
 *
 * @module
 */
import { inCheckout } from "./checkout.ts";
import { readManifests } from "./manifests.ts";

const SEMVER =
  /^(?:(?:0|[1-9]\d*)\.){2}(?:0|[1-9]\d*)(?:-[\dA-Za-z]+(?:[.-][\dA-Za-z]+)*)?$/;

const [given = "", ...rest] = Deno.args.filter((arg) => arg !== "--check");
const version = given.replace(/^v/, "");
if (!SEMVER.test(version) || rest.length > 0) {
  console.error("Give one version, as in `deno task version 1.2.3`.");
  Deno.exit(2);
}

for (const manifest of readManifests(inCheckout())) {
  const { file, versions } = manifest;
  const old = versions.find((it) => it !== version);
  if (!old) continue;
  if (Deno.args.includes("--check")) {
    console.error(`${file} has version ${old}, not ${version}`);
    Deno.exitCode = 1;
  } else {
    Deno.writeTextFileSync(inCheckout(file), manifest.withVersion(version));
    console.log(`${file}: ${old} → ${version}`);
  }
}
