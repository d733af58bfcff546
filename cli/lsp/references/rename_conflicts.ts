/** The reasons why a rename would break something. @module */
import { hasErrors } from "@ruitl/compiler";
import {
  hidesBuiltIn,
  IMPLIED,
  isIdentifier,
  isReserved,
  PRELUDE,
  walk,
  walkScoped,
} from "@ruitl/compiler/editor";
import { basename } from "@std/path";
import { calleeOf, type Entity, nodesIn } from "../syntax/mod.ts";
import type {
  Snapshot,
  TemplateFile,
  TemplateFolder,
} from "../workspace/mod.ts";
import type { Occurrence } from "./occurrences.ts";

/** Why something cannot be given this name, if it cannot. */
export function renameConflict(
  name: string,
  entity: Entity | undefined,
  occurrences: readonly Occurrence[],
  snapshot: Snapshot,
): string | undefined {
  // A prop that is no variable is only ever a key, which may have hyphens.
  const isKey = entity?.prop && !isIdentifier(entity.prop.name);
  if (!isIdentifier(isKey ? name.replace(/(?<=.)-(?=.)/g, "_") : name)) {
    return `\`${name}\` is not a valid name`;
  }
  if (!entity) return;
  const files = new Set(
    occurrences.flatMap((one) => one.file ?? []),
  );
  // Code that does not parse hides its names, which would be left behind.
  const broken = [...files].find((file) =>
    hasErrors(file.template.diagnostics)
  );
  if (broken) return `fix the syntax errors in ${basename(broken.path)} first`;
  return entity.prop
    ? restConflict(name, entity, snapshot) ??
      propConflict(name, entity, occurrences)
    : componentConflict(name, entity, files, snapshot.folderOf(entity.file));
}

function componentConflict(
  name: string,
  { component }: Entity,
  files: ReadonlySet<TemplateFile>,
  folder: TemplateFolder,
): string | undefined {
  if (!/^\p{Lu}/u.test(name)) {
    return "the name of a component starts with a capital";
  }
  const [other] = component.isPrivate ? [] : folder.index.named(name);
  if (other) return `${other.path} already has a component \`${name}\``;
  for (const file of files) {
    const { top, freeTypes, components } = file.outline;
    const type = `${name}Props`;
    const taken = top.values.has(name) || components.some((one) =>
        one.name === name
      ) ||
        variablesIn(file).has(name)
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

/** A prop would capture the attribute of its name that a call passes on. */
function restConflict(
  name: string,
  { component, file: owner }: Entity,
  snapshot: Snapshot,
): string | undefined {
  if (!component.rest) return;
  if (component.rest.name.text === name) {
    return `\`${component.name}\` already has \`...${name}\``;
  }
  for (const file of snapshot.folderOf(owner).files.values()) {
    let passes = false;
    walk(file.template.declarations, (node) => {
      passes ||= node.kind === "call" &&
        node.arguments.some((one) => "name" in one && one.name.text === name) &&
        calleeOf({ file, snapshot }, node)?.component === component;
    });
    if (passes) {
      return `${
        basename(file.path)
      } already passes \`${name}\` to \`${component.name}\``;
    }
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
    walkScoped([declaration], file.outline.scope, {
      code: note,
      node(node) {
        if (node.kind === "call") names.add((node.namespace ?? node.name).text);
        if (node.kind === "for" && node.index) names.add(node.index.text);
      },
    });
  }
  return names;
}
