/** `deno task wasm`: assembles the runtime's WebAssembly. @module */
import wabt from "npm:wabt@1.0.39";

const SOURCE = new URL("../runtime/output/escape.wat", import.meta.url);

/** The module that holds the binary. */
export const TARGET = new URL(
  "../runtime/output/escape_wasm.ts",
  import.meta.url,
);

/** What {@linkcode TARGET} should hold. */
export async function assemble(): Promise<string> {
  const { buffer } = (await wabt())
    .parseWat("escape.wat", await Deno.readTextFile(SOURCE))
    .toBinary({});
  return `// Generated from escape.wat by \`deno task wasm\`. Do not edit.

/** The binary, in base64. */
export const ESCAPE_WASM: string =
  "${btoa(String.fromCharCode(...buffer))}";
`;
}

if (import.meta.main) await Deno.writeTextFile(TARGET, await assemble());
