/** Generates untidy templates, full of what a formatter could get wrong. @module */
import * as fc from "fast-check";

/** What generated bodies may use. Each has the parameters {@linkcode PROPS}. */
export const PRELUDE = `
const pick = (...values: unknown[]) => values.map(String).join("|");
ruitl Icon(size?: unknown, label?: unknown) { <i>{String(size)}</i> }
ruitl Card(size?: unknown, label?: unknown, top?: Html) { [{top}{children}] }
private ruitl Box(...attrs) { <span {...attrs}>{children}</span> }
ruitl Each(an-item: (value: { a: string }, i: number) => Html) { {props["an-item"]({ a: "z" }, 1)} }
`;

/** The parameters of a generated component. */
export const PROPS = "on: boolean, n: number, s: string, xs: string[]";

type Text = fc.Arbitrary<string>;

const oneOf = (...texts: string[]): Text => fc.constantFrom(...texts);
const many = (item: Text, maxLength: number): Text =>
  fc.array(item, { maxLength }).map((items) => items.join(""));
const maybe = (item: Text): Text => many(item, 1);
const rarely = (rare: Text, usual: Text, odds: number): Text =>
  fc.oneof({ arbitrary: usual, weight: odds }, { arbitrary: rare, weight: 1 });
const row = (...parts: (Text | string)[]): Text =>
  fc.tuple(...parts.map((it) => typeof it === "string" ? fc.constant(it) : it))
    .map((texts) => texts.join(""));

const space = oneOf(" ", " ", "\n", "\n    ", "  ", "\t", " \n\n\n  ");
const gap = fc.oneof(space, space, fc.constant(""));
const comment = oneOf(
  "// § note\n",
  "/* § */",
  "/** §\n   * doc\n */",
  "/* §\n\n x */",
);

/** What may stand between two tokens of code. */
const _ = rarely(row(gap, comment, gap), gap, 25);
const __ = row(space, _);

/** Tokens of code, with anything between them. */
const code = (...tokens: (Text | string)[]): Text =>
  row(...tokens.flatMap((token, i) => i > 0 ? [_, token] : [token]));
const commas = (item: Text, most: number): Text =>
  row(
    _,
    maybe(row(many(row(item, _, ",", _), most), item, _, maybe(row(",", _)))),
  );

const word = rarely(
  oneOf(
    ..."if|for|match|await|else|else if|catch|slot x|const|let|var|const a = 1;|let b =|//|/*|https://a.b/c|ruitl X(|ruitl|private|slot x(y)|for x in xs|if on|me@x.y|<|&|>|\u00a0|é😀漢"
      .split("|"),
  ),
  oneOf("a", "words", "(", ").", ",", "5", "considerably-longer-than-others"),
  3,
);

const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const inner = tie("expression");
  const field = code(
    oneOf("a", '"b-c"', "aRatherLongNameOfAField"),
    ":",
    inner,
  );
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: "small" },
      oneOf(
        "s",
        "n",
        "on",
        "'it\\'s  so'",
        "`a\n   ${n+1}\n`",
        "/ +\\/\\//.source",
        '"a string that takes up a good part of a line"',
      ),
      code(inner, oneOf("+", "===", "<", "- -"), inner),
      code("(", inner, oneOf("&&", "||"), inner, ")"),
      code("(", "!", inner, ")"),
      code(inner, "?", inner, ":", inner),
      row("pick(", commas(inner, 3), ")"),
      row("JSON.stringify({", commas(field, 3), "})"),
      code(
        row("[", commas(inner, 3), "]"),
        ".",
        "map((x)=>",
        inner,
        ")",
        ".join()",
      ),
    ),
  };
});

const valued = rarely(
  code("if ", expression, "{ ", expression, "}", "else", "{ ", expression, "}"),
  expression,
  6,
);

const attribute = fc.oneof(
  oneOf(
    "§",
    "§=bare",
    "§ = 'a \"b\"'",
    "§='c'",
    "§=\"{ open:  'x' }\"",
    '§="one\n   two"',
    '§="a value that takes up a good part of a line"',
  ),
  row("§", oneOf("=", "?=", " = "), code("{", valued, "}")),
  code("{", "...", "{", "§:", expression, "}", "}"),
  oneOf("\n// § note\n", "{/* § */}", "\n/* § */"),
);
const attributes = row(many(row(space, attribute), 3), oneOf(" ", "\n", " "));

