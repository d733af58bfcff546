/** Two requests of our own, with which an extension helps as markup is typed. @module */
import {
  RequestType,
  type TextDocumentPositionParams,
} from "vscode-languageserver/node";
import type { Query } from "../query/mod.ts";
import { isInMarkup, openElementAt } from "../syntax/mod.ts";

/** What to put in after the `>` or the `</` that was just typed. */
export const CLOSING_TAG = new RequestType<
  TextDocumentPositionParams,
  string | null,
  void
>("ruitl/closingTag");

/** Whether an element could start at a position. */
export const IS_MARKUP = new RequestType<
  TextDocumentPositionParams,
  boolean,
  void
>("ruitl/isMarkup");

export function closingTag(
  { file }: Query,
  offset: number,
): string | undefined {
  const { text } = file;
  if (text.endsWith("</", offset)) {
    const name = openElementAt(file, offset - 2)?.name.text;
    return name && !/^[\w>]/.test(text.slice(offset)) ? `${name}>` : undefined;
  }
  const element = openElementAt(file, offset);
  if (element?.startTag.end !== offset || text[offset - 1] !== ">") return;
  const endTag = `</${element.name.text}>`;
  // Someone who types the `>` of a whole element again wants no second end tag.
  const errorsWith = (added: string) =>
    file.withEdit({ start: offset, end: offset }, added)
      .template.diagnostics.length;
  return errorsWith(endTag) > errorsWith("") ? undefined : endTag;
}

export function isMarkup({ file }: Query, offset: number): boolean {
  return isInMarkup(file, offset);
}
