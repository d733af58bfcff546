/** Puts the bundler's errors and warnings at their places in the user's files. @module */
import { resolve } from "@std/path";
import { readSource, tryStat } from "../fs/mod.ts";
import { locateDiagnostics, type ProjectDiagnostic } from "../report/mod.ts";
import { type BuildState, ENTRY, STYLE } from "./plugin.ts";
import { inTemplate } from "./resources.ts";
import type { esbuild } from "./tools.ts";

/** One of esbuild's messages as a diagnostic. */
export function diagnosticOf(
  { text, location, detail }: esbuild.Message,
  severity: "error" | "warning",
  { config, resources: { assets, styles } }: BuildState,
): ProjectDiagnostic {
  const code = "bad-asset";
  const message = text.replace(/^[A-Z](?=[a-z])/, (it) => it.toLowerCase());
  if (typeof detail === "string" && detail.startsWith(`${ENTRY}:`)) {
    const { module, specifier } =
      assets[Number(detail.slice(ENTRY.length + 1))];
    return inTemplate(module, specifier, { code: "missing-asset", message });
  }
  if (!location) return { severity, code, message };

  // esbuild counts a line's bytes.
  const { file, line, column, length, lineText } = location;
  const bytes = new TextEncoder().encode(lineText);
  const before = new TextDecoder().decode(bytes.subarray(0, column));
  const marked = new TextDecoder().decode(
    bytes.subarray(column, column + length),
  );

  const style = styles.find((_, index) => file === `${STYLE}:${index}.css`);
  if (style) {
    const written = marked.replace(/^(?:url\()?["']?|["']?\)?$/g, "");
    return {
      ...inTemplate(style.module, written, { code, message }),
      severity,
    };
  }
  const path = resolve(config.root, file);
  const source = tryStat(path)?.isFile ? readSource(path).text : "";
  const lines = source.split("\n");
  // What Tailwind has written, or a file on the web, has no such line here.
  if (!lines[line - 1]?.startsWith(before + marked)) {
    return { severity, code, message: `${file}: ${message}` };
  }
  const start = [...lines.slice(0, line - 1), before].join("\n").length;
  const span = { start, end: start + marked.length };
  return locateDiagnostics(path, source, [{
    severity,
    code,
    message,
    span,
  }])[0];
}
