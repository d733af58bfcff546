import type { TsNode } from "../typescript/nodes.ts";
import { readTypeScript } from "../typescript/read.ts";

/**
 * The fields of an object type that a message spells out, or that one of the
 * modules declares by itself. TypeScript's own guesses miss such plain slips as
 * `nmae`, and it never lists what there is. Gives none where it cannot be sure.
 */
export function fieldsOf(type: string, modules: readonly string[]): string[] {
  if (type.startsWith("{")) return fieldsAt(type, 0);
  if (type.startsWith("typeof ")) return membersOfEnum(type.slice(7), modules);
  const name = /^(\w+)(?:<.*>)?$/.exec(type)?.[1];
  if (!name) return [];
  const opening = new RegExp(
    `^(?:export )?(?:interface|type) ${name}(?:<[^>]*>)?\\s*(?:=\\s*)?(?=\\{)`,
    "m",
  );
  const found = [...new Set(modules)].flatMap((text) => {
    const match = opening.exec(text);
    return match ? [fieldsAt(text, match.index + match[0].length)] : [];
  });
  return found.length === 1 ? found[0] : [];
}

function fieldsAt(text: string, at: number): string[] {
  const piece = readTypeScript(text, at, "type");
  if (typeof piece !== "object" || !("ast" in piece)) return [];
  const { members = [] } = piece.ast as { members?: { key?: TsNode }[] };
  return members.flatMap(({ key }) =>
    key?.type === "Identifier" ? key.name : []
  );
}

function membersOfEnum(name: string, modules: readonly string[]): string[] {
  const text = modules.find((one) => one.includes(`enum ${name} {`));
  const piece = text &&
    readTypeScript(text, text.indexOf(`enum ${name} {`), "declaration");
  if (typeof piece !== "object" || !("ast" in piece)) return [];
  const { members = [] } = piece.ast as { members?: { id: TsNode }[] };
  return members.flatMap(({ id }) => id.type === "Identifier" ? id.name : []);
}
