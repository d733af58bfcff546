// Templates made at random of the pieces that are hardest to tell apart.
import * as fc from "fast-check";
import { type Sample, validSamples } from "./_templates.ts";

const PROSE = [
  "if",
  "if you like",
  "if needed {name}",
  "for sale in {city}",
  "for {n}",
  "match day",
  "else",
  "await news",
  "pending",
  "catch up",
  "slot machine",
  "fragment of",
  "const",
  "const ant",
  "iffy",
  "motif",
  "it's",
  '"',
  "(",
  ")",
  "a < b",
  "1 <2",
  ">",
  "&",
  "&amp;",
  "R&D",
  "/",
  "a//b",
  ".",
  ",",
  "me@Example(x)",
  "@handle",
  "@Ada",
  "é😀",
  "— ",
  "_",
  "if (it's so)",
  "if so,",
  "=> x",
  "?",
];

const EXPRESSIONS = [
  "a",
  "a.b?.c",
  "a <b",
  "a = 1",
  "a >= 1 && !b",
  'f("}", `{${x}`)',
  "/[}'/]/.test(s)",
  "a / b / c",
  "[{ a: 1 }]",
  "a ? b : c",
  "xs.map((x) => { return x; })",
  "a!.b",
  '"k" in o',
  "typeof a",
  "new Map<string, number>()",
  "a as B[]",
  "(a)",
  "-1.5e-3",
  "a /* } */ + b",
  "f(\n1,\n)",
  "ruitl.a",
  "f(ruitl { it's <b>{a}</b> })",
];

const LEAVES = [
  "<br>",
  "<!-- if a { -->",
  "{/* c */}",
  "{!raw}",
  '{if a { "x" } else { "y" }}',
  "@Icon()",
  "<script>if (a) { b('</p>') }</script>",
  "<style>a { b: c }</style>",
  "<x-y a:b=c d?={e} />",
  "\n// if a {\n",
  "\n/* a */ /* b */",
  "\nconst [a, b]: C = d;\n",
  '@Icon(a-b: c, "@d"=e)',
  "<!--[if mso]><a href={b}>{c} {d: e}<![endif]-->",
  "<q ruitl:verbatim>if a { <q>@B(</q> <!-- </q> --> a<b }}</q>",
  "<a href=//x/ {...y}>z</a>",
];

const BLOCKS = [
  "if E {M}",
  "if E {M} else {M}",
  "if E {M}\nelse if E {M}",
  "if let Some(x) = E {M}",
  "for x in E {M}",
  "for await { a }, i of E {M} else {M}",
  'fragment "f" {M}',
  "fragment `f-${a.b}` {M}",
  "@List<Row, Map<string, B[]>>(a: E) {M}",
  "@List<string>() @Ada<b>(M)</b>",
  "@Card() { if E { slot s(a, b = 1) {M} } }",
  "await x = E {M} pending {M} catch e {M}",
  "await [x] = E {M} catch {M}",
  "await x = E {M} catch { a } {M}",
  "{E}",
  'match E {\n"a" | B.C => {M}\n-1 => E\nOk(x) => E,\n_ => {M} }',
  "@ui.Card(a: E, b=E, c) {M}",
  "@Card() { slot s {M}M}",
  "@Card() { slot s-t({ a }, i) {M} }",
  "@Card(a: E ? ruitl {M} : ruitl {M}, b: [{ c: (d) => ruitl {M} }])",
  "{f(ruitl{M}) ?? ruitl {M}}",
  "for x in [ruitl { <i>'</i> }] {M}",
  "\nconst y = ruitl {M};\n",
  "match E {\n1 => ruitl {M}\n-1 => E }",
  "<x a={E} ruitl:xml><link>M</link><title>M</title><p><p/></p></x>",
  "<b title={E}>M</b>",
  '<img ruitl:asset src="./a.svg" alt={E}>',
  "<pre>M</pre>",
  "<code>M</code>",
  "<textarea>M</textarea>",
  "<ul><li>M<li>M</ul>",
  "\nconst x = E; // a\n",
  "if E { // a\nM} // b\n",
];

const FILES = [
  (body: string) => `ruitl Page() {${body}}\n`,
  (body: string) =>
    `const a = 1\nprivate ruitl Page(b-c = 1, ...d) {${body}}\n`,
  (body: string) => `const a = { b: ruitl {${body}} }\nruitl Page() {}\n`,
];

const pick = (choices: string[]) => fc.constantFrom(...choices);
const joined = (parts: fc.Arbitrary<string[]>) =>
  parts.map((all) => all.join(""));

/** In a form, `E` stands for an expression and `M` for markup. */
function markup(depth: number): fc.Arbitrary<string> {
  const fill = (form: string) =>
    joined(
      fc.tuple(
        ...form.split(/([EM])/).map((part) =>
          part === "E"
            ? pick(EXPRESSIONS)
            : part === "M"
            ? markup(depth - 1)
            : fc.constant(part)
        ),
      ),
    );
  const nested = depth > 0 ? [pick(BLOCKS).chain(fill)] : [];
  const piece = fc.tuple(
    fc.oneof(pick(PROSE), pick(LEAVES), ...nested),
    pick([" ", "\n", ""]),
  );
  return joined(fc.array(joined(piece), { maxLength: 4 })).map((text) =>
    ` ${text}`
  );
}

/** Those of `count` random templates that are valid. They are the same on every run. */
export async function generatedSamples(
  count: number,
  seed = 1,
): Promise<Sample[]> {
  const bodies = await fc.sample(markup(2), { numRuns: count, seed });
  return validSamples(
    bodies.map((body, i) => [body, FILES[i % FILES.length](body)]),
  );
}
