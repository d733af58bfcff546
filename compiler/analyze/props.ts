/** Works out a component's props from its one or two declarations. @module */
import type {
  BodyDeclaration,
  Code,
  Prop,
  PropList,
  PropsDeclaration,
  TypeParameter,
} from "../syntax/mod.ts";
import {
  badRest,
  conflictingDeclarations,
  type Diagnostic,
  didYouMean,
  duplicateName,
  missingType,
  replaceWith,
  unknownProp,
} from "../diagnostics/mod.ts";
import { textOf } from "../source/mod.ts";
import { type TsNode, typeNameOf } from "../typescript/mod.ts";
import type { TopLevel } from "./top_level.ts";

/** A prop, and what follows from its declaration. */
export interface PropInfo {
  /** What callers call it. */
  name: string;
  /** Where it is declared. */
  node: Prop;
  /** It has a `?` or is an `Option`, and so takes `null`. */
  nullable: boolean;
  /** Whether a call has to give it. */
  required: boolean;
  /** For `Option<T>`, `T`. */
  type: Code | undefined;
  /** The type that a literal default shows, when none is written. */
  inferred: string | undefined;
  /** The parameter that repeats it. */
  repeated?: Prop;
}

/** The declarations of one name. At least one is present. */
export interface Declarations {
  name: string;
  declaration?: PropsDeclaration;
  definition?: BodyDeclaration;
}

/** What a component takes. */
export interface ComponentProps {
  typeParameters: TypeParameter[];
  props: PropInfo[];
  /** The type of a lone `props` parameter, when nothing lists the props. */
  whole?: Code;
  /** `...name`, which holds the props that are not declared. */
  rest?: Prop;
}

/** Reconciles `component C { … }` and `ruitl C(…)`. */
export function propsOf(
  text: string,
  { name, declaration, definition }: Declarations,
  top: TopLevel,
  diagnostics: Diagnostic[],
): ComponentProps {
  const typeParameters = typeParametersOf(declaration, definition, diagnostics);
  const parameters = unique(definition?.parameters.items ?? [], diagnostics);
  const rest = restOf(
    text,
    [declaration?.props, definition?.parameters],
    diagnostics,
  );
  const lone = parameters.length === 1 &&
    parameters[0].name.text === "props";
  if (!declaration && !rest && lone && parameters[0].type) {
    return { typeParameters, props: [], whole: parameters[0].type };
  }
  const listed = declaration
    ? unique(declaration.props?.items ?? [], diagnostics)
    : parameters;
  const props = listed.map((prop) => propInfo(prop, top, diagnostics));
  if (!declaration || lone) return { typeParameters, props, rest };

  const byName = new Map(props.map((prop) => [prop.name, prop]));
  for (const parameter of parameters) {
    const written = parameter.name.text;
    const prop = byName.get(written);
    if (!prop) {
      const names = [...byName.keys()];
      const guess = didYouMean(written, names);
      diagnostics.push(
        unknownProp(parameter.name, name, written, names, guess),
      );
      continue;
    }
    prop.repeated = parameter;
    for (const part of ["default", "where"] as const) {
      const [ours, theirs] = [parameter[part], prop.node[part]];
      if (ours && (!theirs || textOf(text, ours) !== textOf(text, theirs))) {
        const what = part === "where" ? "`where`" : part;
        diagnostics.push(
          conflictingDeclarations(ours, what, theirs ?? prop.node),
        );
      }
    }
  }
  return { typeParameters, props, rest };
}

/** The rest props of the first list that has them. */
function restOf(
  text: string,
  lists: (PropList | undefined)[],
  diagnostics: Diagnostic[],
): Prop | undefined {
  const all = lists.map((list) => list?.items ?? []);
  for (const items of all) {
    items.forEach((prop, i) => {
      if (!prop.rest) return;
      const last = items[items.length - 1];
      const end = (prop.type ?? prop.name).end;
      if (prop !== last) {
        const edits = [
          { span: { start: prop.start, end: items[i + 1].start }, text: "" },
          {
            span: { start: last.end, end: last.end },
            text: `, ${textOf(text, prop)}`,
          },
        ];
        const fix = { title: "Move it to the end", edits };
        diagnostics.push(badRest(prop, "rest props must come last", fix));
      } else if (prop.default || prop.where || prop.question) {
        const plain = `...${prop.name.text}${
          prop.type ? `: ${text.slice(prop.type.start, end)}` : ""
        }`;
        const why = "rest props cannot have a default, a `?` or a `where`";
        diagnostics.push(badRest(prop, why, replaceWith(prop, plain)));
      }
    });
  }
  return all.flat().find((prop) => prop.rest);
}

function typeParametersOf(
  declaration: PropsDeclaration | undefined,
  definition: BodyDeclaration | undefined,
  diagnostics: Diagnostic[],
): TypeParameter[] {
  const declared = declaration?.typeParameters ?? [];
  const repeated = definition?.typeParameters ?? [];
  if (!declaration || declared.length === 0) return repeated;
  const odd = repeated.find(({ name }, i) =>
    name.text !== declared[i]?.name.text
  );
  if (odd) {
    diagnostics.push(
      conflictingDeclarations(odd, "type parameter", declaration.name),
    );
  }
  return declared.map((one, i) =>
    one.bounds.length ? one : {
      ...one,
      bounds: repeated[i]?.bounds ?? [],
    }
  );
}

function unique(props: readonly Prop[], diagnostics: Diagnostic[]): Prop[] {
  const seen = new Map<string, Prop>();
  for (const prop of props) {
    const { text } = prop.name;
    const first = seen.get(text);
    if (first) {
      diagnostics.push(duplicateName(prop.name, "prop", text, first.name));
    } else seen.set(text, prop);
  }
  return [...seen.values()].filter((prop) => !prop.rest);
}

function propInfo(
  node: Prop,
  top: TopLevel,
  diagnostics: Diagnostic[],
): PropInfo {
  const option = top.types.has("Option") ? undefined : optionOf(node.type?.ast);
  const nullable = node.question !== undefined || option !== undefined;
  const inferred = node.type ? undefined : literalType(node.default?.ast);
  if (!node.type && !inferred) {
    diagnostics.push(missingType(node.name, node.name.text));
  }
  return {
    name: node.name.text,
    node,
    nullable,
    required: !nullable && !node.default,
    type: option
      ? { kind: "code", start: option.start, end: option.end, ast: option }
      : node.type,
    inferred,
  };
}

function optionOf(type: TsNode | undefined): TsNode | undefined {
  return type?.type === "TSTypeReference" && typeNameOf(type) === "Option"
    ? type.typeArguments?.params[0]
    : undefined;
}

function literalType(value: TsNode | undefined): string | undefined {
  if (value?.type === "TemplateLiteral") return "string";
  if (value?.type === "UnaryExpression" && value.operator === "-") {
    return literalType(value.argument);
  }
  return value?.type === "Literal" && typeof value.value !== "object"
    ? typeof value.value
    : undefined;
}
