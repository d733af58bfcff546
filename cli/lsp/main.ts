/**
 * The RUITL language server, on standard input and output. Install it with
 * `deno install -gA -n ruitl-lsp jsr:@ruitl/cli/lsp`.
 *
 * @module
 */
import { serve } from "./server.ts";

if (import.meta.main) Deno.exit(await serve());
