/** Props to bytes and to a string, beside the other engines. @module */
import { chartOf } from "./chart.ts";
import { Contestant } from "./contestant.ts";
import { type Page, PAGES } from "./pages.ts";
import {
  figure,
  interleave,
  printHeadline,
  printTable,
  times,
} from "./report.ts";
import { assertSamePage } from "./same_page.ts";
import { startTempl, TEMPL_PAGES } from "./templ.ts";

// The machine's speed drifts within a second, so the turns are short and many.
const ROUNDS = 151;
const ROUND_MS = 5;
const WARM_UP_MS = 300;

const pages = Object.keys(PAGES) as Page[];

/** `engines` has ours first. With `chart`, an SVG is written there. */
export async function benchRender(
  engines: Contestant[],
  chart?: string,
): Promise<void> {
  await using templ = await startTempl();
  await using noWasm = await Contestant.start("RUITL", "--no-wasm");
  const all = (
    page: Page,
  ) => [
    ...engines,
    noWasm,
    ...templ && TEMPL_PAGES.includes(page) ? [templ] : [],
  ];
  // Each process meets every page before any is timed, as a real server would.
  for (const page of pages) {
    await assertSamePage(all(page), page);
    for (const one of all(page)) {
      await one.ask({ do: "bytes", page, ms: WARM_UP_MS });
    }
  }
  const names = engines.map(({ name }) => name);
  const bytes = await measure("bytes", all);
  report(
    "Props to UTF-8 bytes",
    names,
    bytes.map((row) => row.slice(0, names.length)),
  );
  report(
    "The same without WebAssembly",
    ["RUITL", "Fastest peer"],
    bytes.map((
      row,
    ) => [row[names.length], Math.min(...row.slice(1, names.length))]),
  );
  if (templ) {
    printTable("Go's templ, props to bytes, in microseconds:", [
      ["Page", "templ"],
      ...pages.flatMap((page, i) =>
        bytes[i].slice(names.length + 1).map((
          time,
        ) => [PAGES[page], figure(time)])
      ),
    ]);
  }
  report(
    "Props to a flat string",
    names,
    await measure("string", () => engines),
  );
  if (chart) {
    const groups = pages.map((page, i) => ({
      title: PAGES[page],
      values: bytes[i].slice(0, names.length),
    }));
    await Deno.writeTextFile(chart, chartOf(names, groups));
  }
}

/** For each page, the microseconds that each contestant takes. */
async function measure(
  output: "bytes" | "string",
  contestants: (page: Page) => Contestant[],
): Promise<number[][]> {
  const results: number[][] = [];
  for (const page of pages) {
    results.push(
      await interleave(
        contestants(page),
        ROUNDS,
        (one) => one.ask({ do: output, page, ms: ROUND_MS }),
      ),
    );
  }
  return results;
}

/** Prints a table in which ours is the first column. */
function report(title: string, names: string[], results: number[][]): void {
  const leads = results.map(([ours, ...theirs]) => Math.min(...theirs) / ours);
  printTable(`${title}, in microseconds:`, [
    ["Page", ...names, "Lead"],
    ...pages.map((
      page,
      i,
    ) => [PAGES[page], ...results[i].map(figure), times(leads[i])]),
  ]);
  printHeadline(new Map(pages.map((page, i) => [page, leads[i]])));
}
