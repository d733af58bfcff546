/** Makes a failed render in a test show the line of its template. @module */
import { renderTrace, traceError } from "@ruitl/compiler/trace";

/** The parts of Node's modules that are used. Deno and Bun have them too. */
interface Host {
  getBuiltinModule(name: "node:fs"): { readFileSync(at: string): Uint8Array };
  getBuiltinModule(name: "node:url"): { fileURLToPath(url: string): string };
}

const { process, Deno: deno } = globalThis as unknown as {
  process: Host;
  Deno?: typeof Deno;
};

const traced = new WeakSet<Error>();

/**
 * Throws `error` again, with the template's line and the chain of components
 * after its message, which is the one part that every test runner prints.
 */
export function rethrowTraced(error: unknown): never {
  if (error instanceof Error && !traced.has(error)) {
    const trace = traceError(error, read);
    const shown = trace && renderTrace({ ...trace, message: "" }, pathOf);
    const details = shown?.slice(shown.indexOf("\n"));
    if (details) Reflect.set(error, "message", `${error.message}${details}\n`);
    traced.add(error);
  }
  throw error;
}

/** A test without permission to read gets no prompt, and only the chain. */
function read(location: string): Uint8Array | undefined {
  try {
    const path = pathOf(location);
    const access = deno?.permissions.querySync({ name: "read", path });
    if (access && access.state !== "granted") return undefined;
    return process.getBuiltinModule("node:fs").readFileSync(path);
  } catch {
    return undefined;
  }
}

function pathOf(location: string): string {
  return location.startsWith("file:")
    ? process.getBuiltinModule("node:url").fileURLToPath(location)
    : location;
}
