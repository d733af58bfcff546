/** Compiles `templates/` on as many threads as its argument says. @module */
import { TemplateTree } from "../cli/compile/tree.ts";

const threads = Number(Deno.args[0]);
await new TemplateTree("templates").update({ threads });
Deno.exit();
