/**
 * Single characters that are missing, spare or wrong, a rule for each. The
 * parser often stumbles only lines later, so a rule finds the place by its
 * looks and its indentation. None is certain.
 *
 * @module
 */
import { isVoidElement } from "@ruitl/runtime/tables";
import { didYouMean } from "../diagnostics/mod.ts";
import { outermost } from "../source/mod.ts";
import type { SyntaxRule } from "./finder.ts";

const NEEDS_BRACE = "this head needs a `{` to open its block";

/** The first rule that removes the most errors is used. */
export const TYPO_RULES: readonly SyntaxRule[] = [
  {
    pattern:
      /(?=-|$)(?<=<!--(?:(?!-->).){0,500}?)(?:(?<!-)->|-- >|--$|(?<!>)$)/,
    message: "this comment is never closed",
    to: "-->",
    help: "end it with `-->`",
  },
  {
    pattern: /\{ ?\/\/ ?(?<text>[^\n{}]*?) ?\}/,
    message: "a `//` comment runs to the end of its line, past the `}`",
    to: "{/* $<text> */}",
  },
  {
    pattern:
      /(?<=<[a-z][^<>]{0,1000}\w=(?:"[^"\n]*"|\{[^{}\n]*\}))(?<next>[^\s/>"}](?=[^<>\n]*<)|<(?=\/))/,
    message: "this tag is never closed",
    to: ">$<next>",
    help: "end it with `>`",
  },
  {
    pattern:
      /(?<=\w=")(?<before>[^"\n<>=]*)"(?<inner>[^"\n<>=]+)"(?<after>[^"\n<>=]*)(?=")/,
    message: "a quote ends the value that it is in",
    to: "$<before>&quot;$<inner>&quot;$<after>",
  },
  {
    pattern: /(?<=[\s({,])'(?<text>[^'"\n]*\w'\w[^'"\n]*)'/,
    message: "this apostrophe is a quote, and ends the string",
    to: '"$<text>"',
  },
  {
    pattern: /<(?<slash>\/?) +(?<name>[a-z][a-z\d]*)(?=>| [\w-]+=)/,
    message: "no space may come before a tag's name",
    to: "<$<slash>$<name>",
  },
  {
    pattern: /(?<=,\n[ \t]*)\{$/,
    message: "the list before this `{` is never closed",
    to: ") {",
  },
  {
    pattern:
      /(?<=^[ \t]*\})\}$|(?<=<[a-z][^<>]{0,1000}\})\}(?=[\s/>])|(?<=\))\)(?= \{$)/,
    message: "this bracket closes nothing",
    to: "",
  },
  {
    pattern: /(?<=\w: |= |\{)(?<text>"[^"\n]{0,200}") (?=[a-z][\w.]*[,;)}])/,
    message: "a string and a value are joined with `+`",
    to: "$<text> + ",
  },
  {
    pattern:
      /(?<=[=:(,] ?)(?<quote>["'])(?<text>[^"'\n]{0,200})(?!\k<quote>)["'](?=[\s/>,)}])/,
    message: "these quotes do not match",
    to: "$<quote>$<text>$<quote>",
  },
  {
    pattern: /(?<text>"(?<=^[^"\n]{0,200}")[^"\n]{0,200})(?= \{$)/,
    message: "this quote is never closed",
    to: '$<text>"',
  },
  {
    pattern: /(?<value>\{[\w$.?]+)[)\]]/,
    message: "this value ends with the wrong bracket",
    to: "$<value>}",
  },
  {
    pattern: /(?<=^[ \t]*)[)\]]$/,
    message: "a block ends with `}`",
    to: "}",
  },
  {
    pattern: /<(?:\\(?<a>[a-z][a-z\d]*)|(?<b>[a-z][a-z\d]*)\/)>/,
    message: "an end tag starts with `</`",
    to: ({ a, b }) => isVoidElement(a ?? b) ? undefined : `</${a ?? b}>`,
  },
  {
    // Text on the lines below would be read as more attributes.
    pattern:
      /<(?<tag>[a-z][a-z\d-]*(?:\s+[\w:@-]+=(?:"[^"\n]*"|\{[^\n]*\})){1,30})(?=\n[ \t]*[A-Z{])/,
    message: "this tag is never closed",
    to: ({ tag }) => ({ tag: `${tag}>` }),
    help: "end it with `>`",
  },
  {
    pattern:
      /(?<=^(?<indent>[ \t]*)(?:\} )?)(?<head>(?:if|else if|for .{1,80} (?:in|of)|match|await|catch|slot|fragment) [^\n{]*[^\s{>:]|else|pending|catch|(?:@|(?:private )?ruitl )[A-Z].*\)|\))[ \t]*$(?=\n+\k<indent>[ \t]+\S)/,
    message: NEEDS_BRACE,
    to: "$<head> {",
    help: "add `{` at the end of the line",
  },
  {
    pattern:
      /(?<head>@[A-Z][\w.]*\((?<list>…)\)|(?<=^[ \t]*)slot \w+|(?<=^[ \t]*)(?:if|for) [^\n{<]{0,200}[^\s{<](?= +[<@][A-Za-z])) +(?=(?!\{ )[^\s}].{0,500} \}$)/,
    message: NEEDS_BRACE,
    to: "$<head> { ",
    help: "add `{` after it",
  },
  {
    pattern: /(?<=^[ \t]*)(?<word>else|pending|catch)(?=.* \{$)(?<!\}\s*\w+)/,
    message: "the block before this is never closed",
    to: "} $<word>",
  },
  {
    pattern:
      /(?<=^[ \t]*|>)(?<tag>[a-z][a-z\d-]*(?: [\w:@-]+(?:="[^"\n]*"|=?\{[^\n<>]*?\})?| \{\.\.\.\w+\}){0,20}>)/,
    message: "this start tag has no `<`",
    to: "<$<tag>",
    help: "add `<` before its name",
  },
  {
    pattern: /(?<!<)\/(?<name>[a-z][a-z\d-]*)>/,
    message: "this end tag has no `<`",
    to: "</$<name>>",
  },
  {
    pattern:
      /(?<=^(?<indent>[ \t]*))<(?<name>[a-z][a-z\d-]*)>$(?!\n+\k<indent>[ \t])(?<=[ \t]\S.*\n.*)/,
    message: "this end tag has no `/`, and so starts another element",
    to: ({ name }) => isVoidElement(name) ? undefined : `</${name}>`,
  },
  {
    pattern: /<(?<name>[a-z\d]+?)(?=(?:class|href|id|name|src|style|type)=)/,
    message: "a space must follow a tag's name",
    to: "<$<name> ",
    help: "add one before the attribute",
  },
  {
    pattern:
      /(?<=\s)(?<name>[a-z][\w-]*)(?="[^\s>]|\{)(?<=<[a-z](?:[^<>"]|"[^"<>]*"){0,500})/,
    message: "an attribute's value follows `=`",
    to: "$<name>=",
  },
  {
    pattern: /<!(?<word>DOCTYPE|doctype) html$/,
    message: "this tag is never closed",
    to: "<!$<word> html>",
  },
  {
    pattern:
      /(?<![\w$.{])(?<code>[A-Za-z_$][\w$.?]*(?:\([^()\n]*\))?)\}(?<!\{(?:[^\s{}][^{}\n]{0,200})?\})/,
    message: "this value has no `{`",
    to: "{$<code>}",
  },
  {
    pattern:
      /(?<=\w=)(?<value>\{(?:[^{}<>\n]|\{[^{}\n]*\}){1,200}?)(?=\s*\/?(?<!=)>)/,
    message: "this brace is never closed",
    to: "$<value>}",
  },
  {
    pattern: /\$\{(?<code>[\w$.()]+)(?=`)/,
    message: "this `${` is never closed",
    to: "${$<code>}",
  },
  {
    pattern: /(?<=\w: )(?<text>"[^"\n]*?)(?=, [\w-]+: ")/,
    message: "this quote is never closed",
    to: '$<text>"',
  },
  {
    pattern:
      /(?<=\s[\w-]+=)(?<text>"[^"\n<>]{0,200}?)(?= [\w-]+=\{| ?\/?>|(?<!")$)/,
    message: "this quote is never closed",
    to: '$<text>"',
  },
  {
    pattern: /(?<=\s[\w-]+=)(?<text>[^\s"'{<>=][^"\n<>=]{0,200}")(?=[\s/>])/,
    message: "this value has no opening quote",
    to: '"$<text>',
  },
  {
    pattern:
      /(?<text>`(?<=^[^`\n]{0,200}`)(?![^\n]{0,200}`)(?:[^{}`\n]|\{[^{}\n]*\}){0,200}?)(?=[,;]$|\)?\}|\)(?: \{)?$)/,
    message: "this backtick is never closed",
    to: "$<text>`",
  },
  {
    pattern:
      /(?<=: |= |=\{)(?<text>[^\s`]{1,200}`)(?<=^[^`\n]{0,400}`)(?![^\n]{0,200}`)/,
    message: "this template literal has no opening backtick",
    to: "`$<text>",
  },
  {
    pattern: /(?<name>@[A-Z]\w*) (?=[\w-]+: .{0,500}\))/,
    message: "a call's arguments start with `(`",
    to: "$<name>(",
  },
  {
    pattern: /(?<=[\s({[])\.\.(?=[A-Za-z])/,
    message: "a spread has three dots",
    to: "...",
  },
  {
    // The next line is no deeper, so the bracket was not meant to stay open.
    pattern:
      /(?<=^(?<indent>[ \t]+))(?<code>[\w."{].{0,200}[^\s,])(?=,\n(?!\k<indent>[ \t]))/,
    message: "a bracket on this line is never closed",
    to({ code }) {
      const opener = outermost(code).match(/[([{](?!_*[)\]}])/g)?.at(-1);
      return opener && code + [")", "]", " }"]["([{".indexOf(opener)];
    },
  },
  {
    pattern: /(?<=^[ \t]*)\/ (?=\S)/,
    message: "a comment starts with two slashes",
    to: "// ",
  },
  {
    pattern: /(?<=^[ \t]*)(?<word>[a-z]{4,6})(?= \w+ = | [A-Z]\w*\()/,
    message: "this keyword is misspelt",
    to: ({ word }) => didYouMean(word, ["const", "ruitl"]),
  },
];
