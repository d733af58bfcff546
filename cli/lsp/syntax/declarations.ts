/** Reads a component's head back from its generated code. @module */
import type { Span } from "@ruitl/compiler";
import {
  forEachChild,
  readTypeScript,
  textOf,
  type TsNode,
} from "@ruitl/compiler/editor";

/** What the generator adds to the type of a prop that may be left out. */
const ABSENT = /(?: \| null)?(?: \| undefined)$/;
/** The comment that ends a piece of code. */
const LAST_COMMENT = /\/\*\*(?:(?!\*\/)[^])*\*\/\s*$/;

/**
 * A template that declares the component `name` of a generated module, with its
 * props and comments and an empty body. It is empty if there is no such component.
 */
export function declarationsIn(code: string, name: string): string {
  const type = exported(code, "(?:type|interface)", `${name}Props`);
  const definition = exported(code, "function", name);
  if (!type || !definition) return "";
  const source = (span: Span) =>
    textOf(code, span).replace(/(?<![\w$])\$+\.(?=[A-Z])/g, "");
  const commentAbove = ({ start }: Span) =>
    LAST_COMMENT.exec(code.slice(Math.max(0, start - 4000), start))?.[0] ?? "";
  const [head] = childrenOf(type);
  const parts = childrenOf(head).slice(1);
  const generics = parts.find(is("TSTypeParameterDeclaration"));
  const whole = parts.find((one) => one !== generics) as TsNode;
  const [fields, rest] = whole.type === "TSIntersectionType"
    ? childrenOf(whole)
    : [whole];
  const members = childrenOf(fields).filter(is("TSPropertySignature"));
  const defaults = defaultsIn(code, definition);
  const props = members.map((member) => {
    const [key, annotation] = childrenOf(member);
    const written = source(annotation).replace(/^:\s*/, "");
    const value = defaults.get(source(key));
    const isOptional = code[key.end] === "?";
    return `${commentAbove(member)}${source(key)}${
      isOptional && !value ? "?" : ""
    }: ${isOptional ? written.replace(ABSENT, "") : written}${
      value ? ` = ${value}` : ""
    }`;
  });
  if (rest) {
    props.push(
      `...rest: ${source(rest).replace(/^Rest<([^]*), [^,]*>$/, "$1")}`,
    );
  }
  const isListed = /^TS(?:TypeLiteral|InterfaceBody)$/.test(fields.type);
  const list = isListed ? props.join(",\n") : `props: ${source(whole)}`;
  return `${commentAbove(definition)}ruitl ${name}${
    generics ? source(generics) : ""
  }(\n${list}\n) {}`;
}

function exported(
  code: string,
  keyword: string,
  name: string,
): TsNode | undefined {
  const escaped = name.replaceAll("$", "\\$");
  const at = code.search(RegExp(`^export ${keyword} ${escaped}[ <(]`, "m"));
  const piece = at === -1 ? undefined : readTypeScript(code, at, "declaration");
  return typeof piece === "object" && "ast" in piece ? piece.ast : undefined;
}

/** The defaults in the statement that takes a component's props apart. */
function defaultsIn(code: string, definition: TsNode): Map<string, string> {
  const nodes = [definition];
  for (const node of nodes) nodes.push(...childrenOf(node));
  const pattern = nodes.find(is("ObjectPattern"));
  const fields = pattern?.type === "ObjectPattern" ? pattern.properties : [];
  return new Map(
    fields.flatMap((one) =>
      one.type === "Property" && one.value.type === "AssignmentPattern"
        ? [[textOf(code, one.key), textOf(code, one.value.right)] as const]
        : []
    ),
  );
}

function childrenOf(node: TsNode): TsNode[] {
  const children: TsNode[] = [];
  forEachChild(node, (child) => children.push(child));
  return children.sort((a, b) => a.start - b.start);
}

function is(type: string): (node: TsNode) => boolean {
  return (node) => node.type === type;
}
