import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { CommentEnds } from "./comment_ends.ts";

Deno.test("it agrees with a plain search, in whatever order it is asked", () => {
  const text = fc.array(fc.constantFrom("/", "*", "a")).map((a) => a.join(""));
  fc.assert(
    fc.property(text, fc.array(fc.nat(12)), (text, starts) => {
      const ends = new CommentEnds(text);
      for (const start of starts) {
        const closer = text.indexOf("*/", start + 2);
        assertEquals(ends.after(start), closer < 0 ? undefined : closer + 2);
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});
