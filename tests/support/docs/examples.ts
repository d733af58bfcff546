/** Finds the examples of a Markdown page. `tests/docs_test.ts` has the rules. */

/** Something wrong with the example at a line of its page. */
export interface Problem {
  line: number;
  message: string;
}

/** One ```ruitl or ```ts block, or a hidden file. */
export interface Example {
  line: number;
  language: "ruitl" | "ts";
  mode?: Mode;
  code: string;
  /** Hidden code that goes before it. */
  given: string;
  /** Its path in the page's project. */
  file: string;
  /** What the page says that it gives. */
  shown?: { text: string; render?: string };
}

const MODES = {
  ruitl: ["error", "type-error"],
  ts: ["no-run", "type-error"],
} as const;

type Mode = typeof MODES[keyof typeof MODES][number];

const PART = new RegExp(
  [
    /^(?<indent> *)(?<fence>`{3,})(?<info>[^`\n]*)\n(?<code>[^]*?)^ *\k<fence>$/,
    /^ *<!--\s*(?<directive>given|render)\s(?<argument>[^]*?)-->/,
    /^#+ /,
  ].map((pattern) => pattern.source).join("|"),
  "gm",
);
const FILE_NAME = /^\/\/ ([\w/.-]+\.(ruitl|ts))$/;

/** The page's examples in order, and any breach of the rules. */
export function findExamples(
  markdown: string,
): { examples: Example[]; problems: Problem[] } {
  const reader = new PageReader();
  const text = markdown.replaceAll("\r\n", "\n");
  for (const { groups = {}, index } of text.matchAll(PART)) {
    const { indent, fence, info, code, directive, argument } = groups;
    reader.line = text.slice(0, index).split("\n").length;
    if (fence) {
      const dedented = code.replace(new RegExp(`^${indent}`, "gm"), "");
      reader.block(info.trim().split(/\s+/), dedented.trimEnd());
    } else if (directive === "given") reader.given(argument.trim());
    else if (directive === "render") reader.render = argument.trim();
    else reader.endSection();
  }
  reader.endSection();
  return reader;
}

/** Every fenced block of a page, in any language. */
export function codeBlocks(
  markdown: string,
): { language: string; code: string }[] {
  return [...markdown.replaceAll("\r\n", "\n").matchAll(PART)]
    .flatMap(({ groups: { fence, info, code } = {} }) =>
      fence ? [{ language: info.split(" ")[0], code: code.trimEnd() }] : []
    );
}

class PageReader {
  examples: Example[] = [];
  problems: Problem[] = [];
  line = 0;
  render?: string;
  #given = "";
  /** The example whose output the next block may show. */
  #previous?: Example;

  given(code: string): void {
    const language = nameOf(code)?.[2];
    if (language === "ruitl" || language === "ts") this.#add(language, code);
    else this.#given += `${code}\n`;
  }

  block([language, word]: string[], code: string): void {
    const previous = this.#previous;
    this.#previous = undefined;
    if (word === "ignore") return;
    if (language === "ruitl" || language === "ts") {
      const mode = MODES[language].find((mode) => mode === word);
      if (word && !mode) {
        this.#report(`Unknown word after ${language}: ${word}`);
      }
      const example = this.#add(language, code, mode);
      example.given = this.#given;
      this.#given = "";
      this.#previous = example;
    } else if (previous && outputLanguages(previous).includes(language)) {
      previous.shown = { text: code, render: this.render };
      this.render = undefined;
    }
  }

  endSection(): void {
    if (this.#given || this.render) {
      this.#report("A `given` or `render` above belongs to no block");
    }
    this.#given = "";
    this.render = this.#previous = undefined;
  }

  #add(language: Example["language"], code: string, mode?: Mode): Example {
    const { line } = this;
    const folder = language === "ruitl" ? "templates/" : "";
    // A mistake may be shown under the name of the file that it would be in.
    const name = mode?.endsWith("error") ? undefined : nameOf(code)?.[1];
    const file = name ?? `${folder}line_${line}.${language}`;
    if (this.examples.some((example) => example.file === file)) {
      this.#report(`Another block is already named ${file}`);
    }
    const example = { line, language, mode, code, given: "", file };
    this.examples.push(example);
    return example;
  }

  #report(message: string): void {
    this.problems.push({ line: this.line, message });
  }
}

function nameOf(code: string): RegExpExecArray | null {
  return FILE_NAME.exec(code.split("\n")[0]);
}

function outputLanguages({ language, mode }: Example): string[] {
  if (mode) return mode === "error" ? ["text"] : [];
  return language === "ruitl" ? ["html"] : ["html", "text"];
}
