/** Random trees of waits, which finish in a random order. */
import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import type * as $ from "../generated.ts";
import { ComponentContext } from "../mod.ts";
import { chunksOf, page, SEEDED } from "../test_support.ts";

type Node =
  | { kind: "text"; size: number }
  | { kind: "promise" | "await" | "pending" | "caught"; children: Node[] }
  | { kind: "loop" | "fragment"; children: Node[] };

const { nodes } = fc.letrec<{ node: Node; nodes: Node[] }>((tie) => ({
  nodes: fc.array(tie("node"), { maxLength: 3 }),
  node: fc.oneof(
    { maxDepth: 4 },
    fc.record({ kind: fc.constant("text"), size: fc.constantFrom(1, 2, 3000) }),
    {
      weight: 3,
      arbitrary: fc.record({
        kind: fc.constantFrom(
          ...[
            "promise",
            "await",
            "pending",
            "caught",
            "loop",
            "fragment",
          ] as const,
        ),
        children: tie("nodes"),
      }),
    },
  ),
}));

/** What the tree must print, worked out with no waiting. */
function expected(tree: Node[], user: string, shown: boolean, id = ""): string {
  return tree.map((node, index) => {
    const here = `${id}.${index}`;
    if (node.kind === "text") {
      return shown ? `${user}${here}é`.repeat(node.size) : "";
    }
    const inside = shown || node.kind === "fragment";
    return expected(node.children, user, inside, here)
      .repeat(node.kind === "loop" ? 2 : 1);
  }).join("");
}

function write(w: $.Writer, tree: Node[], s: fc.Scheduler, id = "") {
  tree.forEach((node, index) => {
    const here = `${id}.${index}`;
    if (node.kind === "text") {
      return w.text(`${w.context.path}${here}é`.repeat(node.size));
    }
    const body = (w: $.Writer) => write(w, node.children, s, here);
    const gate = () => s.schedule(Promise.resolve());
    const pending = (w: $.Writer) => w.text(["wait", gate()]);
    const holds = ["f"];
    switch (node.kind) {
      case "promise":
        return w.text(gate().then(() => page(body)));
      case "await":
        return w.await(gate, body, { holds });
      case "pending":
        return w.await(gate, body, { pending, holds });
      case "caught":
        return w.await(() => gate().then(() => Promise.reject()), () => {}, {
          catch: body,
          holds,
        });
      case "loop":
        return w.forAwait(
          async function* () {
            yield await gate();
            yield await gate();
          },
          body,
          { holds },
        );
      case "fragment":
        w.startFragment("f");
        body(w);
        w.endFragment();
    }
  });
}

/** Does to the text what the inline script does to the DOM. */
function swapped(streamed: string): string {
  const swaps =
    /<template data-ruitl="(\d+)">(.*?)<\/template><script>.*?<\/script>/;
  for (let swap; (swap = swaps.exec(streamed));) {
    const [all, id, content] = swap;
    const placeholder = RegExp(`<!--ruitl:${id}-->.*<!--/ruitl:${id}-->`);
    streamed = streamed.slice(0, swap.index).replace(placeholder, content) +
      streamed.slice(swap.index + all.length);
  }
  return streamed;
}

Deno.test("concurrent renders of any tree each give their own page", async () => {
  await fc.assert(
    fc.asyncProperty(
      nodes,
      fc.scheduler(),
      fc.boolean(),
      async (tree, s, part) => {
        const html = page((w) => {
          write(w, tree, s);
          // With a name that is met last and unforeseen, every wait has to run.
          w.text(s.schedule(Promise.resolve(page((w) => {
            w.startFragment("last");
            w.endFragment();
          }))));
          w.startFragment("f");
          w.endFragment();
        });
        const options = (user: string) => ({
          context: new ComponentContext().withPath(user),
          fragment: part ? ["f", "last"] : undefined,
        });
        const outputs = await s.waitFor(Promise.all([
          html.renderAsync(options("a")),
          chunksOf(html, options("b")).then((chunks) =>
            swapped(chunks.join(""))
          ),
          html.toResponse(options("c")).text().then(swapped),
        ]));
        assertEquals(outputs, [..."abc"].map((u) => expected(tree, u, !part)));
      },
    ),
    { ...SEEDED, numRuns: 150 },
  );
});
