/** Reads a prop's name, which may have hyphens or quotes. @module */
import type { Name } from "../syntax/mod.ts";
import type { Cursor } from "./cursor.ts";
import { stringLiteral } from "./string.ts";

const HYPHENATED =
  /[\p{ID_Start}_$][\p{ID_Continue}$]*(?:-[\p{ID_Continue}$]+)*/uy;

/** Reads the name of a prop, an argument or a slot: `title`, `hx-post` or `"@click"`. */
export function propName(p: Cursor): Name | undefined {
  return p.name(HYPHENATED) ?? stringLiteral(p);
}
