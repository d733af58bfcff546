/** Turns Deno's errors into diagnostics in the templates and modules that caused them. @module */
import {
  compile,
  hasErrors,
  isGenerated,
  LineIndex,
  type Template,
} from "@ruitl/compiler";
import {
  isCheckOnly,
  passTypeError,
  type TemplateSet,
  translateTypeErrors,
  type TypeScriptError,
} from "@ruitl/compiler/check";
import { fromFileUrl, toFileUrl } from "@std/path";
import {
  displayPath,
  locateDiagnostics,
  plainError,
  plainWarning,
  type ProjectDiagnostic,
} from "../report/mod.ts";
import { isGeneratedPath, type TemplateFile } from "../compile/mod.ts";
import { type DenoDiagnostic, readDenoOutput } from "./deno_output.ts";
import type { DenoRun } from "./run_deno.ts";
import { importedTexts, readModule } from "./imported.ts";
import { Libraries } from "./libraries.ts";

const CANNOT_FIND_MODULE = 2307;

/** A template whose generated file on disk is what it compiles to. */
export interface CheckedTemplate {
  file: TemplateFile;
  templates: TemplateSet;
}

/**
 * A failed run always gives an error, unless all that Deno found is only worth a
 * warning, or follows from templates that did not compile.
 *
 * @param broken Whether some templates did not compile.
 */
export function diagnosticsOfRun(
  run: DenoRun,
  templates: readonly CheckedTemplate[],
  broken: boolean,
): ProjectDiagnostic[] {
  const { reported, notes, complete } = readDenoOutput(run.output);
  const skipped = notes.some((note) => note.includes("No matching files"));
  if (skipped) {
    return [
      denoFailed(
        "Deno checked nothing",
        "a `deno.json` excludes this project's folder",
      ),
    ];
  }
  const warnings = notes.length > 0
    ? [plainWarning("deno-warning", notes.join("\n"))]
    : [];
  if (run.success) return warnings;
  const unread = denoFailed(
    `\`deno check\` failed (${run.status}), and what it printed could not be read`,
    run.output.trim() || undefined,
  );
  if (reported.length === 0) return [unread];
  const noRuntime = reported.find(lacksRuntime);
  if (noRuntime) return [...warnings, runtimeMissing(noRuntime)];

  const byPath = new Map(
    templates.map((one) => [realPath(one.file.generatedFile.path), one]),
  );
  const libraries = new Libraries(run.folder, readModule);
  const groups = [...Map.groupBy(reported, pathOf)]
    .sort(([a = ""], [b = ""]) => a < b ? -1 : 1);
  const located = groups.flatMap(([path, all]) => {
    const own = broken ? all.filter((one) => !lacksTemplate(one)) : all;
    if (!path) return own.map(unplaced);
    const template = byPath.get(path);
    return template
      ? inTemplate(template, own, libraries)
      : inModule(path, own, broken);
  });
  return [...warnings, ...located, ...complete ? [] : [unread]];
}

function denoFailed(
  message: string,
  help: string | undefined,
): ProjectDiagnostic {
  return plainError("deno-failed", message, { help });
}

/** Without the runtime nothing has a type, and every other error is noise. */
function lacksRuntime({ code, message, at }: DenoDiagnostic): boolean {
  return (code === CANNOT_FIND_MODULE || code === undefined) &&
    /@ruitl\/runtime\b/.test(message) && isGeneratedPath(at?.url ?? "");
}

function runtimeMissing({ code, message }: DenoDiagnostic): ProjectDiagnostic {
  return plainError(
    "runtime-missing",
    "types cannot be checked without @ruitl/runtime",
    {
      help: code ? "add it with `deno add jsr:@ruitl/runtime`" : message,
    },
  );
}

