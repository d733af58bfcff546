import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { SpanIndex } from "./span_index.ts";

Deno.test("a span index finds what a search of every span finds", () => {
  const span = fc.tuple(fc.nat(60), fc.nat(20))
    .map(([start, length]) => ({ start, end: start + length }));
  fc.assert(
    fc.property(fc.array(span, { size: "medium" }), span, (spans, query) => {
      assertEquals(
        new SpanIndex(spans, (one) => one).touching(query),
        spans.filter(({ start, end }) =>
          start <= query.end && query.start <= end
        ),
      );
    }),
    { seed: 1 },
  );
});
