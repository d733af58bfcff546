/** Go's templ on the same pages, as a reference. @module */
import { copy } from "@std/fs";
import { join } from "@std/path";
import { runOk } from "../tests/support/mod.ts";
import { Contestant } from "./contestant.ts";
import { isInstalled } from "./installed.ts";
import { type Page, propsOf } from "./pages.ts";

const TEMPL = "github.com/a-h/templ";
const VERSION = "v0.3.1118";

/** It is only a reference, and has no admin table. */
export const TEMPL_PAGES: Page[] = [
  "cards",
  "foreign",
  "comments",
  "numbers",
  "tree",
  "card",
];

/** Builds and starts it, if Go is installed. */
export async function startTempl(): Promise<Contestant | undefined> {
  if (!await isInstalled("go")) {
    return void console.log("Skipped templ: Go is not installed.");
  }
  const cwd = await Deno.makeTempDir({ prefix: "ruitl-templ-" });
  addEventListener("unload", () => Deno.removeSync(cwd, { recursive: true }));
  await copy(join(import.meta.dirname ?? ".", "templ"), cwd, {
    overwrite: true,
  });
  for (
    const args of [
      ["mod", "init", "bench"],
      ["get", "-tool", `${TEMPL}/cmd/templ@${VERSION}`],
      ["tool", "templ", "generate"],
      ["build", "-o", "bench.exe"],
    ]
  ) await runOk("go", args, { cwd });
  const props = TEMPL_PAGES.map((page) =>
    page === "foreign" ? { foreign: propsOf(page) } : propsOf(page)
  );
  const data = join(cwd, "props.json");
  await Deno.writeTextFile(data, JSON.stringify(Object.assign({}, ...props)));
  return new Contestant("templ", join(cwd, "bench.exe"), [data]);
}
