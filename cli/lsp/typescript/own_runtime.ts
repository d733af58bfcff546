/**
 * The server's own copy of the runtime, which gives types to the templates of a
 * project that has none.
 *
 * @module
 */
// Imported so that Deno downloads them with the server: `deno lsp` would not.
import "@ruitl/runtime";
import "@ruitl/runtime/generated";

/**
 * The URL of one of the runtime's entries. Each is spelt out, since publishing
 * rewrites the argument of `import.meta.resolve` only if it is a literal.
 */
export function ownRuntimeUrl(specifier: string): string {
  try {
    return specifier === "@ruitl/runtime"
      ? import.meta.resolve("@ruitl/runtime")
      : import.meta.resolve("@ruitl/runtime/generated");
  } catch {
    // A bundle of the server has no packages beside it.
    return specifier;
  }
}
