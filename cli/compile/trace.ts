/** Shows errors at run time at their place in the templates on disk. @module */
import type { Diagnostic } from "@ruitl/compiler";
import {
  diagnosticOf,
  type ReadFile,
  renderTrace,
  type TemplateFrame,
  type Trace,
  traceError,
} from "@ruitl/compiler/trace";
import { pathOf } from "../fs/mod.ts";
import {
  displayPath,
  locateDiagnostics,
  type ProjectDiagnostic,
} from "../report/mod.ts";

/**
 * Describes an error from a render as `ruitl dev` does: the message, the line
 * of the template that failed, and the components that were being rendered.
 *
 * It compiles that template again, so it needs to read the `.ruitl` file and
 * its generated file. Where it may not, the line is left out, and Deno does not
 * prompt. Any other error gives its usual stack trace. It never throws.
 *
 * ```ts
 * import { formatRenderError } from "@ruitl/cli/mod";
 *
 * function onError(error: unknown): Response {
 *   console.error(formatRenderError(error));
 *   return new Response("Something went wrong", { status: 500 });
 * }
 * ```
 *
 * @param error Whatever was thrown.
 */
export function formatRenderError(error: unknown): string {
  const trace = traceError(error, readIfAllowed);
  if (!trace) return Deno.inspect(error, { colors: false });
  return renderTrace(trace, (location) => {
    try {
      return displayPath(pathOf(location)!);
    } catch {
      // The working folder may be out of bounds.
      return location;
    }
  });
}

/** Reads the file that a stack frame names, without asking for permission. */
export const readIfAllowed: ReadFile = (location) => {
  try {
    const path = pathOf(location)!;
    const { state } = Deno.permissions.querySync({ name: "read", path });
    return state === "granted" ? Deno.readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
};

/** A trace as one of the CLI's diagnostics. */
export function traceDiagnostic(trace: Trace): ProjectDiagnostic {
  const { frame } = trace;
  const diagnostic = diagnosticOf(trace);
  return frame
    ? atFrame(diagnostic, frame)
    : { ...diagnostic, help: diagnostic.note };
}

/** Places a diagnostic at a line of a template that was running. */
export function atFrame(
  diagnostic: Omit<Diagnostic, "span">,
  { location, text, span }: TemplateFrame,
): ProjectDiagnostic {
  return locateDiagnostics(pathOf(location)!, text, [{
    ...diagnostic,
    span,
  }])[0];
}
