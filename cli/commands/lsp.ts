/** `ruitl lsp`: runs the language server. @module */
import { serve } from "../lsp/mod.ts";
import { defineCommand } from "./_command.ts";

export const command = defineCommand({
  description: "Editors start this themselves; there is no need to run it.",
  flags: { stdio: { help: "Accepted, since some editors always pass it" } },
  run: serve,
});
