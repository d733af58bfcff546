/** `deno task wasm`: assembles the runtime's WebAssembly. @module */
import wabt from "npm:wabt@1.0.39";

const SOURCE = new URL("../runtime/output/assemble.wat", import.meta.url);

/** The module that holds the binary. */
export const TARGET = new URL(
  "../runtime/output/assemble_wasm.ts",
  import.meta.url,
);

/** What {@linkcode TARGET} should hold. */
export async function assemble(): Promise<string> {
  const { buffer } = (await wabt())
    .parseWat("assemble.wat", await Deno.readTextFile(SOURCE))
    .toBinary({});
  return `// Generated from assemble.wat by \`deno task wasm\`. Do not edit.

/** The binary, in base64. */
export const ASSEMBLE_WASM: string =
  "${btoa(String.fromCharCode(...buffer))}";
`;
}

if (import.meta.main) await Deno.writeTextFile(TARGET, await assemble());