/** Whether an import fails because a template has not been compiled. */
function lacksTemplate({ code, message }: DenoDiagnostic): boolean {
  return code === CANNOT_FIND_MODULE &&
    /^[^'"]*['"][^'"]*_ruitl\.ts['"]/.test(message);
}

function pathOf({ at }: DenoDiagnostic): string | undefined {
  return at?.url.startsWith("file:")
    ? realPath(fromFileUrl(at.url))
    : undefined;
}

function realPath(path: string): string {
  try {
    return Deno.realPathSync(path);
  } catch {
    return path;
  }
}

function unplaced({ code, message, at }: DenoDiagnostic): ProjectDiagnostic {
  const where = at ? `\n    at ${at.url}:${at.line + 1}:${at.column + 1}` : "";
  return plainError(code ? `TS${code}` : "deno-failed", message + where);
}

function inTemplate(
  { file, templates }: CheckedTemplate,
  reported: readonly DenoDiagnostic[],
  libraries: Libraries,
): ProjectDiagnostic[] {
  const { path, text = "" } = file.source;
  const template = templates.templateAt(file.name) as Template;
  const compiled = compile(template, file.name, templates.index, file.options);
  const modules = [
    ...importedTexts(template, path, readModule),
    ...libraries.textsFor(template, toFileUrl(path)),
  ];
  const errors = errorsIn(compiled.code, reported);
  const found = translateTypeErrors(errors, template, compiled, modules, {
    path: file.name,
    templates,
  });
  const fault = errors.find((error) => !isCheckOnly(error, compiled.code));
  if (!fault || hasErrors(found)) return locateDiagnostics(path, text, found);
  const { code, message } = fault;
  return [
    plainError(
      "generated-code",
      `TypeScript rejects the code that is generated for ${displayPath(path)}`,
      {
        help:
          `this is a fault in ruitl, so please report it: TS${code}, ${message}`,
        path,
      },
    ),
  ];
}

function inModule(
  path: string,
  reported: readonly DenoDiagnostic[],
  broken: boolean,
): ProjectDiagnostic[] {
  const text = readModule(path);
  if (text === undefined) return reported.map(unplaced);
  if (isGeneratedPath(path) && isGenerated(text)) {
    const isSound = errorsIn(text, reported).every((error) =>
      isCheckOnly(error, text)
    );
    if (broken || isSound) return [];
    const source = path.replace(/_ruitl\.ts$/, ".ruitl");
    return [
      plainError(
        "unchecked-template",
        `${
          displayPath(source)
        } has type errors, and is not in the template folder`,
        {
          help:
            `to see them, run \`ruitl check --src-dir\` with its own template folder`,
          path: source,
        },
      ),
    ];
  }
  const errors = errorsIn(text, reported).sort((a, b) =>
    a.span.start - b.span.start
  );
  return locateDiagnostics(
    path,
    text,
    errors.map((error) => passTypeError(error, text)),
  );
}

function errorsIn(
  text: string,
  reported: readonly DenoDiagnostic[],
): TypeScriptError[] {
  const lineEnds = [...text.matchAll(/[\n\u2028\u2029]/g)];
  const lineStarts = [0, ...lineEnds.map(({ index }) => index + 1)];
  return reported.map(({ code, message, at }) => {
    const { line = 0, column = 0, width = 0 } = at ?? {};
    const fromDeno = !code || (code === CANNOT_FIND_MODULE && width === 0);
    const start = fromDeno
      ? offsetByCharacters(text, line, column)
      : Math.min((lineStarts[line] ?? Infinity) + column, text.length);
    const span = { start, end: start + width };
    if (code) return { code, message, span };
    const effect = "no types are checked until Deno can load this";
    return { code: "bad-module", message: `${message}\n${effect}`, span };
  });
}

/** Deno's own parser counts otherwise than TypeScript: an emoji is one column. */
function offsetByCharacters(
  text: string,
  line: number,
  column: number,
): number {
  const lines = new LineIndex(text);
  return lines.offset(
    line,
    [...lines.line(line)].slice(0, column).join("").length,
  );
}
