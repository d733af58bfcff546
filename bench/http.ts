/** Requests a second through `Deno.serve`, measured by wrk on loopback. @module */

import type { Contestant } from "./contestant.ts";
import { isInstalled } from "./installed.ts";
import { type Page, PAGES } from "./pages.ts";
import {
  figure,
  interleave,
  printHeadline,
  printTable,
  times,
} from "./report.ts";

const ROUNDS = 5;

async function requestsPerSecond(port: number): Promise<number> {
  const args = [
    "--threads",
    "1",
    "--connections",
    "16",
    "--duration",
    "1s",
    `http://127.0.0.1:${port}/`,
  ];
  const { stdout } = await new Deno.Command("wrk", { args }).output();
  const report = new TextDecoder().decode(stdout);
  const rate = /Requests\/sec:\s*([\d.]+)/.exec(report)?.[1];
  if (!rate || report.includes("Non-2xx")) {
    throw new Error(`wrk failed:\n${report}`);
  }
  return Number(rate);
}

/** `engines` has ours first. */
export async function benchHttp(engines: Contestant[]): Promise<void> {
  if (!await isInstalled("wrk")) {
    return console.log(
      "\nSkipped HTTP: install wrk (apt-get install wrk, or brew install wrk).",
    );
  }
  const rows = [[
    "Page",
    ...engines.map(({ name }) => name),
    "Lead",
    "Of ready-made",
  ]];
  const leads = new Map<Page, number>();
  for (const page of Object.keys(PAGES) as Page[]) {
    const ports = [
      await engines[0].ask({ do: "serve", page, readyMade: true }),
    ];
    for (const engine of engines) {
      ports.push(await engine.ask({ do: "serve", page }));
    }
    const [ceiling, ours, ...theirs] = await interleave(
      ports,
      ROUNDS,
      requestsPerSecond,
    );
    leads.set(page, ours / Math.max(...theirs));
    rows.push([
      PAGES[page],
      ...[ours, ...theirs].map(figure),
      times(ours / Math.max(...theirs)),
      `${Math.round(100 * ours / ceiling)}%`,
    ]);
  }
  printTable("Requests a second:", rows);
  printHeadline(leads);
}
