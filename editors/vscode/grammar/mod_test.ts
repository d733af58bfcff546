import { assert, assertEquals, assertGreater } from "@std/assert";
import { nodesOf, only, repositorySamples, within } from "../../_templates.ts";
import { scopesOf } from "./_tokenize.ts";
import { EMBEDDED_MARKUP } from "./rule.ts";

/**
 * In `source`, `«text»` marks a stretch, and the nth of `expected` starts the innermost scope of the
 * nth stretch. "" is prose, which has no scope.
 */
function assertScopes(source: string, ...expected: string[]): void {
  const text = source.replace(/[«»]/g, "");
  const scopes = scopesOf(text);
  const marks = Array.from(source.matchAll(/«([^»]*)»/g));
  assertEquals(marks.length, expected.length);
  marks.forEach(({ index, 1: stretch }, n) => {
    for (const found of scopes.slice(index - 2 * n).slice(0, stretch.length)) {
      const innermost = found.at(-1) ?? "";
      const holds = expected[n]
        ? innermost.startsWith(expected[n])
        : innermost === "";
      assert(
        holds,
        `${stretch} is "${innermost}", not "${expected[n]}", in ${text}`,
      );
    }
  });
}

/** The same within a component, which must also end where it should. */
function assertBody(markup: string, ...expected: string[]): void {
  assertScopes(
    `ruitl A() {\n${markup}\n}\n«ruitl» B() {}`,
    ...expected,
    "storage.type",
  );
}

const KEYWORD = "keyword.control";
const VARIABLE = "variable.other";
const PARAMETER = "variable.parameter";
const MARKUP = "meta.embedded.markup";
const TAG = "entity.name.tag";
const ATTRIBUTE = "entity.other.attribute-name";

Deno.test("declarations", () => {
  assertScopes(
    '«import» «"./a.ts"» { «type» A, «b» }',
    KEYWORD,
    "string",
    KEYWORD,
    VARIABLE,
  );
  assertScopes(
    '«import» { a } «from» "./a.ts"\n«const» b = 1',
    KEYWORD,
    KEYWORD,
    "storage",
  );
  assertScopes(
    'type A = "a" | "b"\n«ruitl» «B»() { «text» }',
    "storage",
    "entity.name.type",
    "",
  );
  assertScopes(
    "ruitl A<«T»>(«b»: «string» = «1») {}",
    "entity.name.type",
    "variable.parameter",
    "support.type",
    "constant.numeric",
  );
});

Deno.test("props, with or without commas", () => {
  assertScopes(
    "component A { «props» {\n  «a»: (b: C) => «string»«?»\n  «d»: number = 1 «where» «d» > 0\n} }",
    "storage",
    "variable.parameter",
    "support.type",
    "keyword.operator.optional",
    "variable.parameter",
    KEYWORD,
    VARIABLE,
  );
});

Deno.test("prose that starts with a keyword stays prose", () => {
  assertBody(
    "«if you get stuck, ask.»\n«match day»\n«else await news»",
    "",
    "",
    "",
  );
  assertBody(
    "«if needed »{«name»}«, for sale in »{«city»}",
    "",
    VARIABLE,
    "",
    VARIABLE,
  );
  assertBody("«if you like »{ «this» }", "", "variable.language");
  assertBody("«const ant»\n«see: const a = 1;»", "", "");
});

Deno.test("apostrophes, quotes and slashes in text start nothing", () => {
  assertBody(
    "<p>«It's here, and it's \"so».</«p»>\n«if» a { «don't» }",
    "",
    TAG,
    KEYWORD,
    "",
  );
  assertBody("<p>«https://a.b/*c `d»</«p»>", "", TAG);
  assertBody(
    "«me@Example(a) @handle 1 < 2 R&D »«&amp;»",
    "",
    "constant.character.entity",
  );
});

