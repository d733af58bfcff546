/**
 * Traces errors at run time back to templates. This entry is for `@ruitl/cli`
 * and `@ruitl/testing` of the same version, and any release may change it.
 *
 * @module
 */
import { type Diagnostic, renderDiagnostic } from "../diagnostics/mod.ts";
import { decodeSource } from "../decode.ts";
import { LineIndex, type Span } from "../source/mod.ts";
import { PositionMap } from "./position.ts";

/** Reads a file by its path or `file:` URL, or gives undefined if it cannot. */
export type ReadFile = (location: string) => Uint8Array | undefined;

/** A stack frame, as a part of a template. */
export interface TemplateFrame {
  /** The template's path or URL, in the form that the stack used. */
  location: string;
  /** The text of the template. */
  text: string;
  /** The code that was running. */
  span: Span;
}

/** A component that was being rendered, and its template. */
export interface ComponentFrame {
  /** The component's name. */
  component?: string;
  /** Its path in its template folder. */
  file?: string;
}

/** What is known of an error that came from a template. */
export interface Trace {
  /** What went wrong. */
  message: string;
  /** The innermost line of a template that was running, if it can be told. */
  frame?: TemplateFrame;
  /** The components that were being rendered, innermost first. */
  components: readonly ComponentFrame[];
}

const GENERATED_FRAME =
  /^(\s+at (?:async )?(?:.*? \()?)(.+)_ruitl\.ts(?:\?\S*?)?:(\d+):(\d+)(.*)$/;
// deno-lint-ignore no-control-regex
const COLOR = /\x1b\[[\d;]*m/g;

/** Chains are cut to this length when they are shown. */
const MAX_COMPONENTS = 12;

/**
 * Rewrites the frames of generated files in a stack trace, or in any text that
 * holds some, as frames of their templates. The others stay as they are.
 */
export function mapStack(
  stack: string,
  read: ReadFile,
): { stack: string; frames: TemplateFrame[] } {
  const frames: TemplateFrame[] = [];
  const templates = new Map<string, ReturnType<typeof load>>();
  const mapped = stack.replace(/^.*_ruitl\.ts.*$/gm, (original) => {
    const match = GENERATED_FRAME.exec(original.replace(COLOR, ""));
    if (!match) return original;
    const [, before, stem, line, column, after] = match;
    if (!templates.has(stem)) templates.set(stem, load(stem, read));
    const template = templates.get(stem);
    const span = template?.map.spanAt(Number(line) - 1, Number(column) - 1);
    if (!template || !span) return original;
    const location = `${stem}.ruitl`;
    frames.push({ location, text: template.text, span });
    const at = template.lines.position(span.start);
    return `${before}${location}:${at.line + 1}:${at.column + 1}${after}`;
  });
  return { stack: mapped, frames };
}

function load(stem: string, read: ReadFile) {
  const [source, code] = [read(`${stem}.ruitl`), read(`${stem}_ruitl.ts`)];
  if (!source || !code) return undefined;
  const { text } = decodeSource(source);
  const map = new PositionMap(text, new TextDecoder().decode(code));
  return { text, map, lines: new LineIndex(text) };
}

/** Traces what was thrown. Undefined if it has nothing to do with a template. */
export function traceError(error: unknown, read: ReadFile): Trace | undefined {
  const causes: Error[] = [];
  for (let it = error; it instanceof Error && !causes.includes(it);) {
    causes.push(it);
    it = it.cause;
  }
  // What was thrown first is nearest to the fault.
  const stacks = causes.map(({ stack }) => stack).reverse().join("\n");
  const [frame] = mapStack(stacks, read).frames;
  const components = causes.map(componentsOf).find((it) => it.length > 0) ?? [];
  if (!frame && components.length === 0) return undefined;
  return { message: causes[0].message, frame, components };
}

function componentsOf(error: Error): readonly ComponentFrame[] {
  const list = "components" in error && error.components;
  return Array.isArray(list) ? list.filter((it) => it?.component) : [];
}

/** A trace as a diagnostic, less its span. */
export function diagnosticOf(
  { message, components }: Trace,
): Omit<Diagnostic, "span"> {
  const lines = components.slice(0, MAX_COMPONENTS)
    .map(({ component, file }) => `in ${component} (${file})`);
  const hidden = components.length - lines.length;
  if (hidden > 0) lines.push(`and ${hidden} more`);
  const note = lines.join("\n") || undefined;
  return { severity: "error", code: "render-failed", message, note };
}

/** A trace as a terminal shows it. `shorten` gives the path to show for a template. */
export function renderTrace(
  trace: Trace,
  shorten: (location: string) => string,
): string {
  const { frame } = trace;
  const diagnostic = diagnosticOf(trace);
  if (frame) {
    const file = { path: shorten(frame.location), text: frame.text };
    return renderDiagnostic({ ...diagnostic, span: frame.span }, file);
  }
  const { code, message, note = "" } = diagnostic;
  return `error[${code}]: ${message}\n${note.replace(/^/gm, "  ")}`.trimEnd();
}
