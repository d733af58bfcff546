/** Compiles `templates/` on as many threads as its argument says. @module */
import { TemplateTree } from "../project/tree.ts";

const threads = Number(Deno.args[0]);
await new TemplateTree("templates").updateInParallel({ threads });
Deno.exit();
