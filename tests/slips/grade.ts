/**
 * Reads and grades the model-written slips in this folder's `.txt` files.
 *
 * Blank lines separate cases, and a line that starts with `# ` is a comment. A
 * case is the body of a `Page` that has the props of `PROPS`, or after a first
 * line of `file:`, a whole template. Its last line is one of these:
 *
 * - `=> html`: applying the first fix, until nothing is reported, gives this page.
 * - `?? words`: there is no mechanical fix, and the diagnostic says these words.
 * - `== html`: it is no slip. Nothing is reported, and this is the page.
 *
 * A slip must get one diagnostic, or as many as a digit after `=>` says. The
 * first must be on the case's first line, or on the one that starts with `»`.
 * A fix that is certain must copy every expression unchanged.
 *
 * @module
 */
import { htmlWarnings } from "../../compiler/check.ts";
import {
  applyEdits,
  type Diagnostic,
  hasErrors,
  parse,
  renderDiagnostic,
} from "../../compiler/mod.ts";
import { textOf } from "../../compiler/source/mod.ts";
import { markupIn, ownCodeOf, walk } from "../../compiler/syntax/mod.ts";
import { compileFiles, importPage } from "../../compiler/test_support.ts";

const PARAMETERS =
  "name: string, url: string, markup: string, count: number, " +
  "on: boolean, off: boolean, items: string[], none: string[], " +
  "user: { name: string; id: number; admin: boolean }, " +
  "users: { name: string; id: number; admin: boolean }[], note: string?, " +
  'prices: Record<string, number>, attrs: { id: string }, level: "h2" | "h3", ' +
  "later: Promise<string>";

const PROPS = {
  name: "Ann",
  url: "/a",
  markup: "<i>x</i>",
  count: 2,
  on: true,
  off: false,
  items: ["a", "b"],
  none: [],
  user: { name: "Bo", id: 7, admin: true },
  users: [{ name: "Bo", id: 7, admin: true }, {
    name: "Cy",
    id: 8,
    admin: false,
  }],
  prices: { tea: 3 },
  attrs: { id: "z" },
  level: "h3",
  later: Promise.resolve("soon"),
  children: "kids",
};

const PARTS = `
ruitl Icon() { <i>*</i> }
ruitl Tag(text: string, tone = "") { <b class={tone || null}>{text}</b> }
ruitl Card(title: string) { <div>{title}:{children}</div> }
ruitl Dialog(title: Html) { <dialog>{title}:{children}</dialog> }
ruitl Rows<T>(rows: T[], row: (item: T) => Html) { for item in rows { {row(item)} } }
ruitl Button(...rest: HtmlAttributes<"button">) { <button {...rest}>{children}</button> }
`;

/** One case. */
export interface Slip {
  /** As the corpus has it. */
  written: string;
  /** The whole template. */
  source: string;
  /** Where the first diagnostic belongs, from 0. */
  line: number;
  kind: "=>" | "??" | "==";
  count: number;
  expected: string;
}

/** The cases of one file of the corpus. */
export function readSlips(file: URL): Slip[] {
  const text = Deno.readTextFileSync(file).replace(/^# .*\n/gm, "");
  return text.trim().split(/\n\n+/).map((written) => {
    const lines = written.split("\n");
    const [, kind, count, expected] =
      /^(=>|\?\?|==)(\d?) ?(.*)$/.exec(lines.pop() ?? "") ?? [];
    if (!kind) throw new Error(`this case has no last line:\n${written}`);
    const isFile = lines[0] === "file:";
    const all = isFile ? lines.slice(1) : [
      `ruitl Page(${PARAMETERS}) {`,
      ...lines.map((line) => `  ${line}`),
      "}",
    ];
    const marked = all.findIndex((line) => line.includes("»"));
    return {
      written,
      source: `${all.join("\n").replace("»", "")}\n`,
      line: marked === -1 ? Number(!isFile) : marked,
      kind: kind as Slip["kind"],
      count: kind === "==" ? 0 : Number(count || 1),
      expected: expected.replaceAll("\\n", "\n"),
    };
  });
}

const filesWith = (source: string) => ({
  "Page.ruitl": source,
  "Parts.ruitl": PARTS,
});

/** A case is a scrap of a page, which leaves most props unused and has no labels. */
const NOT_GRADED = ["unused-name", "missing-name"];

/** What `ruitl check` says of a template, types aside. */
function diagnosticsOf(source: string): Diagnostic[] {
  const found = compileFiles(filesWith(source)).get("Page.ruitl")!.diagnostics;
  if (hasErrors(found)) return found;
  return [
    ...found,
    ...htmlWarnings(parse(source)).filter(({ code }) =>
      !NOT_GRADED.includes(code)
    ),
  ].sort((a, b) => a.span.start - b.span.start);
}

function show(diagnostics: Diagnostic[], text: string): string {
  return diagnostics.map((one) =>
    renderDiagnostic(one, { path: "Page.ruitl", text })
  ).join("\n");
}

/** An expression of the fixed template that the original does not have. */
function newExpression(original: string, fixed: string): string | undefined {
  const sources: string[] = [];
  walk(parse(fixed).declarations, (node) => {
    for (const code of ownCodeOf(node)) {
      if (code.ast && markupIn(code).length === 0) {
        sources.push(textOf(fixed, code));
      }
    }
  });
  return sources.find((one) => one !== "true" && !original.includes(one));
}

/** Says how the compiler falls short on a case, if it does. */
export async function grade(slip: Slip): Promise<string | undefined> {
  let { source } = slip;
  let diagnostics = diagnosticsOf(source);
  const [first] = diagnostics;
  const fault = (what: string) => `${what}\n${show(diagnostics, source)}`;
  if (diagnostics.length !== slip.count) {
    return fault(`${diagnostics.length} diagnostics`);
  }
  if (
    first &&
    source.slice(0, first.span.start).split("\n").length - 1 !== slip.line
  ) {
    return fault("on the wrong line");
  }
  if (slip.kind === "??") {
    if (first.fixes?.[0]?.certain) {
      return fault("a certain fix, whose page is not checked");
    }
    const says = `${first.message} ${first.help}`.includes(slip.expected);
    return says ? undefined : fault("other advice");
  }
  for (let round = 0; diagnostics.length > 0; round++) {
    // A fix that would overlap another is offered once that one is made.
    const [fix, ...others] = diagnostics.find(({ fixes }) =>
      fixes?.length
    )?.fixes ?? [];
    if (!fix || round === 10) return fault("no fix that works");
    for (const other of others) {
      const left = diagnosticsOf(applyEdits(source, other.edits));
      if (left.length >= diagnostics.length) {
        return fault(`"${other.title}" does not work`);
      }
    }
    const fixed = applyEdits(source, fix.edits);
    const changed = fix.certain && newExpression(source, fixed);
    if (changed) return fault(`a certain fix writes \`${changed}\``);
    source = fixed;
    diagnostics = diagnosticsOf(source);
  }
  try {
    const { Page } = await importPage(filesWith(source));
    const html = await Page(PROPS).renderAsync();
    if (html !== slip.expected) {
      return `the page is ${html}\nfrom ${source.replace(PARAMETERS, "…")}`;
    }
  } catch (error) {
    return `the page throws ${error}\nfrom ${source.replace(PARAMETERS, "…")}`;
  }
}
