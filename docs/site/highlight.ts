/** Colours code with Shiki, and `.ruitl` with the grammar that VS Code uses. */
import { createHighlighter, type LanguageRegistration } from "npm:shiki@4.6.1";
import { grammar } from "../../editors/vscode/grammar/mod.ts";

const THEMES = { light: "github-light-default", dark: "github-dark-default" };
const LANGUAGES = "css html js json lua sh toml ts tsx xml yaml".split(" ");
const DECLARATION = /^(private |ruitl [A-Z]|component |import |export )/m;

const highlighter = await createHighlighter({
  themes: Object.values(THEMES),
  langs: [...LANGUAGES, { ...grammar, name: "ruitl" } as LanguageRegistration],
});

/** A `<pre>` for the code. A language that is not loaded gets no colours. */
export function highlight(code: string, language: string): string {
  const isKnown = highlighter.getLoadedLanguages().includes(language);
  // Many examples are only a part of a component's body.
  const isBody = language === "ruitl" && !DECLARATION.test(code);
  return highlighter.codeToHtml(code, {
    lang: isKnown ? language : "text",
    themes: THEMES,
    grammarContextCode: isBody ? "ruitl Example() {\n" : undefined,
    defaultColor: "light-dark()",
    // By default a slow machine would leave the end of a line uncoloured.
    tokenizeTimeLimit: 0,
  });
}
