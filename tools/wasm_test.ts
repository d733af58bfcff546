import { assertEquals } from "@std/assert";
import { assemble, TARGET } from "./wasm.ts";

Deno.test("the committed WebAssembly is that of its source", async () => {
  const committed = (await Deno.readTextFile(TARGET)).replaceAll("\r\n", "\n");
  assertEquals(committed, await assemble(), "run `deno task wasm`");
});
