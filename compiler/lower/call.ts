/** A call of a component, with its slots and body as props. @module */
import { attributeKind, libraryOf } from "@ruitl/runtime/tables";
import {
  childrenOf,
  namesBoundBy,
  referenceOf,
  Scope,
  type Surroundings,
  walkScoped,
} from "../analyze/mod.ts";
import {
  type Body,
  data,
  hoisted,
  type Operand,
  type Prop,
  runtimeCall,
  standingFor,
  userValue,
} from "../ir/mod.ts";
import { textOf } from "../source/mod.ts";
import {
  type Argument,
  type Block,
  type Call,
  type Const,
  type If,
  type Match,
  type Node,
  type Slot,
  slotsIn,
  type Spread,
} from "../syntax/mod.ts";
import { namesIn } from "../typescript/mod.ts";
import type { Lowering } from "./lowering.ts";
import { ifBlock, matchBlock } from "./blocks.ts";
import { closure, constant, readsContext } from "./nodes.ts";

/** The `Html` that a call gives. */
export function call(l: Lowering, node: Call, around: Surroundings): Operand {
  const { analysis: { outline, text }, leading } = l;
  const { namespace, name, body, list } = node;
  l.leading = false;
  const props = [
    ...literalMarks(node),
    ...node.arguments.map((item) => argument(l, node, item)),
    ...slots(l, body?.nodes ?? [], around),
    ...children(l, node, around),
  ];
  l.leading = leading;
  return standingFor("value", name, {
    kind: "component",
    namespace,
    name,
    typeArguments: node.typeArguments?.items ?? [],
    isLocal: outline.localCalls.has(node),
    props: props.length > 0 || referenceOf(node, outline) ? props : undefined,
    multiline: body !== undefined || textOf(text, list).includes("\n"),
  });
}

function argument(l: Lowering, node: Call, item: Argument | Spread): Prop {
  if (item.kind === "spread") {
    return { kind: "spread", value: userValue(item.expression) };
  }
  const value = userValue(item.value);
  const isHandler = attributeKind("", item.name.text) === "code" &&
    guardedLiteral(item) !== undefined &&
    goesToRest(l, node, item.name.text);
  return {
    kind: "argument",
    name: item.separator && item.name,
    value: isHandler ? runtimeCall("literal", value) : value,
  };
}

/**
 * Whether the callee takes a prop among its rest, where alone a literal passes the
 * guards. A library's props are not known, but it would hardly declare `@click`.
 */
function goesToRest({ analysis }: Lowering, node: Call, name: string): boolean {
  const reference = referenceOf(node, analysis.outline);
  const [callee] = reference ? analysis.lookups.resolve(reference) : [];
  if (!callee) return /[^\w$]/.test(name);
  const { hasRest, props } = callee.signature;
  return !!hasRest && !props?.some((prop) => prop.name === name);
}

/** The text of an argument that is a string literal, if a guard might refuse or change it. */
function guardedLiteral({ name, value }: Argument): string | undefined {
  const ast = value.kind === "code" ? value.ast : undefined;
  const text = ast?.type === "Literal"
    ? ast.value
    : ast?.type === "TemplateLiteral" && ast.expressions.length === 0 &&
      ast.quasis[0].value.cooked;
  if (typeof text !== "string") return;
  const kind = attributeKind("", name.text);
  const isGuarded = /^(?:url|image|srcset)$/.test(kind)
    ? /^(?!https?:|mailto:|tel:)[^/?#]*:/.test(text)
    : !/^(?:text|boolean|enumerated|class|style|srcdoc)$/.test(kind);
  return isGuarded || libraryOf(name.text) ? text : undefined;
}

/** Tells the guards which of the props are the author's own text. */
function literalMarks({ arguments: items }: Call): Prop[] {
  const texts = items.flatMap((item) => {
    if (item.kind === "spread") return [];
    const text = guardedLiteral(item);
    return text === undefined ? [] : [[item.name.text, text]];
  });
  if (texts.length === 0) return [];
  const marks = runtimeCall("literals", data(Object.fromEntries(texts)));
  return [{ kind: "spread", value: hoisted(marks) }];
}

function children(l: Lowering, node: Call, around: Surroundings): Prop[] {
  const body = childrenOf(node);
  if (!body) return [];
  const brace = { start: body.start, end: body.start + 1 };
  return [{ kind: "children", brace, closure: closure(l, body.nodes, around) }];
}

/** The props that the slots among some nodes give. */
function slots(
  l: Lowering,
  list: readonly Node[],
  around: Surroundings,
): Prop[] {
  const constants: Const[] = [];
  return list.flatMap((node) => {
    if (node.kind === "const") constants.push(node);
    if (node.kind === "slot") return slot(l, node, constants, around);
    const isBranching = node.kind === "if" || node.kind === "match";
    return isBranching && slotsIn([node]).length > 0
      ? branches(l, node, constants, around)
      : [];
  });
}

/** The props that an `if` or a `match` gives, which are those of the branch that it takes. */
function branches(
  l: Lowering,
  node: If | Match,
  constants: readonly Const[],
  around: Surroundings,
): Prop {
  const giving = ({ nodes }: Block): Body => ({
    operations: [{ kind: "return-props", props: slots(l, nodes, around) }],
  });
  const nothing = { start: node.end, end: node.end, nodes: [] };
  const choice = node.kind === "match"
    ? matchBlock(node, giving, true)
    : ifBlock({ ...node, otherwise: node.otherwise ?? nothing }, giving);
  const operations = [...constants.map((one) => constant(l, one)), choice];
  return {
    kind: "branches",
    closure: {
      readsContext: readsContext(l, [...constants, node]),
      body: { operations },
    },
  };
}

/** A slot is printed apart from the body, so it declares the constants before it again. */
function slot(
  l: Lowering,
  { name, parameters, body }: Slot,
  constants: readonly Const[],
  around: Surroundings,
): Prop {
  const lowered = closure(l, [...constants, ...body.nodes], around);
  if (
    !parameters || !readAny(constants, parameters.items.flatMap(namesBoundBy))
  ) {
    return { kind: "slot", name, parameters, closure: lowered };
  }
  lowered.body.operations.splice(constants.length, 0, {
    kind: "bind-parameters",
    parameters: parameters.items,
  });
  return { kind: "slot", name, parameters: "late", closure: lowered };
}

/** Whether the constants read or declare any of the names. */
function readAny(
  constants: readonly Const[],
  names: readonly string[],
): boolean {
  const used = constants.flatMap(({ pattern }) => namesBoundBy(pattern));
  walkScoped(constants, new Scope(), {
    code({ ast }) {
      if (ast) used.push(...namesIn(ast).values.map(({ name }) => name));
    },
  });
  return names.some((name) => used.includes(name));
}
