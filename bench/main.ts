/**
 * `deno task bench [names…] [--chart file.svg]`. With no name it runs all that
 * is about rendering and compiling; `--help` lists the names.
 *
 * @module
 */
import { parseArgs } from "@std/cli/parse-args";
import { benchCompile } from "./compile.ts";
import { Contestant } from "./contestant.ts";
import { ENGINES } from "./engine.ts";
import { benchHttp } from "./http.ts";
import { benchRender } from "./render.ts";
import { benchScale } from "./scale.ts";
import { benchSize } from "./size.ts";

const flags = parseArgs(Deno.args, { string: ["chart"], boolean: ["help"] });

async function withEngines(
  bench: (engines: Contestant[]) => Promise<void>,
): Promise<void> {
  await using running = new AsyncDisposableStack();
  const engines = await Promise.all(
    ENGINES.map((name) => Contestant.start(name)),
  );
  await bench(engines.map((engine) => running.use(engine)));
}

const USUAL: Record<string, () => Promise<unknown>> = {
  render: () => withEngines((engines) => benchRender(engines, flags.chart)),
  http: () => withEngines(benchHttp),
  scale: benchScale,
  compile: benchCompile,
  size: benchSize,
};

/** Programs of their own, which exit with 1 when they miss their targets. */
const OTHERS = ["streaming", "reload", "build", "lsp"];

const known = [...Object.keys(USUAL), ...OTHERS];
const names = flags._.length > 0 ? flags._.map(String) : Object.keys(USUAL);
if (flags.help || !names.every((name) => known.includes(name))) {
  console.log(
    `Usage: deno task bench [${known.join("|")}]… [--chart file.svg]`,
  );
  Deno.exit(flags.help ? 0 : 2);
}

console.log(
  `Deno ${Deno.version.deno} on ${Deno.build.target}, ${navigator.hardwareConcurrency} cores`,
);
for (const name of names) {
  if (name in USUAL) await USUAL[name]();
  else {
    const args = ["run", "-qA", `${import.meta.dirname}/${name}.ts`];
    const { code } = await new Deno.Command(Deno.execPath(), { args }).spawn()
      .status;
    Deno.exitCode ||= code;
  }
}
