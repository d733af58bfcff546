import { fileURLToPath } from "node:url";
import { ruitl } from "@ruitl/cli/vite";

// Vite does not read deno.json, so it is told where the linked runtime is.
const alias = ["@ruitl/runtime/generated", "@ruitl/runtime"].map((find) => ({
  find,
  replacement: fileURLToPath(import.meta.resolve(find)),
}));

export default { plugins: [ruitl()], resolve: { alias } };
