/** `ruitl compile`, timed as a whole process. @module */
import { type Outcome, tempProject } from "../tests/support/mod.ts";
import { corpus } from "./corpus.ts";
import { figure, interleave, printTable } from "./report.ts";

const ON_THREADS = `${import.meta.dirname}/on_threads.ts`;

/** Milliseconds for a process, which must succeed. */
async function timed(run: () => Promise<Outcome>): Promise<number> {
  const start = performance.now();
  const { code, stderr } = await run();
  if (code !== 0) throw new Error(stderr);
  return performance.now() - start;
}

export async function benchCompile(): Promise<void> {
  const cores = `${navigator.hardwareConcurrency}`;
  const rows = [[
    "Templates",
    "Cold",
    "Unchanged",
    "Cold, 1 thread",
    `Cold, ${cores} threads`,
  ]];
  for (const count of [1, 1000, 3000]) {
    const files = corpus(count);
    await using project = await tempProject(files);
    const compile = () => timed(() => project.ruitl(["compile"]));
    const onThreads = (threads: string) =>
      timed(() => project.deno(["run", "-qA", ON_THREADS, threads]));
    const cold = (measure: () => Promise<number>) => async () => {
      await project.remove("templates");
      await project.write(files);
      return await measure();
    };
    const figures = await interleave(
      [
        cold(compile),
        compile,
        cold(() => onThreads("1")),
        cold(() => onThreads(cores)),
      ],
      count > 1000 ? 3 : 9,
      (measure) => measure(),
    );
    rows.push([count.toLocaleString("en"), ...figures.map(figure)]);
  }
  printTable("`ruitl compile`, the whole process, in milliseconds:", rows);
}
