import { assertEquals } from "@std/assert";
import { ComponentContext, contextKey } from "../mod.ts";

Deno.test("a context reads a request", () => {
  const context = ComponentContext.fromRequest(
    new Request("https://example.com/a%20b?q=1&q=2", { headers: { a: "b" } }),
  );
  assertEquals(context.path, "/a%20b");
  assertEquals(context.query.getAll("q"), ["1", "2"]);
  assertEquals(context.headers.get("A"), "b");
});

Deno.test("nothing changes a context", () => {
  const key = contextKey<number>("n");
  const base = new ComponentContext().withHeader("a", "1").withData(key, 1);
  const next = base.withPath("/x").withQuery({ q: "&" }).withHeader("a", "2")
    .withEnv("MODE", "test").withNonce("n").withData(key, 2);
  base.query.set("q", "changed");
  base.headers.set("a", "changed");
  const read = (
    c: ComponentContext,
  ) => [
    c.path,
    c.query.get("q"),
    c.headers.get("a"),
    c.env.MODE,
    c.nonce,
    c.get(key),
  ];
  assertEquals(read(base), ["/", null, "1", undefined, undefined, 1]);
  assertEquals(read(next), ["/x", "&", "2", "test", "n", 2]);
  assertEquals(Object.isFrozen(next.env), true);
  assertEquals("constructor" in next.env, false);
  assertEquals(next.get(contextKey("n")), undefined);
});
