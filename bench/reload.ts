/**
 * Times `ruitl dev` from a save to the reload event, in a project of 1,000
 * templates. Run it with `deno task bench reload`.
 *
 * @module
 */
import { freePort, tempProject } from "../tests/support/mod.ts";
import { corpus, pathOf, template } from "./corpus.ts";

const TEMPLATES = 1000;
const SAVES = 20;
const TARGET_MS = 300;

await using project = await tempProject(corpus(TEMPLATES));
const port = freePort();
await using dev = project.startRuitl(["dev", `--reload-port=${port}`]);
await dev.waitForOutput(/templates: \d+ files written/);

const events = new EventSource(`http://127.0.0.1:${port}/ruitl/reload`);
const next = (name: string) =>
  new Promise((resolve) =>
    events.addEventListener(name, resolve, { once: true })
  );
await next("open");
// Starting up ends in a reload of its own, which must not be taken for a save's.
await new Promise((resolve) => setTimeout(resolve, 3000));

const times: number[] = [];
for (let save = 0; save < SAVES; save++) {
  // Uneven, so that saves do not fall in step with the watcher's poll.
  await new Promise((resolve) => setTimeout(resolve, 300 + save * 53));
  // Every other save is of a component that a tenth of the project calls.
  const index = save % 2 ? save % 10 : TEMPLATES - 1 - save;
  const heading = `Save ${save}`;
  const reloaded = next("reload");
  const start = performance.now();
  await project.write({ [pathOf(index)]: template(index, heading) });
  await reloaded;
  times.push(performance.now() - start);

  const code = await project.read(pathOf(index).replace(".ruitl", "_ruitl.ts"));
  if (!code.includes(heading)) throw new Error("Reloaded before compiling");
}
events.close();

const sorted = times.toSorted((a, b) => a - b).map(Math.round);
console.log(
  `Save to reload event, ${TEMPLATES} templates, ${SAVES} saves ` +
    "(50 ms of each is the debounce)\n" +
    `  fastest ${sorted[0]} ms, median ${sorted[SAVES / 2]} ms, ` +
    `slowest ${sorted[SAVES - 1]} ms; the target is under ${TARGET_MS} ms`,
);
