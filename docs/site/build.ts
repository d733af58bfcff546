/**
 * Builds the manual's site and its search index, in `dist/docs` or the folder
 * that is given. Any warning, such as a broken link, fails the build.
 *
 * @module
 */
import { join, resolve } from "@std/path";
import * as pagefind from "npm:pagefind@1.6.0";
import type { ProblemReport } from "../../mod.ts";
import { onDisk } from "./addresses.ts";

async function buildPages(outDir: string): Promise<number> {
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: [
      ...["run", "-qA", onDisk("cli.ts"), "build"],
      ...["--format", "json", "--out-dir", outDir],
    ],
    cwd: onDisk("docs/site"),
    stderr: "inherit",
  }).output();
  const report: { pages: number; problems: ProblemReport[] } = JSON.parse(
    new TextDecoder().decode(stdout),
  );
  if (report.problems.length === 0) return report.pages;
  console.error(report.problems.map((it) => it.rendered).join("\n\n"));
  Deno.exit(1);
}

async function buildSearchIndex(outDir: string): Promise<void> {
  try {
    // Readers search for tags, such as `<script>`.
    const { index, errors } = await pagefind.createIndex({
      includeCharacters: "<>",
    });
    if (index) {
      const added = await index.addDirectory({ path: outDir });
      const outputPath = join(outDir, "pagefind");
      const written = await index.writeFiles({ outputPath });
      errors.push(...added.errors, ...written.errors);
    }
    if (errors.length > 0) throw new Error(`Pagefind: ${errors.join("\n")}`);
  } finally {
    await pagefind.close();
  }
}

const outDir = resolve(Deno.args[0] ?? onDisk("dist/docs"));
const pages = await buildPages(outDir);
await buildSearchIndex(outDir);
console.log(`Built ${pages} pages in ${outDir}`);
