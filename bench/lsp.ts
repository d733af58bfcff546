/**
 * Times the language server over stdio, in a project of 1,000 templates, with
 * TypeScript running beside it. Run it with `deno task bench lsp`.
 *
 * @module
 */
import { DEBOUNCE_MS } from "../cli/lsp/diagnostics/publisher.ts";
import type { Json } from "../tests/lsp/client.ts";
import { Editor } from "../tests/lsp/editor.ts";
import { tempProject } from "../tests/support/mod.ts";
import { corpus, pathOf, template } from "./corpus.ts";
import { figure, median, printTable } from "./report.ts";

const TEMPLATES = 1000;
const SAMPLES = 100;
const INDEX_TARGET_MS = 2000;
const ANSWER_TARGET_MS = 50;
const TYPESCRIPT_TARGET_MS = 100;

/** A component that a tenth of the project calls, and one of its callers. */
const OPEN = [3, 503];

const project = await tempProject({
  ...corpus(TEMPLATES),
  "dates.ts": "export const weekday = 1;",
});
const started = performance.now();
await using editor = new Editor(project);
await editor.client.initialize([project.dir]);
const indexed = await editor.components();
const indexMs = performance.now() - started;
if (indexed.length !== TEMPLATES) throw new Error("The index is not whole");

for (const index of OPEN) editor.open(pathOf(index));
// Only TypeScript can answer this, so from here on it is running.
const hover = await editor.ask("hover", editor.at(pathOf(OPEN[0]), "{¦item}"));
if (!hover) throw new Error("TypeScript did not start");

/** From an edit to its error. Each edit changes a signature, which costs most. */
async function timeDiagnostics(sample: number): Promise<number> {
  const index = OPEN[sample % OPEN.length];
  const name = pathOf(index);
  const shown = new Promise<Json[]>((resolve) => {
    editor.client.onMessage = ({ params }) => {
      const { uri, version } = editor.document(name);
      if (params?.uri === uri && params.version === version) {
        resolve(params.diagnostics);
      }
    };
  });
  const text = template(index, `@Crad${sample}()`)
    .replace("href: string?", `href: string?, extra${sample}: string?`);
  const start = performance.now();
  editor.change(name, { text });
  const diagnostics = await shown;
  const elapsed = performance.now() - start - DEBOUNCE_MS;
  if (!diagnostics.some(({ code }) => code === "unknown-component")) {
    throw new Error("The mistake was not reported");
  }
  return elapsed;
}

/** From typing `@` to the list of every component. */
async function timeCompletion(sample: number): Promise<number> {
  const index = OPEN[sample % OPEN.length];
  const start = performance.now();
  const at = editor.set(pathOf(index), template(index, `${sample} @¦`));
  const labels = await editor.labels(at);
  const elapsed = performance.now() - start;
  if (labels.length !== TEMPLATES) throw new Error("The list is not whole");
  return elapsed;
}

/** From typing a piece of TypeScript to a list that has `label`. */
function timeExpression(typed: string, label: string) {
  return async (sample: number): Promise<number> => {
    const index = OPEN[sample % OPEN.length];
    const start = performance.now();
    const at = editor.set(
      pathOf(index),
      template(index, `${sample} {${typed}¦}`),
    );
    const labels = await editor.labels(at);
    const elapsed = performance.now() - start;
    if (!labels.includes(label)) throw new Error(`The list has no ${label}`);
    return elapsed;
  };
}

const rows = [["", "Median", "95th percentile", "Target"]];
const misses = indexMs < INDEX_TARGET_MS ? [] : ["Indexing"];
for (
  const [title, time, target] of [
    ["The compiler's diagnostics", timeDiagnostics, ANSWER_TARGET_MS],
    ["Component completion", timeCompletion, ANSWER_TARGET_MS],
    [
      "Member completion",
      timeExpression("context.", "path"),
      TYPESCRIPT_TARGET_MS,
    ],
    [
      "Completion with imports",
      timeExpression("week", "weekday"),
      TYPESCRIPT_TARGET_MS,
    ],
  ] as const
) {
  const times: number[] = [];
  while (times.length < SAMPLES) times.push(await time(times.length));
  const p95 = times.toSorted((a, b) => a - b)[Math.ceil(SAMPLES * 0.95) - 1];
  rows.push([title, figure(median(times)), figure(p95), `${target}`]);
  if (p95 > target) misses.push(title);
}

console.log(
  `\nThe language server starts and indexes ${TEMPLATES} templates in ` +
    `${Math.round(indexMs)} ms; the target is under ${INDEX_TARGET_MS} ms`,
);
printTable(
  `Milliseconds from each of ${SAMPLES} edits, less the ${DEBOUNCE_MS} ms ` +
    "that diagnostics wait for a pause:",
  rows,
);
if (misses.length > 0) {
  console.error(`\nMissed the target: ${misses.join(", ")}`);
  Deno.exitCode = 1;
}
