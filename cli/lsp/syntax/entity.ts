/** Components and props: finding them by name, and showing them. @module */
import type { Call, Name, Prop, Reference } from "@ruitl/compiler";
import { type RestAttributes, restAttributesOf } from "@ruitl/compiler/check";
import {
  type Component,
  docCommentAt,
  type PropInfo,
  referenceOf,
  textOf,
} from "@ruitl/compiler/editor";
import type { MarkupContent } from "vscode-languageserver/node";
import type { Snapshot, TemplateFile } from "../workspace/mod.ts";

/** A component, or with `prop`, one of its props. */
export interface Entity {
  file: TemplateFile;
  component: Component;
  prop?: PropInfo;
}

/** A template, and what it can see. */
export interface View {
  file: TemplateFile;
  snapshot: Snapshot;
  /** The components that it takes from modules, once TypeScript has found them. */
  imported?: ReadonlyMap<Reference, Entity>;
}

/** Whether a name could be a component's. One all in capitals is a constant's. */
export function isComponentName(name: string): boolean {
  return /^\p{Lu}.*\p{Ll}/u.test(name);
}

/** The component that a reference in a file means, unless it is ambiguous. */
export function resolve(
  { file: from, snapshot, imported }: View,
  reference: Reference | undefined,
): Entity | undefined {
  if (!reference) return;
  const folder = snapshot.folderOf(from);
  const [found, other] = folder.index.resolve(folder.nameOf(from), reference);
  if (!found || other) return imported?.get(reference);
  const file = folder.files.get(found.path);
  const component = file?.outline.components
    .find(({ name }) => name === found.signature.name);
  return file && component && { file, component };
}

export function calleeOf(view: View, call: Call): Entity | undefined {
  const { outline } = view.file;
  const { namespace, name } = call;
  const via = outline.top.values.get((namespace ?? name).text)?.import;
  if (!via || outline.localCalls.has(call)) {
    return resolve(view, referenceOf(call, outline));
  }
  const exported = namespace ? name.text : via.binding.imported;
  return resolve(view, `${via.from.path.text}#${exported}`);
}

export function propOf(
  owner: Entity | undefined,
  name: string,
): Entity | undefined {
  const prop = owner?.component.props.find((one) => one.name === name);
  return owner && prop && { ...owner, prop };
}

/** The attributes of HTML that a component takes through its rest props. */
export function attributesOf(
  { file, component }: Entity,
): RestAttributes | undefined {
  return restAttributesOf(file.template, component);
}

/** Its name where it is defined. */
export function nameOf({ component, prop }: Entity): Name {
  return prop?.node.name ??
    (component.definition ?? component.declaration)?.name as Name;
}

/** A prop's type as it is written. */
export function typeOf(file: TemplateFile, prop: PropInfo): string {
  const written = prop.node.type && textOf(file.text, prop.node.type);
  return oneLine(written ?? prop.inferred ?? "unknown");
}

/** `name?: Type = default`. */
export function propLabel(file: TemplateFile, prop: PropInfo): string {
  const { question, default: value } = prop.node;
  return `${textOf(file.text, prop.node.name)}${question ? "?" : ""}: ${
    typeOf(file, prop)
  }` +
    (value ? ` = ${oneLine(textOf(file.text, value))}` : "");
}

/** `...name: Type`. */
export function restLabel(file: TemplateFile, { name, type }: Prop): string {
  const written = type ? oneLine(textOf(file.text, type)) : "HtmlAttributes";
  return `...${name.text}: ${written}`;
}

/** The label of each thing that a component takes. */
export function parameterLabels({ file, component }: Entity): string[] {
  const { whole, props, impliesChildren, rest } = component;
  return [
    ...whole ? [`props: ${oneLine(textOf(file.text, whole))}`] : [],
    ...props.map((prop) => propLabel(file, prop)),
    ...impliesChildren ? ["children?: Html"] : [],
    ...rest ? [restLabel(file, rest)] : [],
  ];
}

/** `Name<T>`. */
export function headOf({ file, component }: Entity): string {
  const list = component.typeParameters.map((one) => textOf(file.text, one));
  return component.name + (list.length > 0 ? `<${list.join(", ")}>` : "");
}

/** The comment above it. */
export function docOf({ file, component, prop }: Entity): string {
  const nodes = prop
    ? [prop.node]
    : [component.definition, component.declaration];
  return nodes.map((node) => node && docCommentAt(file.template, node.start))
    .find(Boolean) ?? "";
}

/** Its declaration and its comment. */
export function describe(entity: Entity): MarkupContent {
  const { file, prop } = entity;
  const where = prop?.node.where;
  const code = prop
    ? propLabel(file, prop) +
      (where ? ` where ${textOf(file.text, where)}` : "")
    : declarationOf(entity);
  const value = `\`\`\`ruitl\n${code}\n\`\`\`\n${docOf(entity)}`.trim();
  return { kind: "markdown", value };
}

function declarationOf(entity: Entity): string {
  const labels = parameterLabels(entity);
  const list = labels.join(", ").length > 50
    ? `\n  ${labels.join(",\n  ")},\n`
    : labels.join(", ");
  const keyword = entity.component.isPrivate ? "private ruitl" : "ruitl";
  return `${keyword} ${headOf(entity)}(${list})`;
}

function oneLine(text: string): string {
  return text.replace(/\s*\n\s*/g, " ");
}
