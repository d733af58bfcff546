import { assertEquals } from "@std/assert";
import { RUNTIME_EXPORTS } from "./runtime_exports.ts";

Deno.test("each name that is said to come from the runtime does", () => {
  const entry = new URL(import.meta.resolve("@ruitl/runtime"));
  const exported = new Set(Deno.readTextFileSync(entry).match(/\w+/g));
  assertEquals([...RUNTIME_EXPORTS.difference(exported)], []);
});