const argument = fc.oneof(
  code(oneOf("size", "label"), oneOf(":", "="), valued),
  code("...", "{}"),
);

/** The body of a component. Each comment and attribute has a number of its own. */
export const body: Text = fc.letrec<{ nodes: string; node: string }>((tie) => {
  const nodes = tie("nodes");
  const block = row("{", rarely(row(" ", comment), space, 10), nodes, "}");
  const element = (...names: string[]) =>
    oneOf(...names).chain((name) =>
      row(`<${name}`, maybe(attributes), ">", nodes, `</${name}>`)
    );
  const markup = row(oneOf("ruitl ", "ruitl", "ruitl \t"), "{", nodes, "}");
  const holdsMarkup = fc.oneof(
    markup,
    code("on", "?", markup, ":", markup),
    code("on", "&&", markup),
    code("xs.map(", "(x)=>", markup, ")"),
    code("[", markup, ",", markup, "]"),
    code("({", "a", ":", markup, "}).a"),
  );
  const arm = (pattern: Text | string) =>
    row(
      code(pattern, "=>", fc.oneof(block, code("pick(", expression, ")"))),
      oneOf(",", "\n", ", // §\n"),
      _,
    );
  const leaf = fc.oneof(
    row(word, many(row(space, word), 12)),
    row(word, many(row(space, word), 2)),
    code("{", valued, "}"),
    oneOf(
      "{s}",
      "{ s }",
      "{!s}",
      "{/* § */}",
      "{ // §\n}",
      "{ { a:s}.a }",
      "<!--  a\n b -->",
      "<!-- c -->",
      "<!--[if mso]> <v:x  href={ s }>{ n+1 }\n<![endif]-->",
      "<q  ruitl:verbatim> if a {  @B( <q>\n // {{c}}</q></q>",
      "<style ruitl:once>\n a{ }</style>",
      "<script>\n  a  = 1;\n</script>",
      "<textarea> a\n {s}</textarea>",
    ),
    row(
      oneOf("<br", "<input", "<hr", "<meta"),
      maybe(attributes),
      oneOf(">", "/>"),
    ),
    row("@Icon(", commas(argument, 1), ")"),
    row(
      "@Box(",
      commas(
        code(oneOf("data-§", '"a.§"', "'x:§.y'"), oneOf(":", "="), "true"),
        2,
      ),
      ")",
    ),
    row("\n", comment),
    row("\nconst ", _, "§", _, "=", _, valued, _, ";", maybe(comment)),
  );
  return {
    nodes: row(many(row(gap, tie("node")), 4), gap),
    node: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      { arbitrary: leaf, weight: 8 },
      { arbitrary: element("b", "a", "span", "code", "x-y"), weight: 3 },
      { arbitrary: element("div", "section", "h1", "pre"), weight: 2 },
      row("<ul>", gap, many(row("<li>", nodes), 2), "</ul>"),
      row(" if", __, expression, __, block, maybe(code("", "else", block))),
      row(" for", __, code("x", ",", "i"), __, "in", __, "xs", _, block),
      row(
        " match",
        __,
        "n",
        __,
        "{ ",
        _,
        arm(code("1", "|", "2")),
        arm("-1"),
        arm("_"),
        "}",
      ),
      row(" await", __, code("v", "=", "s", block, "catch", block)),
      row(' fragment "§" ', _, block),
      row(" fragment `§-${1}` ", _, block),
      code("{", holdsMarkup, "}"),
      code("@Card(", "top", ":", markup, ")"),
      row(" for x in ", code("[", markup, "]"), " { {x} }"),
      row(
        "@Each() { slot an-item(",
        _,
        code(oneOf("v", "{a}"), ",", "i", oneOf("", ","), ")", block),
        "}",
      ),
      row(
        "<feed ruitl:xml>",
        gap,
        element("link", "title", "p"),
        gap,
        "<link/>",
        gap,
        "</feed>",
      ),
      row(
        "@Card(",
        commas(argument, 1),
        ") { ",
        maybe(row("slot top ", block)),
        nodes,
        "}",
      ),
    ),
  };
}).nodes.map((text) => {
  let count = 0;
  return text.replaceAll("§", () => `k${count++}`);
});