Deno.test("blocks", () => {
  assertBody(
    "«if» «a» <«b» { «c» } «else if» d {<«p»>} «else» { e }",
    KEYWORD,
    VARIABLE,
    VARIABLE,
    "",
    KEYWORD,
    TAG,
    KEYWORD,
  );
  assertBody("if «let» «Some»(a) = b { c }", KEYWORD, "support.class");
  assertBody(
    "«for await» [a, b], i «of» c(«1») { }",
    KEYWORD,
    KEYWORD,
    "constant.numeric",
  );
  assertBody(
    "«await» a = b() { } «pending» { } «catch» e { «f» }",
    KEYWORD,
    KEYWORD,
    KEYWORD,
    "",
  );
  assertBody('«fragment» "«a»" { } «slot» b { }', KEYWORD, "string", KEYWORD);
});

Deno.test("a head may go on over lines, or have a mistake in it", () => {
  assertBody("«if» a &&\n  «b» {\n  «c»\n}", KEYWORD, VARIABLE, "");
  assertBody(
    "«for» a in [\n  «1»,\n] {\n  «c»\n}",
    KEYWORD,
    "constant.numeric",
    "",
  );
  assertBody("«if» a. ( {\n  «c»\n}", KEYWORD, "");
});

Deno.test("the arms of a match", () => {
  assertBody(
    '«match» a {\n  "«b»" | «None» => { «c» }\n  1 => «d»\n  «_» => "«e»",\n}\n«f»',
    KEYWORD,
    "string",
    "support.class",
    "",
    VARIABLE,
    "constant.language",
    "string",
    "",
  );
});

Deno.test("values, statements and comments", () => {
  assertBody(
    '{`${"}"}`}«a»{/[}]/.«test»(b)}«c»',
    "",
    "entity.name.function",
    "",
  );
  assertBody(
    '{«if» a { "«b»" } «else» { «c» }}«d»',
    KEYWORD,
    "string",
    KEYWORD,
    VARIABLE,
    "",
  );
  assertBody(
    "«const» a = «1»; «// b»\n«c»",
    "storage",
    "constant.numeric",
    "comment",
    "",
  );
  assertBody(
    "if a { «// b»\n  /*« c »*/\n} «// d»\n<!--« {e} »-->",
    "comment",
    "comment",
    "comment",
    "comment",
  );
});

Deno.test("calls", () => {
  assertBody(
    "@ui.«Card»(«a»: «b», «c»=1) { «d» }",
    "support.class.component",
    ATTRIBUTE,
    VARIABLE,
    ATTRIBUTE,
    "",
  );
  assertBody("@Icon() {«label»}« (a) »{ «b» }", VARIABLE, "", VARIABLE);
});

Deno.test("attributes", () => {
  assertBody(
    '<«a» «@click.stop»="«{b}»" «c»?={«d» > 1} e=«//f» {...«g»}>«h»</a>',
    TAG,
    ATTRIBUTE,
    "string",
    ATTRIBUTE,
    VARIABLE,
    "string",
    VARIABLE,
    "",
  );
});

Deno.test("script and style hold their own languages, up to their end tags", () => {
  assertBody(
    "<script>«if» (a) { b } // c</«script»>«d»",
    "keyword.control.conditional.js",
    TAG,
    "",
  );
  assertBody(
    '<script «type»="module">\nconst a = `\n</«script»>«b»',
    ATTRIBUTE,
    TAG,
    "",
  );
  assertBody(
    "<style>\n  a { «color»: red }\n</style>«b»",
    "support.type.property-name.css",
    "",
  );
  assertBody('<script src="a" />«if (b)»', "");
});

Deno.test("code samples are text", () => {
  assertBody("<pre>«if» a { b } «// c»\n</pre>", KEYWORD, "");
  assertBody(
    "<pre>\n«// a»\n«const b = 1;»{«c»}</«pre»>",
    "",
    "",
    VARIABLE,
    TAG,
  );
  assertBody("<code>\n«const b = 1;»</code><title>«a <b>»</title>", "", "");
});

