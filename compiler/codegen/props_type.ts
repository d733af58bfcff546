/** The exported type `NameProps`. @module */
import type { Component, PropInfo } from "../analyze/mod.ts";
import type { Code, Name, Prop } from "../syntax/mod.ts";
import { textOf } from "../source/mod.ts";
import { typeNameOf } from "../typescript/mod.ts";
import { doc } from "./doc.ts";
import type { Generator } from "./generator.ts";
import { code, primitiveFor } from "./typescript.ts";
import { quote } from "./output.ts";

/** Rust's bounds that say nothing in TypeScript. */
const MARKER_TRAITS: ReadonlySet<string> = new Set([
  "Clone",
  "Debug",
  "Display",
  "Send",
  "Sync",
]);

/** Writes the declaration of a component's props type. */
export function propsType(g: Generator, component: Component): void {
  const { out } = g;
  const { declaration, definition, whole, rest, isPrivate } = component;
  const name = `${component.name}Props`;
  const own = g.analysis.outline.top.types.get(name);
  if (own) {
    return void (own.exported || isPrivate ||
      out.line(`export type { ${name} };`));
  }
  doc(g, out, declaration, definition);
  out.write(isPrivate ? "" : "export ").write(
    whole || rest ? "type " : "interface ",
  );
  out.map("name", (declaration ?? definition)?.name as Name, name);
  typeParameters(g, component);
  if (whole) {
    out.write(" = ");
    wholeType(g, component, whole);
    return void out.line(";");
  }
  if (!rest && component.props.length === 0 && !component.impliesChildren) {
    return void out.line(" {}");
  }
  out.open(rest ? " = {" : " {");
  for (const prop of component.props) field(g, prop);
  if (component.impliesChildren) {
    out.line(`children?: ${g.$}.Html | undefined;`);
  }
  out.close("}");
  if (rest) restType(g, component, rest);
  out.line();
}

function restType(
  g: Generator,
  component: Component,
  { type }: Prop,
): void {
  // TypeScript could not infer a type parameter through `Rest`.
  if (
    type &&
    component.typeParameters.some(({ name }) =>
      name.text === typeNameOf(type.ast)
    )
  ) {
    g.out.write(" & ");
    code(g, type);
    return void g.out.write(";");
  }
  g.out.write(` & ${g.$}.Rest<`);
  if (type) code(g, type);
  else g.out.write(`${g.$}.HtmlAttributes`);
  g.out.write(
    `, ${declaredNames(component)}>;`,
  );
}

/** The names of a component's declared props, as a union type. */
export function declaredNames({ props }: Component): string {
  return props.map(({ name }) => quote(name)).join(" | ") || "never";
}

/** Whether a prop's name can stand without quotes, as a key or after a dot. */
export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

/** Writes a prop's name as the key of an object or a type. */
export function propKey({ out, analysis }: Generator, name: Name): void {
  const hyphenated = !isIdentifier(name.text) &&
    textOf(analysis.text, name) === name.text;
  if (hyphenated) {
    out.map("name", name, () => out.write('"').copy(name).write('"'));
  } else out.copy(name);
}

/** Writes the type of a component's parameter. */
export function parameterType(g: Generator, component: Component): void {
  const name = `${component.name}Props`;
  if (component.whole && g.analysis.outline.top.types.has(name)) {
    return wholeType(g, component, component.whole);
  }
  const names = component.typeParameters.map((parameter) =>
    parameter.name.text
  );
  g.out.write(names.length > 0 ? `${name}<${names.join(", ")}>` : name);
}

/** Writes `<T extends Bound, U>`, if the component is generic. */
export function typeParameters(
  g: Generator,
  { typeParameters }: Component,
): void {
  if (typeParameters.length === 0) return;
  g.out.write("<").list(typeParameters, (parameter) => {
    g.out.copy(parameter.name);
    const bounds = parameter.bounds.filter(({ ast }) => {
      const name = typeNameOf(ast) ?? "";
      return !(MARKER_TRAITS.has(name) &&
        g.analysis.outline.freeTypes.has(name));
    });
    bounds.forEach((bound, i) => {
      g.out.write(i === 0 ? " extends " : " & ");
      if (bounds.length > 1) operand(g, bound);
      else code(g, bound);
    });
    if (!parameter.default) return;
    g.out.write(" = ");
    code(g, parameter.default);
  }).write(">");
}

function wholeType(g: Generator, component: Component, whole: Code): void {
  if (!component.impliesChildren) return code(g, whole);
  operand(g, whole);
  g.out.write(' & ("children" extends keyof ');
  operand(g, whole, /Function|Constructor|Conditional|Union|Intersection/);
  g.out.write(` ? unknown : { children?: ${g.$}.Html })`);
}

function field(g: Generator, prop: PropInfo): void {
  const { out } = g;
  doc(g, out, prop.node);
  propKey(g, prop.node.name);
  out.write(prop.required ? ": " : "?: ");
  propType(g, prop);
  // Every object has these, so to TypeScript a call that leaves one out still gives it.
  if (!prop.required && prop.name in Object.prototype) {
    out.write(` | globalThis.Object[${quote(prop.name)}]`);
  }
  out.line(";");
}

function propType(g: Generator, prop: PropInfo): void {
  const { type } = prop;
  if (!type) g.out.write(prop.inferred ?? "unknown");
  else if (!prop.required) operand(g, type, /Function|Constructor|Conditional/);
  else code(g, type);
  // A body is Html, even where children are declared as a string.
  if (prop.name === "children" && type && isString(g, type)) {
    g.out.write(` | ${g.$}.Html`);
  }
  if (prop.nullable) g.out.write(" | null");
  // Under `exactOptionalPropertyTypes`, `?` alone would not allow this.
  if (!prop.required) g.out.write(" | undefined");
}

function isString(g: Generator, type: Code): boolean {
  const source = textOf(g.analysis.text, type).replace(/^&/, "");
  return (primitiveFor(source, g.analysis.outline) ?? source) === "string";
}

/** Writes a type, in parentheses if an operator beside it would bind tighter. */
function operand(
  g: Generator,
  type: Code,
  loose = /Function|Constructor|Conditional|Union/,
): void {
  const wrap = loose.test(type.ast?.type ?? "");
  g.out.write(wrap ? "(" : "");
  code(g, type);
  g.out.write(wrap ? ")" : "");
}
