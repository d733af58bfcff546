/** What a page ten times as large costs. @module */
import { Contestant } from "./contestant.ts";
import { type Page, PAGES } from "./pages.ts";
import { interleave, printTable, times } from "./report.ts";

export async function benchScale(): Promise<void> {
  await using ours = await Contestant.start("RUITL");
  const rows = [["Page", "Time, bytes", "Time, string", "Memory, bytes"]];
  for (
    const page of [
      "cards",
      "admin",
      "numbers",
      "comments",
      "tree",
    ] satisfies Page[]
  ) {
    const row = [PAGES[page]];
    for (const output of ["bytes", "string", "memory"] as const) {
      const [small, large] = await interleave(
        [1, 10],
        7,
        (scale) => ours.ask({ do: output, page, scale, ms: 100 }),
      );
      row.push(times(large / small));
    }
    rows.push(row);
  }
  printTable("Ten times the page:", rows);
}
