/** Completion, and the details of the item that is selected. @module */
import {
  type CancellationToken,
  type CompletionContext,
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
} from "vscode-languageserver/node";
import type { Query } from "../query/mod.ts";
import { wordAt } from "../workspace/mod.ts";
import { LETTERS_FOR_IMPORTS } from "./auto_imports.ts";
import { suggest } from "./suggest.ts";
import { itemOf, type Suggestion } from "./suggestion.ts";

/** The characters that make an editor ask for completions. */
export const TRIGGERS = [".", "@", "<", "/", "(", '"'];

/** Answers completion requests, and keeps the latest list for `resolve`. */
export class Completer {
  #latest = { id: 0, suggestions: [] as Suggestion[] };

  async complete(
    query: Query,
    offset: number,
    context: CompletionContext | undefined,
  ): Promise<CompletionList> {
    const suggestions = (await suggest(query, offset))
      .filter((one) => fitsTrigger(one, context?.triggerCharacter));
    const { id } = this.#latest = { id: this.#latest.id + 1, suggestions };
    const items = suggestions.map((one, index) => ({
      ...itemOf(one, query),
      data: one.details && [id, index],
    }));
    // The names that need an import come only once more has been typed.
    const { start } = wordAt(query.file.text, offset);
    return { isIncomplete: offset - start < LETTERS_FOR_IMPORTS, items };
  }

  async resolve(
    item: CompletionItem,
    token: CancellationToken,
  ): Promise<CompletionItem> {
    const { id, suggestions } = this.#latest;
    const suggestion = item.data?.[0] === id && suggestions[item.data[1]];
    return { ...item, ...suggestion && await suggestion.details?.({ token }) };
  }
}

/**
 * Keeps what a trigger character can start, so that `a <` or `f(` opens no
 * list.
 */
function fitsTrigger(
  { kind, label }: Suggestion,
  trigger: string | undefined,
): boolean {
  const { Field, Property, Value, Unit, Constant, File, Folder } =
    CompletionItemKind;
  const isOneOf = (...kinds: CompletionItemKind[]) =>
    !!kind && kinds.includes(kind);
  if (trigger === "(") return isOneOf(Field);
  if (trigger === "<") return isOneOf(Property);
  if (trigger === "/") return label.startsWith("/") || isOneOf(File, Folder);
  if (trigger === '"') return isOneOf(Value, Unit, Constant, File, Folder);
  return true;
}
