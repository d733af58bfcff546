/** What a component does when it is called: checks props, applies defaults. @module */
import {
  awaitedIn,
  type Component,
  lendsScope,
  type PropInfo,
  scopeAttribute,
} from "../analyze/mod.ts";
import { onlySpreadsRest } from "../lower/mod.ts";
import type { Code } from "../syntax/mod.ts";
import { type Edit, textOf } from "../source/mod.ts";
import {
  fieldName,
  isReserved,
  namesIn,
  type TsNode,
  typeNameOf,
} from "../typescript/mod.ts";
import { dataLiteral } from "./constants.ts";
import type { Generator } from "./generator.ts";
import { quote } from "./output.ts";
import {
  declaredNames,
  isIdentifier,
  parameterType,
  propKey,
} from "./props_type.ts";
import { code } from "./typescript.ts";

/** The name of a component's parameter: `props`, unless that means more. */
export function parameterName(g: Generator, component: Component): string {
  if (component.whole) return "props";
  return component.scope.has("props") || mergesDefaults(component)
    ? `${g.$}props`
    : "props";
}

/** Whether the body reads a `props` that must have the defaults in it. */
function mergesDefaults({ scope, reads, props }: Component): boolean {
  return !scope.has("props") && reads.has("props") &&
    props.some(({ node }) => node.default);
}

/** Writes the statements that come before a component's markup. */
export function prologue(g: Generator, component: Component): void {
  const { out } = g;
  const info = g.infoOf(component);
  const { sources } = awaitedIn(component.definition?.body.nodes ?? []);
  const parameter = parameterName(g, component);
  const field = (name: string) =>
    `${parameter}?.${isIdentifier(name) ? name : `[${quote(name)}]`}`;
  const inherited = inheritedNames(component);
  if (inherited) {
    out.line(
      `${parameter} = ${g.$}.ownProps(${parameter}, [${
        inherited.join(", ")
      }]);`,
    );
  }

  for (const { name, type } of component.props) {
    if (
      sources.has(name) ||
      (type && isPromise(textOf(g.analysis.text, type)))
    ) {
      out.line(`${g.$}.handled(${field(name)});`);
    }
  }
  for (const { name, required, type } of component.props) {
    if (!required) continue;
    const absent = takesUndefined(component, type?.ast)
      ? `!(${parameter} && ${quote(name)} in ${parameter})`
      : `${field(name)} === undefined`;
    out.line(`if (${absent}) ${g.$}.missing(${info}, ${quote(name)});`);
  }
  if (lendsScope(component)) {
    const attributes = { [scopeAttribute(g.analysis, component)]: "" };
    out.line(`const scoped = ${dataLiteral(attributes)} as {};`);
  }
  destructure(g, component, parameter);
  if (component.rest && onlySpreadsRest(component)) {
    const declared = dataLiteral(component.props.map(({ name }) => name));
    const shapes = g.constants.declare(`${g.$}.shapes(${declared})`);
    out.write("const ").copy(component.rest.name).write(
      ` = ${g.$}.readRest(${shapes}, ${parameter}) as unknown as ${g.$}.Rest<`,
    );
    parameterType(g, component);
    out.line(`, ${declaredNames(component)}>;`);
  }
  if (mergesDefaults(component)) {
    const defaulted = component.props.filter(({ node }) => node.default);
    const fields = defaulted.map(({ name }) =>
      localName(g, name) === name
        ? name
        : `${quote(name)}: ${localName(g, name)}`
    );
    out.line(`const props = { ...${parameter}, ${fields.join(", ")} };`);
  }
  for (const prop of component.props) {
    if (prop.node.where) where(g, prop, prop.node.where);
    repeatedType(g, prop);
  }
}

/** The props whose names every object has, such as `constructor`, in quotes. */
function inheritedNames({ props }: Component): string[] | undefined {
  const names = props.filter(({ name }) => name in Object.prototype);
  return names.length > 0 ? names.map(({ name }) => quote(name)) : undefined;
}

function isPromise(type: string): boolean {
  return /^(?:(?:Array|Vec)<|readonly )?Promise</.test(type);
}

/** Whether `undefined` may be a proper value of a type, and so not its absence. */
function takesUndefined(
  component: Component,
  type: TsNode | undefined,
): boolean {
  if (type?.type === "TSUnionType") {
    return type.types.some((one) => takesUndefined(component, one));
  }
  if (type?.type === "TSParenthesizedType") {
    return takesUndefined(component, type.typeAnnotation);
  }
  const name = typeNameOf(type);
  return /^TS(?:Undefined|Unknown|Any|Void|IndexedAccess|TypeQuery|Conditional)/
    .test(type?.type ?? "") ||
    name === "Renderable" ||
    component.typeParameters.some((parameter) => parameter.name.text === name);
}

