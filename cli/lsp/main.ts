/**
 * The RUITL language server, on standard input and output. Install it with
 * `deno install -gA -n ruitl-lsp jsr:@ruitl/cli/lsp`.
 *
 * @module
 */
import { requireSupportedDeno } from "../project/mod.ts";
import { diagnosticsOf, formatDiagnostics } from "../report/mod.ts";
import { serve } from "./server.ts";

if (import.meta.main) {
  try {
    requireSupportedDeno();
    Deno.exit(await serve());
  } catch (error) {
    console.error(formatDiagnostics(diagnosticsOf(error)));
    Deno.exit(1);
  }
}
