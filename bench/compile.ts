/** `ruitl compile`, timed as a whole process. @module */
import { type Project, tempProject } from "../tests/support/mod.ts";
import { corpus } from "./corpus.ts";
import { figure, median, printTable } from "./report.ts";

const RUNS = 7;

async function timeCompile(
  project: Project,
  prepare?: () => Promise<void>,
): Promise<string> {
  const samples: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    await prepare?.();
    const start = performance.now();
    const { code, stderr } = await project.ruitl(["compile"]);
    samples.push(performance.now() - start);
    if (code !== 0) throw new Error(stderr);
  }
  return figure(median(samples));
}

export async function benchCompile(): Promise<void> {
  const rows = [["Templates", "Nothing compiled yet", "Nothing changed"]];
  for (const count of [1, 1000, 10_000]) {
    const files = corpus(count);
    await using project = await tempProject(files);
    const reset = async () => {
      await project.remove("templates");
      await project.write(files);
    };
    rows.push([
      count.toLocaleString("en"),
      await timeCompile(project, reset),
      await timeCompile(project),
    ]);
  }
  printTable("`ruitl compile`, the whole process, in milliseconds:", rows);
}
