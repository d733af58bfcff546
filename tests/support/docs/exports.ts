/** Reads what the packages export, and what the manual says that they export. */
import { CHECKOUT, runOk } from "../mod.ts";

/** The entries that follow semantic versioning and export something. */
const PUBLIC_ENTRIES = {
  "@ruitl/runtime": "runtime/mod.ts",
  "@ruitl/runtime/assets": "runtime/serve_assets.ts",
  "@ruitl/runtime/htmx": "runtime/htmx.ts",
  "@ruitl/testing": "testing/mod.ts",
  "@ruitl/cli/mod": "mod.ts",
  "@ruitl/cli/vite": "vite.ts",
  "@ruitl/compiler/format": "compiler/format/mod.ts",
};

/** Sorted names, by the entry that they are imported from. */
type Exports = Record<string, string[]>;

/** The part of `deno doc --json` that is read here. */
interface Documentation {
  nodes: Record<string, {
    symbols: { name: string; declarations: { declarationKind: string }[] }[];
  }>;
}

/** Asks `deno doc`, since importing a module would not show its types. */
export async function publicExports(): Promise<Exports> {
  const exports: Exports = {};
  for (const [entry, file] of Object.entries(PUBLIC_ENTRIES)) {
    const args = ["doc", "--json", file];
    const { stdout } = await runOk(Deno.execPath(), args, { cwd: CHECKOUT });
    const { nodes }: Documentation = JSON.parse(stdout);
    exports[entry] = Object.values(nodes).flatMap((node) => node.symbols)
      .filter(({ declarations }) =>
        declarations.some((it) => it.declarationKind === "export")
      )
      .map((symbol) => symbol.name).sort();
  }
  return exports;
}

/** The first cell of each table row, under each heading that names an entry. */
export function listedExports(markdown: string): Exports {
  const sections = markdown.split(/^## `/m).slice(1).map((section) => [
    section.slice(0, section.indexOf("`")),
    [...section.matchAll(/^\| \[?`(\w+)`/gm)].map(([, name]) => name).sort(),
  ]);
  return Object.fromEntries(sections);
}
