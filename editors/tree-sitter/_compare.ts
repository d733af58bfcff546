// Puts the compiler's tree and tree-sitter's in the same terms, so that they can be compared.
import { assertEquals } from "@std/assert";
import type { Template } from "../../compiler/syntax/ast.ts";
import type { Span } from "../../compiler/source/span.ts";
import { nodesOf, only, within } from "../_templates.ts";

interface TreeNode extends Span {
  kind: string;
}

/** Tree-sitter's name for each kind of the compiler's nodes. */
const NAMES: Record<string, string> = {
  await: "await_block",
  call: "call",
  component: "component_declaration",
  const: "const_statement",
  for: "for_block",
  fragment: "fragment_block",
  if: "if_block",
  match: "match_block",
  ruitl: "ruitl_declaration",
  slot: "slot_block",
};

const NODE = /\((\S+(?: \S+)?) \[(\d+), (\d+)\] - \[(\d+), (\d+)\]/g;

/** The nodes in the output of `tree-sitter parse`, whose columns count bytes. */
function readTree(tree: string, text: string): TreeNode[] {
  const lines = Array.from(text.matchAll(/(?<![^\n])[^\n]*/g));
  const offset = (row: string, column: string) => {
    const line = lines[Number(row)];
    const before = new TextEncoder().encode(line[0]).subarray(
      0,
      Number(column),
    );
    return line.index + new TextDecoder().decode(before).length;
  };
  return Array.from(tree.matchAll(NODE), ([, kind, ...ends]) => ({
    kind,
    start: offset(ends[0], ends[1]),
    end: offset(ends[2], ends[3]),
  }));
}

/** Asserts that `tree` has no error, and has the compiler's blocks, calls, tags and prose. */
export function assertAgrees(
  tree: string,
  template: Template,
  name: string,
): void {
  const { text } = template;
  const found = readTree(tree, text);
  const ofKind = (...kinds: string[]) =>
    found.filter(({ kind }) => kinds.includes(kind));
  const quote = (spans: TreeNode[]) =>
    spans.toSorted((a, b) => a.start - b.start)
      .map(({ kind, start, end }) =>
        `${kind} at ${start}: ${text.slice(start, end)}`
      );
  assertEquals(
    quote(found.filter(({ kind }) => /^(ERROR|MISSING)/.test(kind))),
    [],
    name,
  );

  const nodes = [...template.declarations, ...nodesOf(template)];
  const blocks = nodes.filter(({ kind }) => kind in NAMES)
    .map(({ kind, start, end }) => ({ kind: NAMES[kind], start, end }));
  assertEquals(quote(ofKind(...Object.values(NAMES))), quote(blocks), name);

  const tags = nodes.flatMap((node) =>
    node.kind === "element" ? node.startTag : []
  );
  const foundTags = ofKind("start_tag", "self_closing_tag");
  assertEquals(only(text, within(foundTags)), only(text, within(tags)), name);

  const hasStrayTag = ofKind("stray_end_tag").length > 0;
  const elements = nodes.flatMap((node) => node.kind === "element" ? node : []);
  const extent = ({ start, end }: Span) =>
    `${start}: ${text.slice(start, end).trimEnd()}`;
  // The compiler pairs the stray `</p>` of `<p><div></div></p>` with its `<p>`. Browsers do not.
  if (!hasStrayTag) {
    assertEquals(ofKind("element").map(extent), elements.map(extent), name);
  }

  // A comment between two lines of prose is a child of the one `text` node.
  const [inText, inComment] = [
    within(ofKind("text")),
    within(ofKind("comment")),
  ];
  assertEquals(
    only(text, (offset) => inText(offset) && !inComment(offset)),
    only(text, within(nodes.filter(({ kind }) => kind === "text"))),
    name,
  );
}
