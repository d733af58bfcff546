// Runs the grammar in VS Code's own engine, beside the grammars that it embeds.
import oniguruma from "npm:vscode-oniguruma@2.0.1";
import textmate from "npm:vscode-textmate@9.3.2";
import css from "npm:tm-grammars@1.32.22/grammars/css.json" with {
  type: "json",
};
import javascript from "npm:tm-grammars@1.32.22/grammars/javascript.json" with {
  type: "json",
};
import typescript from "npm:tm-grammars@1.32.22/grammars/typescript.json" with {
  type: "json",
};
import { grammar } from "./mod.ts";

const wasm = import.meta.resolve(
  "npm:vscode-oniguruma@2.0.1/release/onig.wasm",
);
await oniguruma.loadWASM(await Deno.readFile(new URL(wasm)));

const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar(scope) {
    const found = [grammar, typescript, javascript, css].find((g) =>
      g.scopeName === scope
    );
    return Promise.resolve(
      found && textmate.parseRawGrammar(JSON.stringify(found), "_.json"),
    );
  },
});
const loaded = (await registry.loadGrammar(grammar.scopeName))!;

/** The scopes of each character of `text`, outermost first and without the grammar's own. */
export function scopesOf(text: string): string[][] {
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = loaded.tokenizeLine(line, state);
    state = ruleStack;
    return Array.from({ length: line.length + 1 }, (_, column) => {
      const token = tokens.findLast(({ startIndex }) => startIndex <= column)!;
      return token.scopes.slice(1);
    });
  });
}