function localName(g: Generator, prop: string): string {
  if (isIdentifier(prop) && !isReserved(prop)) return prop;
  return `${g.$}_${
    prop.replace(/[^\w]/g, (char) => `$${char.charCodeAt(0).toString(16)}`)
  }`;
}

function destructure(
  g: Generator,
  component: Component,
  parameter: string,
): void {
  const { out } = g;
  const { props, reads } = component;
  const rest = component.rest && reads.has(component.rest.name.text) &&
      !onlySpreadsRest(component)
    ? component.rest
    : undefined;
  const merges = mergesDefaults(component);
  const used = props.filter(({ name, node, repeated }) =>
    rest || reads.has(name) || node.where || (node.default && merges) ||
    differs(g, node.type, repeated?.type) ||
    (merges &&
      props.some((other) =>
        propsFields(component, other.node.default).some((field) =>
          fieldName(field) === name
        )
      ))
  );
  const children = component.impliesChildren && reads.has("children");
  if (used.length === 0 && !children && !rest) return;
  out.open("const {");
  for (const { name, node } of used) {
    propKey(g, node.name);
    if (localName(g, name) !== textOf(g.analysis.text, node.name)) {
      out.write(": ").map("name", node.name, localName(g, name));
    }
    if (node.default) {
      out.write(" = ");
      code(g, node.default, earlierProps(g, component, node.default));
    }
    out.line(",");
  }
  if (children) out.line("children,");
  // The rest never has `children`, even if a caller gives what the type does not allow.
  const dropsChildren = rest && !children &&
    !props.some(({ name }) => name === "children");
  if (dropsChildren) out.line(`children: ${g.$}_children,`);
  const isGeneric = rest && component.typeParameters.length > 0 &&
    typeNameOf(rest.type?.ast) === "HtmlAttributes";
  if (isGeneric) out.line(`...${g.$}rest`);
  else if (rest) out.write("...").copy(rest.name).line();
  const inherited = inheritedNames(component)?.join(" | ");
  out.close(inherited ? `} = ${parameter} as ${g.$}.Own<` : "}: ");
  parameterType(g, component);
  if (dropsChildren) out.write(" & { children?: unknown }");
  out.line(inherited ? `, ${inherited}>;` : ` = ${parameter};`);
  if (isGeneric) {
    // TypeScript cannot tell that every tag has the global attributes.
    out.write("const ").copy(rest.name).line(
      ` = ${g.$}rest as typeof ${g.$}rest & ${g.$}.Rest<${g.$}.GlobalAttributes, ${
        declaredNames(component)
      }>;`,
    );
  }
  if (rest) out.line(`${g.$}.dropUndefined(${rest.name.text});`);
}

function propsFields({ scope }: Component, value: Code | undefined) {
  return value?.ast && !scope.has("props")
    ? namesIn(value.ast).propsFields
    : [];
}

/** In a default, `props` is not built yet, so `props.a` reads the variable. */
function earlierProps(g: Generator, component: Component, value: Code): Edit[] {
  return propsFields(component, value).flatMap((field) => {
    const name = fieldName(field) ?? "";
    const listed = component.props.some((prop) => prop.name === name);
    return listed ? { span: field, text: localName(g, name) } : [];
  });
}

function where(
  g: Generator,
  { name }: PropInfo,
  condition: Code,
): void {
  const { out } = g;
  const info = g.infoOf(g.component);
  const source = quote(textOf(g.analysis.text, condition).replace(/\s+/g, " "));
  out.write("if (!(");
  code(g, condition);
  out.open(")) {")
    .line(
      `${g.$}.invalid(${info}, ${quote(name)}, ${
        localName(g, name)
      }, ${source});`,
    )
    .close("}").line();
}

function differs(
  g: Generator,
  listed: Code | undefined,
  repeated: Code | undefined,
): boolean {
  const { text } = g.analysis;
  return repeated !== undefined &&
    (!listed || textOf(text, listed) !== textOf(text, repeated));
}

/** Has TypeScript check a parameter that gives its prop another type. */
function repeatedType(
  g: Generator,
  { name, node, repeated, nullable }: PropInfo,
): void {
  const { out } = g;
  const type = repeated?.type;
  if (!type || !differs(g, node.type, type)) return;
  out.map("statement", type, () => {
    out.write(`${localName(g, name)} satisfies (`);
    code(g, type);
    out.write(name === "children" ? `) | ${g.$}.Html` : ")");
    out.write(nullable ? " | null | undefined" : "");
  }).line(";");
}
