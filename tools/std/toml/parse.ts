// deno-lint-ignore no-import-prefix -- stand-ins stay out of the published manifest
import { parse as parseToml, TomlError } from "npm:smol-toml@1.9.1";

export function parse(tomlString: string): Record<string, unknown> {
  if (tomlString.startsWith("\uFEFF")) {
    throw new SyntaxError(
      "Parse error on line 1, column 0: a byte-order mark is not white space",
    );
  }
  try {
    return parseToml(tomlString);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.replace(/^Invalid TOML document: |\n.*/gs, "");
    // `@std` counts lines from 1 and columns from 0.
    throw new SyntaxError(
      `Parse error on line ${error.line}, column ${
        error.column - 1
      }: ${reason}`,
    );
  }
}
