import { assertEquals } from "@std/assert";
import { outdatedCopies } from "./editor_tables.ts";

Deno.test("the editors have the runtime's list of void elements", () => {
  const files = outdatedCopies().map(([file]) => file);
  assertEquals(files, [], "run `deno task tables`");
});
