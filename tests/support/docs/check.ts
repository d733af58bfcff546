/** Checks pages in one project: one `deno check`, and one process a page. */
import { toFileUrl } from "@std/path";
import root from "../../../deno.json" with { type: "json" };
import {
  DEADLINE_MS,
  LINKED_CONFIG,
  type Project,
  tempProject,
} from "../mod.ts";
import { findExamples, type Problem } from "./examples.ts";
import type { Result } from "./runner.ts";
import { compileTemplates, type Module } from "./templates.ts";

const CONFIG = {
  ...LINKED_CONFIG,
  imports: {
    ...root.imports,
    ...root.scopes["./"],
    ...LINKED_CONFIG.imports,
    "@ruitl/compiler": "jsr:@ruitl/compiler",
  },
};

interface Page {
  folder: string;
  modules: Module[];
  problems: Problem[];
}

/** The problems of each Markdown text, in the order of its lines. */
export async function checkPages(texts: string[]): Promise<Problem[][]> {
  await using project = await tempProject({
    "deno.json": JSON.stringify(CONFIG),
  });
  const pages = texts.map((text, i) => buildPage(text, `page_${i}`));
  for (const { folder, modules } of pages) {
    for (const { file, code } of modules) {
      await project.write({ [`${folder}/${file}`]: code });
    }
  }
  // What follows from a template that does not compile would only be noise.
  const compiled = pages.filter((page) => page.problems.length === 0);
  const runAll = async () => {
    for (const page of compiled) await runPage(project, page);
  };
  await Promise.all([checkTypes(project, compiled), runAll()]);
  return pages.map((page) => page.problems.sort((a, b) => a.line - b.line));
}

function buildPage(markdown: string, folder: string): Page {
  const { examples, problems } = findExamples(markdown);
  const templates = compileTemplates(
    examples.filter((example) => example.language === "ruitl"),
  );
  const scripts = examples
    .filter((example) => example.language === "ts")
    .map((example) => ({
      file: example.file,
      code: example.given + example.code,
      example,
      run: !example.mode,
    }));
  return {
    folder,
    modules: [...templates.modules, ...scripts],
    problems: [...problems, ...templates.problems],
  };
}

async function checkTypes(project: Project, pages: Page[]): Promise<void> {
  if (pages.length === 0) return;
  const folders = pages.map((page) => page.folder);
  const { code, stderr } = await project.deno(["check", "-q", ...folders]);
  const unclaimed = new Set(stderr.match(/^TS\d+ [^]*?^ +at file:.*/gm));
  if (code !== 0 && unclaimed.size === 0) throw new Error(stderr);

  for (const { folder, modules, problems } of pages) {
    for (const { file, example } of modules) {
      const place = `at ${toFileUrl(project.path(folder, file))}:`;
      const errors = [...unclaimed].filter((error) => error.includes(place));
      errors.forEach((error) => unclaimed.delete(error));
      if (errors.length > 0 === (example?.mode === "type-error")) continue;
      const message = errors.join("\n") ||
        "Marked `type-error`, but it passes `deno check`";
      problems.push({ line: example?.line ?? 1, message });
    }
  }
  if (unclaimed.size > 0) throw new Error([...unclaimed].join("\n\n"));
}

async function runPage(project: Project, page: Page): Promise<void> {
  const programs = page.modules.filter((module) => module.run);
  if (programs.length === 0) return;
  const report = `${page.folder}.json`;
  await using child = project.startDeno([
    ...["test", "-qA", "--no-check", "--config", project.path("deno.json")],
    ...[import.meta.resolve("./runner.ts"), "--", project.path(report)],
    ...programs.map((program) => program.file),
  ], { cwd: page.folder });
  const timer = setTimeout(() => child.stop(), DEADLINE_MS);
  const { code } = await child.finished.finally(() => clearTimeout(timer));
  if (code !== 0) {
    const message = `An example failed or did not end:\n${child.output}`;
    page.problems.push({ line: 1, message });
  }
  if (!await project.exists(report)) return;

  const results: Result[] = JSON.parse(await project.read(report));
  programs.forEach(({ example }, i) => {
    const { output, error } = results[i];
    const message = error ?? mismatch(example?.shown?.text, output);
    if (message) page.problems.push({ line: example?.line ?? 1, message });
  });
}

function mismatch(shown: string | undefined, real: string): string | undefined {
  if (shown === undefined) return undefined;
  const pattern = shown.trim().split(/\n\s*/).map(RegExp.escape).join("\\s*");
  if (new RegExp(`^${pattern}$`).test(real.trim())) return undefined;
  return `The page shows:\n${shown}\nbut the output is:\n${real}`;
}
