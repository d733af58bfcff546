/** A file's top level. @module */
import { insideBlock } from "../analyze/mod.ts";
import type {
  BodyDeclaration,
  Declaration,
  Import,
  PropList,
  PropsDeclaration,
  Template,
} from "../syntax/mod.ts";
import { Failure, readTypeScript } from "../typescript/mod.ts";
import { block } from "./blocks.ts";
import { code, codes, row, templateSpacer, verbatim } from "./code.ts";
import { type Doc, group, hardLines } from "./doc.ts";
import { isKept } from "./ignore.ts";
import { breaksBefore } from "./lines.ts";
import { asOneItem, entriesOf, list, trailingDoc } from "./list.ts";
import { fold, join, part, type Piece, scan } from "./pieces.ts";
import { typescript } from "./typescript.ts";

/** A whole file. Components have a blank line on either side. */
export function file({ text, declarations }: Template): Doc {
  const parts = declarations.map((node) =>
    part(node, declaration(text, node), node.kind)
  );
  const pieces = scan(text, { start: 0, end: text.length }, parts);
  const { opening, entries } = entriesOf(text, pieces);
  const isComponent = (item?: Piece) =>
    item?.label === "component" || item?.label === "ruitl";
  return [
    join(text, opening),
    entries.map(({ pieces, item, trailing }, i) => {
      const apart = i > 0 &&
        (isComponent(item) || isComponent(entries[i - 1].item));
      return [
        hardLines(apart ? 2 : breaksBefore(text, pieces[0].start) || 1),
        join(text, pieces),
        trailingDoc(text, trailing),
      ];
    }),
  ];
}

function declaration(text: string, node: Declaration): Doc {
  if (isKept(node)) return verbatim(text, node).doc;
  switch (node.kind) {
    case "import":
      return node.list ? pathFirstImport(text, node) : esImport(text, node);
    case "statement":
      return code(text, node.code).doc;
    case "component":
      return component(text, node, [node.props && props(text, node.props)]);
    case "ruitl": {
      const body = group(block(text, node.body, insideBlock()).doc, true);
      const parts = [props(text, node.parameters), part(node.body, body)];
      return component(text, node, parts);
    }
  }
}

function pathFirstImport(text: string, node: Import): Doc {
  const bindings = node.bindings.map((binding) => row(text, binding, []));
  const pieces = fold(
    scan(text, node, [verbatim(text, node.path), ...bindings]),
    "{",
    (brackets) => list(text, brackets, { separator: ",", padding: "both" }),
  );
  return join(text, pieces.filter(({ label }) => label !== ";"));
}

/** The tree keeps only an import's bindings, so its code is read again. */
function esImport(text: string, node: Import): Doc {
  const read = readTypeScript(text, node.start, "declaration");
  return read === "too deep" || read instanceof Failure
    ? verbatim(text, node).doc
    : typescript(text, read.ast);
}

function component(
  text: string,
  node: PropsDeclaration | BodyDeclaration,
  parts: (Piece | undefined)[],
): Doc {
  const typeParameters = node.typeParameters.map((item) =>
    row(text, item, codes(text, ...item.bounds, item.default))
  );
  const pieces = fold(
    scan(text, node, [...typeParameters, ...parts]),
    "<{",
    (brackets) => {
      if (brackets.open.label === "<") {
        return list(text, brackets, { separator: "," });
      }
      const inner = brackets.inner.filter(({ label }) => !/^[,;]$/.test(label));
      const one = asOneItem({ ...brackets, inner }, (all) => join(text, all));
      return list(text, one, { broken: true });
    },
  );
  return join(text, pieces, templateSpacer);
}

function props(text: string, node: PropList): Piece {
  const items = node.items.map((item) =>
    row(text, item, [
      verbatim(text, item.name),
      ...codes(text, item.type, item.default, item.where),
    ])
  );
  const [piece] = fold(
    scan(text, node, items),
    "({",
    (brackets) =>
      list(text, brackets, {
        separator: ",",
        broken: brackets.open.label === "{",
      }),
  );
  return piece;
}
