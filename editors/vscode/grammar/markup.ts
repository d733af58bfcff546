// A component's body: tags, values, comments and statements. The tags take HTML's own scope
// names, so that every theme colours them as it does in an .html file.
import { arms, blockParts, blocks } from "./blocks.ts";
import {
  captures,
  COMMENT,
  COMMENTS,
  EMBEDDED,
  include,
  KEYWORD,
  OPEN_BRACE,
  re,
  type Rule,
  UNTIL_CLOSE_BRACE,
} from "./rule.ts";
import { BINDING, DEFINITIONS, WORD_END, WORD_START } from "./shapes.ts";

const TAG_OPEN = "punctuation.definition.tag.begin.html";
const TAG_CLOSE = "punctuation.definition.tag.end.html";
const TAG_NAME = "entity.name.tag.html";
const NAME_END = re`(?=[\s/>]|$)`;

// `\G` is where the enclosing rule's beginning ended: for a block, straight after its brace.
const FIRST = re`(?:^|(?<=\{)\G)\s*`;

/** An element whose content follows rules of its own. */
function element(names: string, content: Rule): Rule {
  return {
    begin: re`(<)((?i:${names}))${NAME_END}`,
    beginCaptures: captures(TAG_OPEN, TAG_NAME),
    end: re`(/>)|(</)((?i:\2))\s*(>)`,
    endCaptures: captures(TAG_CLOSE, TAG_OPEN, TAG_NAME, TAG_CLOSE),
    patterns: [
      {
        begin: re`\G(?!>)`,
        end: "(?=/?>)",
        name: "meta.tag.html",
        patterns: include("#attribute"),
      },
      {
        begin: "(>)",
        beginCaptures: captures(TAG_CLOSE),
        end: re`(?=</(?i:${names})\s*>)`,
        ...content,
      },
    ],
  };
}

/** `script` or `style`, which ends at its end tag whatever its language has left open. */
function foreign(name: string, scope: string): Rule {
  const endTag = re`</(?i:${name})\s*>`;
  const language: Rule = {
    name: `meta.embedded.block.html ${scope}`,
    patterns: include(scope),
  };
  return element(name, {
    patterns: [
      { match: re`(.+?)(?=${endTag})`, captures: captures(language) },
      { begin: re`(?!${endTag})`, while: re`^(?!.*${endTag})`, ...language },
    ],
  });
}

const tag: Rule = {
  name: "meta.tag.html",
  begin: re`(</?)([a-zA-Z][^\s/>]*)`,
  beginCaptures: captures(TAG_OPEN, TAG_NAME),
  end: "(/?>)",
  endCaptures: captures(TAG_CLOSE),
  patterns: include("#attribute"),
};

const tags: Rule[] = [
  { name: "comment.block.html", begin: "<!--", end: "-->" },
  {
    match: "(<!)((?i:doctype))([^>]*)(>)",
    captures: captures(
      TAG_OPEN,
      TAG_NAME,
      "entity.other.attribute-name.html",
      TAG_CLOSE,
    ),
  },
  foreign("script", "source.js"),
  foreign("style", "source.css"),
  element("pre", { patterns: include("#pre") }),
  element("code", { patterns: include("#code") }),
  element("textarea|title", { patterns: include("#tagless") }),
  tag,
];

function quoted(quote: string, kind: string): Rule {
  return {
    name: `string.quoted.${kind}.html`,
    begin: quote,
    end: quote,
    patterns: include("#entity"),
  };
}

const attribute: Rule[] = [
  {
    match: re`(\??=)\s*([^\s"'{>](?:(?!/>)[^\s>])*)?`,
    captures: captures(
      "punctuation.separator.key-value.html",
      "string.unquoted.html",
    ),
  },
  quoted('"', "double"),
  quoted("'", "single"),
  value(re`\{`),
  {
    match: re`(?:(?!\?=)[^\s"'<>/={}])+`,
    name: "entity.other.attribute-name.html",
  },
];

function value(opening: string): Rule {
  return {
    begin: `(${opening})`,
    beginCaptures: captures("punctuation.section.embedded.begin.ruitl"),
    end: re`(\})`,
    endCaptures: captures("punctuation.section.embedded.end.ruitl"),
    contentName: EMBEDDED,
    patterns: include("#expression"),
  };
}

/** One branch of `if c { a } else { b }`. */
const branch: Rule = {
  begin: re`${WORD_START}(?<!\.)(else\s+if|if|else)${WORD_END}`,
  beginCaptures: captures(KEYWORD),
  ...UNTIL_CLOSE_BRACE,
  patterns: [
    {
      begin: re`\G`,
      end: re`(\{)`,
      endCaptures: captures(OPEN_BRACE),
      patterns: include("#head"),
    },
    ...include("#expression"),
  ],
};

const comments: Rule[] = [
  { match: re`${FIRST}(${COMMENTS})`, captures: captures(COMMENT) },
  {
    begin: re`${FIRST}(?=/\*)`,
    end: re`(?<=\*/)`,
    patterns: include("source.ts#comment"),
  },
];

const constant: Rule = {
  begin: re`${FIRST}(?=const\s+(?:${BINDING}\s*[:=]|[\[{]\s*$))${DEFINITIONS}`,
  end: re`(;)(?:\s*(${COMMENTS}))?`,
  endCaptures: captures("punctuation.terminator.statement.ruitl", COMMENT),
  contentName: EMBEDDED,
  patterns: include("source.ts#var-expr", "source.ts#expression"),
};

/** The rule for markup called `name`, where `extras` count besides blocks, calls and values. */
function content(name: string, extras: string[]): Record<string, Rule> {
  return {
    [name]: {
      patterns: [
        ...include(...extras),
        ...blocks(`#${name}`, `#${name}-arms`),
        value(re`\{!?`),
        ...include("#entity"),
      ],
    },
    [`${name}-arms`]: { patterns: arms(`#${name}`) },
  };
}

/** The rules for a body, by name. A body starts with `#markup`. */
export const markup: Record<string, Rule> = {
  ...content("markup", ["#comments", "#constant", "#tags"]),
  ...content("code", ["#comments", "#tags"]),
  ...content("pre", ["#pre-tags"]),
  ...content("tagless", []),
  ...blockParts,
  tags: { patterns: tags },
  "pre-tags": { patterns: [tags[0], tag] },
  attribute: { patterns: attribute },
  comments: { patterns: comments },
  constant,
  expression: { patterns: [branch, ...include("source.ts#expression")] },
  entity: {
    match: re`&(?:[a-zA-Z][a-zA-Z\d]*|#\d+|#[xX]\h+);`,
    name: "constant.character.entity.html",
  },
};
