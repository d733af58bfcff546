/**
 * `deno task setup`: makes `@std` importable. Where JSR is cached or answers,
 * there is nothing to do. Elsewhere the stand-ins in `tools/std/` are copied to
 * `.std/`, where they join the workspace and take the place of JSR's packages.
 * Delete `.std/` to have the choice made again.
 *
 * This runs before `@std` exists, so it imports none of it.
 *
 * @module
 */
import { installStandIns, standInSpecifiers } from "./stand_ins.ts";

const SOURCE = new URL("./std/", import.meta.url);
const TARGET = new URL("../.std/", import.meta.url);
const JSR_TIMEOUT_MS = 3000;

function standInsAreInUse(): boolean {
  try {
    return Deno.statSync(TARGET).isDirectory;
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return false;
    throw error;
  }
}

async function stdIsCached(): Promise<boolean> {
  const program = standInSpecifiers(SOURCE)
    .map((specifier) => `import "${specifier}";`)
    .join("");
  const { success } = await new Deno.Command(Deno.execPath(), {
    args: [
      "run",
      "--no-config",
      "--cached-only",
      `data:text/javascript,${encodeURIComponent(program)}`,
    ],
  }).output();
  return success;
}

async function jsrAnswers(): Promise<boolean> {
  const registry = Deno.env.get("JSR_URL") ?? "https://jsr.io";
  try {
    const response = await fetch(new URL("/@std/path/meta.json", registry), {
      signal: AbortSignal.timeout(JSR_TIMEOUT_MS),
    });
    // A proxy may answer in JSR's place, with a page of its own.
    return "versions" in await response.json();
  } catch {
    return false;
  }
}

if (standInsAreInUse()) {
  if (installStandIns(SOURCE, TARGET)) {
    console.error("Refreshed the stand-ins for @std in .std/");
  }
} else if (!await stdIsCached() && !await jsrAnswers()) {
  installStandIns(SOURCE, TARGET);
  console.error("JSR cannot be reached: using stand-ins for @std, in .std/");
}
