/** The size of the runtime, minified and gzipped. @module */
import { runOk, tempProject } from "../tests/support/mod.ts";
import { figure, printTable } from "./report.ts";

const ENTRIES = {
  "What a compiled page imports":
    'export { component, dynamicAttribute, FORMAT, html, markup, missing } from "@ruitl/runtime/generated";',
  "With the product cards themselves": `export { Cards } from "${
    import.meta.resolve("./templates/Pages_ruitl.ts")
  }";`,
  "With the admin table, which has spreads": `export { Admin } from "${
    import.meta.resolve("./templates/Admin_ruitl.ts")
  }";`,
  "Every export":
    'export * from "@ruitl/runtime"; export * as $ from "@ruitl/runtime/generated";',
};

export async function benchSize(): Promise<void> {
  const rows = [["Bundle", "Minified, KB", "Gzipped, KB"]];
  for (const [name, source] of Object.entries(ENTRIES)) {
    await using project = await tempProject({ "entry.ts": source });
    const { stdout } = await runOk(Deno.execPath(), [
      "bundle",
      "-q",
      "--minify",
      "entry.ts",
    ], { cwd: project.dir });
    const code = new Blob([stdout]);
    const gzipped = await new Response(
      code.stream().pipeThrough(new CompressionStream("gzip")),
    ).bytes();
    rows.push([name, figure(code.size / 1000), figure(gzipped.length / 1000)]);
  }
  printTable("The runtime:", rows);
}
