/** Reads a route's props from a JSON or TOML file. @module */
import { extname } from "@std/path";
import {
  displayPath,
  locateDiagnostics,
  plainError,
  UserError,
} from "../report/mod.ts";
import { readSource } from "../fs/mod.ts";
import { parseToml } from "../project/mod.ts";

/** A component's props, as data. */
export type Props = Record<string, unknown>;

/** Reads a route's `props_file`. Throws {@linkcode UserError}. */
export function readPropsFile(path: string): Props {
  const extension = extname(path).toLowerCase();
  if (extension === ".toml") return parseToml(readSource(path).text, path).data;
  if (extension !== ".json") throw refusal(path, "is neither .json nor .toml");
  const props = parseJson(readSource(path).text, path);
  if (typeof props === "object" && props && !Array.isArray(props)) {
    return props as Props;
  }
  throw refusal(path, "must hold an object, with a key for each prop");
}

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const [, reason, position] =
      /^(.*?)(?: in JSON)? at position (\d+)/.exec(error.message) ?? [];
    if (!position) {
      const quoted = error.message.replace(/ is not valid JSON$/, "");
      throw refusal(path, `is not valid JSON: ${quoted.replace(/\s+/g, " ")}`);
    }
    const start = Number(position);
    throw new UserError(locateDiagnostics(path, text, [{
      severity: "error",
      code: "invalid-props-file",
      message: `this is not valid JSON: ${reason}`,
      span: { start, end: Math.min(start + 1, text.length) },
    }]));
  }
}

function refusal(path: string, reason: string): UserError {
  const message = `${displayPath(path)} ${reason}`;
  return new UserError(plainError("invalid-props-file", message, { path }));
}
