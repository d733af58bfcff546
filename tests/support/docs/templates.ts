/** Compiles the ```ruitl examples of one page, as one template folder. */
import {
  compile,
  ComponentIndex,
  type Diagnostic,
  exportsOf,
  generateMod,
  outputPathOf,
  parse,
  renderDiagnostic,
  signaturesOf,
} from "@ruitl/compiler";
import { ALL_PLUGINS } from "../../../compiler/plugins.ts";
import type { Example, Problem } from "./examples.ts";

const FOLDER = "templates/";
const DECLARATION =
  /^(?:(?:(?:private )?ruitl|component|type|interface) [A-Z]|(?:import|export|function) )/m;

/** An example as a whole file, in which its own text starts at `offset`. */
interface Source {
  example: Example;
  path: string;
  offset: number;
  template: ReturnType<typeof parse>;
}

/** A file that is generated for an example, or for none. */
export interface Module {
  file: string;
  code: string;
  example?: Example;
  /** Whether it is a program, whose output the example may show. */
  run?: boolean;
}

/** The page's generated modules, and the programs that print shown output. */
export function compileTemplates(
  examples: Example[],
): { modules: Module[]; problems: Problem[] } {
  const sources = examples.map(sourceOf);
  const index = new ComponentIndex();
  const sound = sources.filter(({ example }) => example.mode !== "error");
  for (const { path, template } of sound) {
    index.set(path, signaturesOf(template));
  }

  const modules: Module[] = [];
  const problems: Problem[] = [];
  for (const source of sources) {
    const { example, path, template } = source;
    index.set(path, signaturesOf(template));
    const { code, diagnostics } = compile(template, path, index);
    const message = judge(source, diagnostics);
    if (message) problems.push({ line: example.line, message });
    if (example.mode === "error") {
      index.delete(path);
      continue;
    }
    modules.push({ file: FOLDER + outputPathOf(path), code, example });
    if (example.shown) modules.push(printerOf(source, index));
  }
  const { code } = generateMod(
    sound.map(({ path, template }) => [path, exportsOf(template)]),
  );
  modules.push({ file: `${FOLDER}mod.ts`, code });
  return { modules, problems };
}

function sourceOf(example: Example): Source {
  const { code, given, file, line } = example;
  const [before, after] = DECLARATION.test(code)
    ? [given, "\n"]
    : [`${given}ruitl Line${line}() {\n`, "\n}\n"];
  const path = file.startsWith(FOLDER) ? file.slice(FOLDER.length) : file;
  const template = parse(before + code + after, ALL_PLUGINS);
  return { example, path, offset: before.length, template };
}

/** What is wrong with the example, given what the compiler said of it. */
function judge(source: Source, diagnostics: Diagnostic[]): string | undefined {
  const { mode, shown } = source.example;
  const frames = diagnostics.map((it) => frameOf(it, source)).join("\n\n");
  if (mode !== "error") return frames || undefined;
  if (!frames) return "Marked `error`, but it compiles with no message";
  if (!shown || shown.text === frames.replace(/ +$/gm, "")) return undefined;
  return `The page shows:\n${shown.text}\nbut the compiler says:\n${frames}`;
}

/** The frame that a reader would get from the lines that the page shows. */
function frameOf(diagnostic: Diagnostic, source: Source): string {
  const { example: { code, file, shown }, offset, template } = source;
  const path = shown?.text.match(/--> (.+):\d+:\d+$/m)?.[1] ?? file;
  const isShown = ({ span }: Pick<Diagnostic, "span">) =>
    span.start >= offset && span.end <= offset + code.length;
  const shift = <T extends Pick<Diagnostic, "span">>(it: T): T => ({
    ...it,
    span: { start: it.span.start - offset, end: it.span.end - offset },
  });
  if (!isShown(diagnostic)) {
    return renderDiagnostic(diagnostic, { path, text: template.text });
  }
  const labels = diagnostic.labels?.filter(isShown).map(shift);
  return renderDiagnostic({ ...shift(diagnostic), labels }, {
    path,
    text: code,
  });
}

/** A program that prints the example, with the page's components in scope. */
function printerOf({ example, path }: Source, index: ComponentIndex): Module {
  const callable = [...index.entries()].filter((it) => it.signature.hasBody);
  const own = callable.filter((it) => it.path === path);
  const homes = new Map(
    [...callable, ...own].map((it) => [it.signature.name, it.path]),
  );
  const call = example.shown?.render ?? `${own.at(-1)?.signature.name}()`;
  const imports = [...homes]
    .filter(([name]) => call.includes(name))
    .map(([name, home]) =>
      `import { ${name} } from "./${FOLDER}${outputPathOf(home)}";`
    );
  const code = [
    'import { ComponentContext, html } from "@ruitl/runtime";',
    ...imports,
    `const page = await (${call}) as string | ReturnType<typeof html>;`,
    'console.log(typeof page === "string" ? page : await page.renderAsync());',
  ].join("\n");
  return { file: `output_${example.line}.ts`, code, example, run: true };
}
