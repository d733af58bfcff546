/** The reasons why a rename would break something. @module */
import { hasErrors } from "@ruitl/compiler";
import {
  hidesBuiltIn,
  IMPLIED,
  isReserved,
  PRELUDE,
  walkScoped,
} from "@ruitl/compiler/editor";
import { basename } from "@std/path";
import type { Entity } from "../syntax/entity.ts";
import { codeInHead, nodesIn } from "../syntax/cursor.ts";
import type { TemplateFolder } from "../workspace/snapshot.ts";
import type { TemplateFile } from "../workspace/template_file.ts";
import type { Occurrence } from "./occurrences.ts";

const NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** Why something cannot be given this name, if it cannot. */
export function renameConflict(
  name: string,
  entity: Entity | undefined,
  occurrences: readonly Occurrence[],
  folder: TemplateFolder,
): string | undefined {
  if (!NAME.test(name)) return `\`${name}\` is not a valid name`;
  if (!entity) return;
  const files = new Set(
    occurrences.flatMap((one) => one.inTemplate?.file ?? []),
  );
  // Code that does not parse hides its names, which would be left behind.
  const broken = [...files].find((file) =>
    hasErrors(file.template.diagnostics)
  );
  if (broken) return `fix the syntax errors in ${basename(broken.path)} first`;
  return entity.prop
    ? propConflict(name, entity, occurrences)
    : componentConflict(name, files, folder);
}

function componentConflict(
  name: string,
  files: ReadonlySet<TemplateFile>,
  folder: TemplateFolder,
): string | undefined {
  if (!/^\p{Lu}/u.test(name)) {
    return "the name of a component starts with a capital";
  }
  const [other] = folder.index.named(name);
  if (other) return `${other.path} already has a component \`${name}\``;
  for (const file of files) {
    const { top, freeTypes } = file.outline;
    const type = `${name}Props`;
    const taken = top.values.has(name) || variablesIn(file).has(name)
      ? name
      : (top.types.has(type) || freeTypes.has(type)) && type;
    if (taken) return `${basename(file.path)} already uses \`${taken}\``;
  }
  if (hidesBuiltIn(name)) return `\`${name}\` is built in`;
}

function propConflict(
  name: string,
  { file, component, prop }: Entity,
  occurrences: readonly Occurrence[],
): string | undefined {
  if (prop?.name === "children") return "a body always arrives as `children`";
  if (component.props.some((one) => one.name === name)) {
    return `\`${component.name}\` already has a prop \`${name}\``;
  }
  if (IMPLIED.has(name)) return `every component has its own \`${name}\``;
  if (isReserved(name) && occurrences.some(({ role }) => role === "variable")) {
    return `\`${name}\` is a reserved word; read the prop as ` +
      `\`props.${prop?.name}\` first`;
  }
  if (variablesIn(file, component.name).has(name)) {
    const what = PRELUDE.has(name) ? "the built-in" : "the name";
    return `\`${component.name}\` already uses ${what} \`${name}\``;
  }
}

/** The variables that a file, or one component of it, binds or reads. */
function variablesIn(file: TemplateFile, only?: string): Set<string> {
  const names = new Set<string>();
  const note: Parameters<typeof walkScoped>[2]["code"] = (code) => {
    const fields = new Set<unknown>();
    for (const node of nodesIn(code)) {
      if (node.type === "MemberExpression" && !node.computed) {
        fields.add(node.property);
      } else if (
        node.type === "Property" && !node.computed && !node.shorthand
      ) {
        fields.add(node.key);
      } else if (node.type === "Identifier" && !fields.has(node)) {
        names.add(node.name);
      }
    }
  };
  for (const declaration of file.template.declarations) {
    if (only && !("name" in declaration && declaration.name.text === only)) {
      continue;
    }
    const { scope } = file.outline;
    for (const code of codeInHead(declaration)) note(code, scope);
    if (declaration.kind !== "ruitl") continue;
    walkScoped(declaration.body.nodes, scope, {
      code: note,
      node(node) {
        if (node.kind === "call") names.add((node.namespace ?? node.name).text);
        if (node.kind === "for" && node.index) names.add(node.index.text);
      },
    });
  }
  return names;
}
