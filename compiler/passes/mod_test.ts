/** Each pass alone, on the IR of a small template. */
import { assertEquals } from "@std/assert";
import { analyze, ComponentIndex, Lookups } from "../analyze/mod.ts";
import type { Operation } from "../ir/mod.ts";
import { lower } from "../lower/mod.ts";
import { parse } from "../parse/mod.ts";
import { ALL_PLUGINS } from "../plugins.ts";
import { splitClassLists } from "./class_lists.ts";
import { joinStatic } from "./join_static.ts";
import { expandStartTags } from "./start_tags.ts";
import { foldStyleObjects } from "./style_objects.ts";
import { splitTemplateLiterals } from "./template_literals.ts";

function irOf(markup: string): Operation[] {
  const template = parse(`ruitl Page(a: any) { ${markup} }`, ALL_PLUGINS);
  const analysis = analyze(
    template,
    new Lookups(new ComponentIndex(), "Page.ruitl"),
  );
  const [component] = analysis.outline.components;
  return lower(analysis, component, component.definition!.body).body.operations;
}

/** Static HTML as itself, and any other operation as its kind in braces. */
function sketch(operations: Operation[]): string {
  return operations.map((one) => {
    if (one.kind === "static") return one.lines.join("");
    if (one.kind === "scope") return sketch(one.body.operations);
    if (one.kind === "if") {
      return `{if ${sketch(one.branches[0].body.operations)}}`;
    }
    if (one.kind === "start-tag") {
      return `{${one.items.map(({ kind }) => kind)}}`;
    }
    return `{${one.kind === "put" ? one.method : one.kind}}`;
  }).join("");
}

const expanded = (markup: string) => expandStartTags(irOf(markup));

Deno.test("a class list is split only if it starts with a fixed name", () => {
  const split = (list: string) =>
    sketch(splitClassLists(irOf(`<br class={${list}}>`)));
  assertEquals(split('["x", a, { y: a }]'), "<br{static,dynamic,conditional}>");
  for (const list of ['[a, "x"]', '["x", ...a]', '["<", a]']) {
    assertEquals(split(list), "<br{dynamic}>");
  }
});

Deno.test("a start tag is expanded unless the runtime must decide", () => {
  assertEquals(
    sketch(expanded('<br id="x" hidden?={a} title={a}>')),
    '<br id="x"{if  hidden}{attribute}>',
  );
  assertEquals(sketch(expanded("<br {...a}>")), "<br{spread}>");
  assertEquals(sketch(expanded("<br ruitl:class={a}>")), "<br{merge-classes}>");
  assertEquals(sketch(expanded("<style></style>")), "<style{run}></style>");
  assertEquals(
    sketch(expanded("<style nonce={a}></style>")),
    "<style{dynamic}></style>",
  );
});

Deno.test("a style object becomes markup where its punctuation is known", () => {
  const fold = (style: string) =>
    sketch(foldStyleObjects(expanded(`<br style={${style}}>`)));
  assertEquals(
    fold('{ top: a, zIndex: "1" }'),
    '<br style="{let}{if top:{putPart};}z-index:1">',
  );
  assertEquals(fold("{ top: a, left: a }"), "<br{attribute}>");
});

Deno.test("a template literal is split only if escaping is all that it needs", () => {
  const split = (attribute: string) =>
    sketch(splitTemplateLiterals(expanded(`<br ${attribute}>`)));
  assertEquals(split("href={`/u/${a}`}"), '<br href="/u/{putPart}">');
  for (
    const attribute of [
      "href={`${a}/u`}",
      "onclick={`f(${a})`}",
      "data-text={`x${a}`}",
    ]
  ) {
    assertEquals(split(attribute), "<br{attribute}>");
  }
});

Deno.test("static HTML joins the value after it, and cannot start an entity with it", () => {
  const [put, end] = joinStatic(expanded("<p>\n  <b>x &{a}</b></p>"));
  assertEquals(put.kind === "put" && put.before, ["<p>", "<b>x &amp;"]);
  assertEquals(end, { kind: "static", lines: ["</b></p>"] });
});
