/**
 * Parses TOML with `@std/toml`, and makes up for its faults: it accepts a
 * repeated key, reports a repeated table at the end of the file, and misreads
 * `\U` escapes.
 *
 * @module
 */
import { LineIndex } from "@ruitl/compiler";
import { parse } from "@std/toml/parse";
import {
  displayPath,
  locateDiagnostics,
  plainError,
  UserError,
} from "../report/mod.ts";
import { TomlKeys } from "./toml_keys.ts";
import { withoutLongEscapes } from "./toml_tokens.ts";

/** `@std/toml` counts columns from 0, and sometimes gives the position twice. */
const PARSE_ERROR = /^(?:Parse error on line (\d+), column (\d+): )*(.*)/;

/** Parses a TOML file. Throws a {@linkcode UserError} that gives the position. */
export function parseToml(
  text: string,
  path: string,
): { data: Record<string, unknown>; keys: TomlKeys } {
  const keys = new TomlKeys(text);
  const { repeated, lateHeader } = keys;
  const keyError = repeated &&
    new UserError(locateDiagnostics(path, text, [repeated]));
  let data;
  try {
    data = parse(withoutLongEscapes(text));
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const [, line, column, reason] = PARSE_ERROR.exec(error.message)!;
    // After a syntax error, what looks like a repeated key may be anything.
    const repeatedOn = new LineIndex(text).position(repeated?.span.start ?? 0);
    if (keyError && repeatedOn.line < Number(line)) throw keyError;
    if (lateHeader && reason.includes("key length")) {
      throw new UserError(locateDiagnostics(path, text, [lateHeader]));
    }
    const position = line ? `:${line}:${Number(column) + 1}` : "";
    const message = `${displayPath(path)}${position} is not valid TOML: ` +
      reason.replace(/^Cannot parse the TOML: /, "");
    throw new UserError(plainError("invalid-toml", message, { path }));
  }
  if (keyError) throw keyError;
  return { data, keys };
}
