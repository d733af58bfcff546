/**
 * Finds the fields and literals of a type that an error names, to suggest one.
 * TypeScript's own suggestions miss typos as plain as `nmae`. A type is found
 * only if the message spells it out, or exactly one of the modules declares it.
 *
 * @module
 */
import {
  type Goal,
  readTypeScript,
  type TsNode,
} from "../../typescript/mod.ts";

/** As much of an object type, an enum, a union or a literal as is read here. */
interface Shape {
  members?: { key?: TsNode; id?: TsNode }[];
  types?: Shape[];
  literal?: { value?: unknown };
}

/** The fields of an object type, or the members of `typeof` an enum. */
export function fieldsOf(type: string, modules: readonly string[]): string[] {
  const members = shapeOf(type, modules)?.members ?? [];
  return members.flatMap(({ id, key = id }) =>
    key?.type === "Identifier" ? key.name : []
  );
}

/** The strings that a union of literals allows. */
export function stringsOf(type: string, modules: readonly string[]): string[] {
  const shape = shapeOf(type, modules);
  return (shape?.types ?? [shape]).flatMap((one) =>
    typeof one?.literal?.value === "string" ? one.literal.value : []
  );
}

/** Many errors name one type, and each search reads every module. */
const known = new WeakMap<readonly string[], Map<string, Shape | undefined>>();

function shapeOf(type: string, modules: readonly string[]): Shape | undefined {
  const shapes = known.get(modules) ?? new Map();
  known.set(modules, shapes);
  if (!shapes.has(type)) shapes.set(type, findShape(type, modules));
  return shapes.get(type);
}

function findShape(
  type: string,
  modules: readonly string[],
): Shape | undefined {
  const [, isEnum, name] = /^(typeof )?(\w+)(?:<.*>)?$/.exec(type) ?? [];
  if (!name) return shapeAt(type, 0, "type");
  const before = new RegExp(
    isEnum
      ? `^(?:export )?(?=enum ${name}\\b)`
      : `^(?:export )?(?:interface|type) ${name}(?:<[^>]*>)?\\s*(?:=|(?=\\{))`,
    "m",
  );
  const found = [...new Set(modules)].flatMap((text) => {
    const match = before.exec(text);
    return match ? { text, at: match.index + match[0].length } : [];
  });
  if (found.length !== 1) return;
  return shapeAt(found[0].text, found[0].at, isEnum ? "declaration" : "type");
}

function shapeAt(text: string, at: number, goal: Goal): Shape | undefined {
  const piece = readTypeScript(text, at, goal);
  return typeof piece === "object" && "ast" in piece
    ? piece.ast as Shape
    : undefined;
}
