/** Props to bytes and to a string, beside the other engines. @module */
import { chartOf } from "./chart.ts";
import type { Contestant } from "./contestant.ts";
import { type Page, PAGES } from "./pages.ts";
import {
  figure,
  geometricMean,
  interleave,
  printTable,
  times,
} from "./report.ts";
import { assertSamePage } from "./same_page.ts";
import { startTempl } from "./templ.ts";

const ROUNDS = 21;
const ROUND_MS = 50;
const WARM_UP_MS = 300;

const pages = Object.keys(PAGES) as Page[];

/** `engines` has ours first. With `chart`, an SVG is written there. */
export async function benchRender(
  engines: Contestant[],
  chart?: string,
): Promise<void> {
  await using templ = await startTempl();
  const all = templ ? [...engines, templ] : engines;
  // Each process meets every page before any is timed, as a real server would.
  for (const page of pages) {
    await assertSamePage(all, page);
    for (const one of all) await one.ask({ do: "bytes", page, ms: WARM_UP_MS });
  }
  const bytes = await compare(
    "Props to UTF-8 bytes",
    "bytes",
    all,
    engines.length,
  );
  await compare("Props to a flat string", "string", engines, engines.length);
  if (chart) {
    const groups = pages.map((page, i) => ({
      title: PAGES[page],
      values: bytes[i],
    }));
    await Deno.writeTextFile(
      chart,
      chartOf(all.map(({ name }) => name), groups),
    );
  }
}

/** Only the first `rivals` contestants count towards the lead. */
async function compare(
  title: string,
  output: "bytes" | "string",
  contestants: Contestant[],
  rivals: number,
): Promise<number[][]> {
  const results: number[][] = [];
  for (const page of pages) {
    results.push(
      await interleave(
        contestants,
        ROUNDS,
        (one) => one.ask({ do: output, page, ms: ROUND_MS }),
      ),
    );
  }
  const leads = results.map((row) =>
    Math.min(...row.slice(1, rivals)) / row[0]
  );
  printTable(`${title}, in microseconds:`, [
    ["Page", ...contestants.map(({ name }) => name), "Lead"],
    ...pages.map((
      page,
      i,
    ) => [PAGES[page], ...results[i].map(figure), times(leads[i])]),
  ]);
  console.log(
    `\nGeometric mean of the leads on the large pages: ${
      times(geometricMean(leads.slice(0, -1)))
    }`,
  );
  return results;
}