Deno.test("private components, rest props, and names with hyphens or quotes", () => {
  assertScopes(
    'type T = 1\n«private» «ruitl» A(«tone» = «1», «aria-label»: «string», «"@x"»?: T, «...»«attrs») { «b» }',
    "storage.modifier",
    "storage.type",
    PARAMETER,
    "constant.numeric",
    PARAMETER,
    "support.type",
    PARAMETER,
    "keyword.operator.rest",
    PARAMETER,
    "",
  );
  assertScopes(
    "component A { props {\n  a: string\n  ...«rest»: «B»\n} }",
    PARAMETER,
    "entity.name.type",
  );
  assertBody(
    '@A(«hx-post»: «b», «"@click"»: c ? «d» : e)',
    ATTRIBUTE,
    VARIABLE,
    ATTRIBUTE,
    VARIABLE,
  );
});

Deno.test("slots with parameters", () => {
  assertBody(
    "@A() { «slot» item({ a }, «i») { «it's» } }",
    KEYWORD,
    VARIABLE,
    "",
  );
  assertBody(
    "@A() {\n«slot» item(\n{ a },\n«i»,\n) { «it's» } }",
    KEYWORD,
    VARIABLE,
    "",
  );
});

Deno.test("markup as a value", () => {
  assertBody(
    "@A(b: [{ c: (d) => «ruitl» { <«b»>«It's» {«d»}</b> }, e: «1» }]) «f»",
    "storage.type",
    TAG,
    MARKUP,
    VARIABLE,
    "constant.numeric",
    "",
  );
  assertBody(
    "{a ? ruitl { «it's» } : ruitl {\n«if» b { «c» }\n}}«d»",
    MARKUP,
    KEYWORD,
    MARKUP,
    "",
  );
  assertScopes(
    "const A = { b: ruitl { «it's» } };\nfunction c() {\n  return ruitl { <«i»></i> };\n}\n«ruitl» D(e = ruitl { «it's» }) {}",
    MARKUP,
    TAG,
    "storage.type",
    MARKUP,
  );
  assertBody(
    '«Try: ruitl »{ «a» } {"«, ruitl { b }»"} if «ruitl» { «c» }',
    "",
    VARIABLE,
    "string",
    VARIABLE,
    "",
  );
});

Deno.test("verbatim content is plain HTML, up to the matching end tag", () => {
  for (const name of ["div", "pre", "code"]) {
    assertBody(
      `<${name}\n  «ruitl:verbatim»\n  a={«b»}\n>«if a { @B() »<${name} c={>«{{»<br></${name}><p>«} // d»</«${name}»>«e»{«f»}`,
      ATTRIBUTE,
      VARIABLE,
      MARKUP,
      MARKUP,
      MARKUP,
      TAG,
      "",
      VARIABLE,
    );
  }
});

Deno.test("under ruitl:xml, no element is void or raw text", () => {
  assertBody(
    "<rss ruitl:xml><link>{«a»}</link><x/>«for» b in c { <style>{«b»}</style> }<title><«i»/></title></rss>«d»",
    VARIABLE,
    KEYWORD,
    VARIABLE,
    TAG,
    "",
  );
});

Deno.test("values in a conditional comment", () => {
  assertBody(
    '<!--[if mso]><style>a «{b}»</style><v:x a="«{b}»" href={ «c» }>«{d: e} {f»<![endif]-->«g»',
    "comment",
    "comment",
    VARIABLE,
    "comment",
    "",
  );
});

Deno.test("the repository's templates have the compiler's prose", async () => {
  const samples = await repositorySamples();
  assertGreater(samples.length, 20);
  for (const { name, template } of samples) {
    const scopes = scopesOf(template.text);
    const nodes = nodesOf(template);
    const isText = within(nodes.filter(({ kind }) => kind === "text"));
    const isPlain = (at: number) =>
      scopes[at].slice(scopes[at].lastIndexOf(EMBEDDED_MARKUP) + 1).every((
        scope,
      ) => scope.includes("character.entity"));
    assertEquals(
      only(template.text, (at) => isText(at) && isPlain(at)),
      only(template.text, isText),
      name,
    );
    for (const { kind, start } of nodes) {
      if (!/^(?:if|for|match|await|slot|fragment|call)$/.test(kind)) continue;
      assertEquals(
        scopes[start].at(-1),
        "keyword.control.ruitl",
        `${name}: ${kind} at ${start}`,
      );
    }
  }
});
