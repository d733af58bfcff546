/** Runs Tailwind on a stylesheet, as its own plugins for bundlers do. @module */
import { dirname } from "@std/path";
import { loadTool } from "./tools.ts";

interface Source {
  base: string;
  pattern: string;
  negated: boolean;
}

type Resolve = (
  specifier: string,
  folder: string,
) => Promise<string | undefined>;

/** The parts of `@tailwindcss/node` and `@tailwindcss/oxide` that are used. */
interface Compiler {
  compile(css: string, options: {
    base: string;
    shouldRewriteUrls: boolean;
    onDependency(path: string): void;
    customCssResolver: Resolve;
    customJsResolver: Resolve;
  }): Promise<{
    root: Omit<Source, "negated"> | "none" | null;
    sources: Source[];
    build(candidates: string[]): string;
  }>;
}
interface Oxide {
  Scanner: new (options: { sources: Source[] }) => { scan(): string[] };
}

const DIRECTIVE =
  /@(?:import\s+["']tailwindcss|(?:apply|config|custom-variant|plugin|reference|source|tailwind|theme|utility|variant)\b)/;

/** Whether a stylesheet has anything for Tailwind to do. */
export function usesTailwind(css: string): boolean {
  return DIRECTIVE.test(css);
}

/** The CSS that Tailwind makes of the stylesheet at `path`, for the classes under `root`. */
export async function runTailwind(
  css: string,
  path: string,
  options: { root: string; resolve: Resolve; onInput(path: string): void },
): Promise<string> {
  const { compile } = await loadTool<Compiler>("npm:@tailwindcss/node@4.3.5");
  const { Scanner } = await loadTool<Oxide>("npm:@tailwindcss/oxide@4.3.5");
  const resolve: Resolve = (specifier, folder) =>
    options.resolve(
      specifier.replace(/^tailwindcss(?=\/|$)/, "npm:tailwindcss@4.3.5"),
      folder,
    );
  const { root, sources, build } = await compile(css, {
    base: dirname(path),
    shouldRewriteUrls: true,
    onDependency: options.onInput,
    customCssResolver: resolve,
    customJsResolver: resolve,
  });
  const everything = { base: options.root, pattern: "**/*" };
  const start = root === "none"
    ? []
    : [{ ...root ?? everything, negated: false }];
  return build(new Scanner({ sources: [...start, ...sources] }).scan());
}
