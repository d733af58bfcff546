import { assertEquals, assertStringIncludes } from "@std/assert";
import * as fc from "fast-check";
import { runs } from "../../../tests/support/runs.ts";
import { compile, ComponentIndex, parse, signaturesOf } from "../../mod.ts";
import { applyEdits } from "../../source/span.ts";
import { rust } from "./mod.ts";

function diagnosticsOf(text: string) {
  const template = parse(text, { rust });
  const index = new ComponentIndex();
  index.set("A.ruitl", signaturesOf(template));
  return compile(template, "A.ruitl", index).diagnostics;
}

/** The one diagnostic of a file, whose fix must leave it with none. */
function assertFix(before: string, code: string, after: string) {
  const diagnostics = diagnosticsOf(before);
  assertEquals(diagnostics.map((it) => it.code), [code], before);
  assertStringIncludes(diagnostics[0].help!, "ruitl migrate");
  assertEquals(applyEdits(before, diagnostics[0].fixes![0].edits), after);
  assertEquals(diagnosticsOf(after), []);
}

const inValue = (code: string) =>
  `ruitl A(x: X, n: number) { <p id={${code}}></p> }`;

Deno.test("a Rust expression is an error whose fix is the TypeScript", () => {
  for (
    const [rust, typescript] of [
      ['format!("btn-{}", x)', "`btn-${x}`"],
      ["x.to_string()", "String(x)"],
      ["x\n  .is_empty()", "x.length === 0"],
      ["!x.is_empty()", "x.length > 0"],
      ['x.as_deref().unwrap_or("")', 'x ?? ""'],
      ["&x", "x"],
      ["Some(x)", "x"],
      ["None", "null"],
      ["0..n", "range(0, n)"],
      ["0..10", "range(0, 10)"],
      ["0..x.len()", "range(0, x.length)"],
      ["Status::Done", "Status.Done"],
      ["vec![1, 2]", "[1, 2]"],
      ["x.0", "x[0]"],
      ["n as i32", "Math.trunc(n)"],
      ["x.iter().any(|y| y > n)", "x.some((y) => y > n)"],
      ["x?.a ?? `${n.to_string()}!`", "x?.a ?? `${String(n)}!`"],
      ["x.map((y: Y) => y.is_some())", "x.map((y: Y) => y != null)"],
      [
        'new X(n).replace("a", "b").to_uppercase()',
        'new X(n).replace("a", "b").toUpperCase()',
      ],
      ["if let Some(y) = x { y.a } else { n }", "x != null ? x.a : n"],
    ]
  ) assertFix(inValue(rust), "rust-expression", inValue(typescript));
});

Deno.test("so are a Rust binding, constant and type", () => {
  const body = (markup: string) => `ruitl A(x: X) { ${markup} }`;
  const loop = (binding: string) => body(`for ${binding} in x { <br> }`);
  assertFix(loop("(a, &b)"), "rust-pattern", loop("[a, b]"));
  assertFix(loop("&a"), "rust-pattern", loop("a"));
  const arm = (pattern: string) => body(`match x { ${pattern} => 1 }`);
  assertFix(arm("A::B"), "rust-expression", arm("A.B"));
  const prop = (type: string) => `ruitl A(x: ${type}, n: u8) {}`;
  assertFix(
    prop("HashMap<u8, (u8, &str)>"),
    "rust-type",
    prop("HashMap<u8, [u8, &str]>"),
  );
  assertFix(prop("&[crate::X]"), "rust-type", prop("Vec<X>"));
});

Deno.test("the help says when a spelling is a guess, or there is none", () => {
  const help = (code: string) => diagnosticsOf(inValue(code))[0].help!;
  assertStringIncludes(help("x.is_empty()"), "use `.size`");
  assertStringIncludes(help("x.parse::<u8>()"), "by hand");
});

Deno.test("a Rust import is an error, and a package is not", () => {
  const codes = (path: string) =>
    diagnosticsOf(`import "${path}" { X }`).map(({ code }) => code);
  for (const path of ["crate::models", "std::collections", "super"]) {
    assertEquals(codes(path), ["rust-import"]);
  }
  for (const path of ["marked", "npm:marked", "./a::b.ts"]) {
    assertEquals(codes(path), []);
  }
});

Deno.test("sound TypeScript is never taken for Rust", () => {
  for (
    const code of [
      '"format!(x) 0..n Some(x) x.to_string()"',
      "`None ${x} .is_empty()`",
      "/None|0..9/.test(x)",
      "x /* None */ + n",
      "0..toFixed(1)",
      "x.clone().contains(n) && x.first().len() && 'None'",
      "x.None + x.Some(1) + x.own_method()",
      "f({ None: 1 })",
      "x.map((None) => None)",
      "x.f!(n) + fetch!(x) + x![0]",
      'move || "None"',
      'n & 1 | 2 ? .5 : "None"',
    ]
  ) assertEquals(diagnosticsOf(inValue(code)), [], code);
  const bound = 'import "./x.ts" { Some, None, format }\n';
  assertEquals(diagnosticsOf(bound + inValue("format!(Some(None))")), []);
});

Deno.test("an expression ends before a block and its white space", () => {
  for (const head of ["&a.b", "a == B::C", "0..", "x.f(|y| { y })"]) {
    const text = `if ${head} /* c */ { note: this } <p>`;
    assertEquals(rust.expressionEnd(text, 3), 3 + head.length, head);
  }
  for (const text of ["<p>", "1 +* 2", "1 +*2", "& more"]) {
    assertEquals(rust.expressionEnd(text, 0), undefined, text);
  }
});

Deno.test("deep, long and doubling code ends without a throw", () => {
  for (
    const text of [
      "&".repeat(1e5) + "x",
      "(".repeat(1e5),
      "&x" + ".a".repeat(1e5),
      "&x" + ".to_string()".repeat(499),
      "&x" + ".round()".repeat(60),
      "x.get(".repeat(40) + "&x" + ")".repeat(40),
    ]
  ) {
    rust.expressionEnd(text, 0);
    const code = {
      kind: "code",
      start: 0,
      end: text.length,
      ast: undefined,
    } as const;
    const help = rust.checkExpression(text, code, () => false)?.help ?? "";
    assertEquals(help.length < 70_000, true);
  }
});

Deno.test("any run of tokens gives an end or nothing, never a throw", async () => {
  const token = fc.constantFrom(
    ...`x 1 "{}" "{:>a$.*?}" ( ) [ ] { } , ; : :: . .. ..= & | ! ? = => < > \` \${ _
      if let else match as u8 Some None format!( vec![ matches!( .map( .get( .len()
      .unwrap_or_else( String::from /* */ //`.split(/\s+/),
  );
  await fc.assert(
    fc.property(fc.array(token, { maxLength: 12 }), (tokens) => {
      const text = tokens.join(" ");
      const end = rust.expressionEnd(text, 0);
      if (end === undefined) return;
      assertEquals(text.slice(0, end), text.slice(0, end).trimEnd());
      rust.checkExpression(
        text,
        { kind: "code", start: 0, end, ast: undefined },
        () => false,
      );
    }),
    { seed: 2, numRuns: runs(5000) },
  );
});
