/**
 * `deno task tables`: copies the runtime's list of void elements into the
 * editors' files that cannot import it, since they are C, Lua or JSON.
 *
 * @module
 */
import { VOID_ELEMENTS } from "@ruitl/runtime/tables";
import { inCheckout } from "./checkout.ts";

/** Each file, with the pattern that finds its list and the list's separator. */
const COPIES: [file: string, list: RegExp, separator: string][] = [
  ["editors/neovim/lua/ruitl/indent.lua", /(?<=VOID = " )[a-z ]+(?= ")/g, " "],
  [
    "editors/tree-sitter/src/scanner/elements.h",
    /(?<=#define VOID_ELEMENTS ")[a-z ]+/g,
    " ",
  ],
  [
    "editors/vscode/language-configuration.json",
    /(?<=<\(\?!\(\?:)[a-z|]+/g,
    "|",
  ],
];

/** The files whose list is out of date, with the text that each should have. */
export function outdatedCopies(): [file: string, text: string][] {
  return COPIES.flatMap(([file, list, separator]): [string, string][] => {
    const text = Deno.readTextFileSync(inCheckout(file));
    if (!text.match(list)) throw new Error(`${file} has no void elements`);
    const updated = text.replace(list, VOID_ELEMENTS.join(separator));
    return updated === text ? [] : [[file, updated]];
  });
}

if (import.meta.main) {
  for (const [file, text] of outdatedCopies()) {
    Deno.writeTextFileSync(inCheckout(file), text);
    console.log(file);
  }
}
