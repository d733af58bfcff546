// Each table has slips with the warning that they get, and then look-alikes that get none.
import { assertEquals } from "@std/assert";
import htmx from "htmx.org/dist/editors/jetbrains/htmx.web-types.json" with {
  type: "json",
};
import { parse } from "../../parse/mod.ts";
import { ALL_PLUGINS } from "../../plugins.ts";
import { textOf } from "../../source/mod.ts";
import { HTMX_ATTRIBUTES } from "./keywords.ts";
import { fragmentWarnings, htmlWarnings } from "./mod.ts";

/** Each warning's code, the text that it marks, and what its fix writes. */
function found(source: string): string {
  const text = /ruitl A[(<]/.test(source)
    ? source
    : `ruitl A() {\n${source}\n}`;
  const template = parse(text, ALL_PLUGINS);
  assertEquals(template.diagnostics, [], source);
  return htmlWarnings(template).map(({ code, span, fixes }) =>
    [
      code,
      textOf(text, span),
      ...fixes?.[0]?.edits.map(({ text }) => `→ ${text}`) ?? [],
    ].join(" ")
  ).join("; ");
}

function test(name: string, slips: Record<string, string>, sound: string[]) {
  Deno.test(name, () => {
    for (const [source, warning] of Object.entries(slips)) {
      assertEquals(found(source), warning, source);
    }
    for (const source of sound) assertEquals(found(source), "", source);
  });
}

test("keywords, ARIA and htmx", {
  '<input type="emial">': "unknown-keyword emial → email",
  "<form method=psot></form>": "unknown-keyword psot → post",
  '<p role="alret">a</p>': "unknown-keyword alret → alert",
  '<p aria-live="polit">a</p>': "unknown-keyword polit → polite",
  '<p aria-hidden="yes">a</p>': "unknown-keyword yes",
  '<p aria-labeledby="a">a</p>':
    "misspelt-attribute aria-labeledby → aria-labelledby",
  '<p arai-label="a">a</p>': "misspelt-attribute arai-label → aria-label",
  '<p hx-tagret:inherited="a">a</p>':
    "misspelt-attribute hx-tagret → hx-target",
}, [
  '<form method="POST" target="top"></form><ol type="A"></ol><input type={a}>',
  '<p role="time doc-toc" aria-description="a" aria-checked="mixed">a</p>',
  '<p aria-hidden="{{ a }}" aria-current="" aria-relevant="additions text">a</p>',
  '<p hx-on:click="a" hx-on-click="a" hx-target-404="a" hx-targets="a">a</p>',
  '<iframe title="a" sandbox="allow-scripts allow-downloads"></iframe>',
  '<x-field type="emial"></x-field>',
]);

Deno.test("every attribute that htmx lists is known", () => {
  const names = htmx.contributions.html.attributes
    .map(({ name }) => name.split(":")[0]);
  assertEquals(names.includes("hx-get"), true);
  assertEquals(names.filter((name) => !HTMX_ATTRIBUTES.includes(name)), []);
});

test("names for a screen reader", {
  '<button><svg><path d="M0" /></svg></button>': "missing-name button",
  '<a href="/"><img src="a" alt=""></a>': "missing-name a",
  '<button><span aria-hidden="true">×</span></button>': "missing-name button",
  '<form><div><input name="a"></div></form>': "missing-name input",
  "<label>Size</label><select></select>": "missing-name select",
  '<iframe src="/a"></iframe>': "missing-name iframe",
}, [
  "<button>{children}</button><button>@Icon()</button><button {...a}></button>",
  '<button aria-label="a"></button><button :title="a"></button><a id="top"></a>',
  '<a href="/"><svg><title>Home</title></svg></a><a href="/"><x-icon /></a>',
  '<button x-text="a"></button><button>if a { Go }</button>',
  '<input name="a"><div><input name="b"></div>',
  '<form><label>A <input></label><input id="a"><input type="hidden"></form>',
  '<form>@Field() { <input> }<input placeholder="a"><input type={a}></form>',
  "<template><button></button></template><div hidden><iframe></iframe></div>",
]);

test("ids", {
  '<p id="a"></p>if b { <p id=a></p> }': "duplicate-id a",
  'for x in b { <p><b id="row"></b></p> }': 'duplicate-id "row"',
  '<label for="emial">A</label><input id="email">': "misspelt-id emial → email",
  '<p id="name-hint" aria-describedby="a name-hnit"></p>':
    "misspelt-id name-hnit → name-hint",
}, [
  'if a { <p id="a"></p> } else { <p id="a"></p> } if !a { <p id="a"></p> }',
  'await a = b { <p id="a"></p> } pending { <p id="a"></p> }',
  'for x in b { if x { <p id="a"></p> } } else { <p id="b"></p> }',
  'for x in b { <p id={x}></p><p id="a" ruitl:once></p> }',
  '<p id="a"></p><p id="a" hx-swap-oob="true"></p>',
  '<label for="row-2">A</label><input id="row-1">{children}',
  '<label for="names">A</label><p id="name"></p>@Input(id: "names")',
]);

test("CSS and scripts", {
  "<style ruitl:scoped>p { colr: red }</style><p>a</p>":
    "misspelt-property colr → color",
  "<script>go(1;</script>": "bad-script ;",
  '<script>import "a";</script>': "bad-script i",
}, [
  "<style ruitl:scoped>p { --colr: a; -x-top: 0; brand-new: 0; COLOR: red }</style><p>a</p>",
  '<script type="module">import "a"; await b;</script><script src="a"></script>',
  '<script type="text/template"><b></script><script type={a}>(</script>',
]);

test("`false` in ARIA's text", {
  'ruitl A(on: boolean) { <p aria-describedby={on && "a"}></p> }':
    'prints-false on && "a" → on ? "a" : null',
  "ruitl A(id: false | string) { @B(aria-controls: id) }":
    "prints-false id → id || null",
}, [
  'ruitl A(a: string?) { <p aria-describedby={a && "a"} aria-busy={!a}></p> }',
  'ruitl A(a: boolean) { <p aria-label={a && "a" || null}></p> }',
]);

test("unused names", {
  "ruitl A(a: string, ...rest) {}": "unused-name a; unused-name rest",
  "ruitl A(a: string) { for a in b { {a} } }": "unused-name a",
  'import { a, type B } from "a";\nconst c = 1;\nruitl A() {}':
    "unused-name a; unused-name B; unused-name c",
  "const { a, b } = c; {b}": "unused-name a",
}, [
  'import * as ui from "a";\nimport { B, type C, d } from "b";\n' +
  "export const e: typeof d = 1;\nruitl A<T: C>() { @ui.A()@B() }",
  "ruitl A(a: string, b = a, _c = 1) { {ruitl { {b} }} }",
  "ruitl A(class: string, ...rest) { @B(...props) }",
  "const { a, ...b } = c; const d = () => e; const e = 1; {b}{d()}",
]);

Deno.test("a misspelt fragment is found in a module", () => {
  const text = `// { fragment: "lsit" }
    import { Page } from "./mod.ts";
    const all = [{ fragment: "list" }, { fragment: "other" }];
    export default (): Response => Page({}).toResponse({ fragment: ["lsit"] });`;
  const warnings = fragmentWarnings(text, ["list"]);
  assertEquals(warnings.map(({ span }) => span.start), [
    text.lastIndexOf('"lsit"'),
  ]);
  assertEquals(warnings[0].help, 'did you mean `"list"`?');
});
