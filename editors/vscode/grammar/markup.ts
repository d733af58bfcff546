// A component's body: tags, values, comments and statements. The tags take HTML's own scope
// names, so that every theme colours them as it does in an .html file.
import { VOID_ELEMENTS } from "@ruitl/runtime/tables";
import { arms, blockParts, blocks } from "./blocks.ts";
import {
  captures,
  COMMENT,
  COMMENTS,
  EMBEDDED,
  EMBEDDED_MARKUP,
  include,
  KEYWORD,
  OPEN_BRACE,
  re,
  type Rule,
  UNTIL_CLOSE_BRACE,
} from "./rule.ts";
import { BINDING, DEFINITIONS, NAME, WORD_END, WORD_START } from "./regexes.ts";

const TAG_OPEN = "punctuation.definition.tag.begin.html";
const TAG_CLOSE = "punctuation.definition.tag.end.html";
const TAG_NAME = "entity.name.tag.html";
const ATTRIBUTE_NAME = "entity.other.attribute-name.html";
const NAME_END = re`(?=[\s/>]|$)`;

// `\G` is where the enclosing rule's beginning ended: for a block, straight after its brace.
const FIRST = re`(?:^|(?<=\{)\G)\s*`;

const ANY_NAME = re`[a-zA-Z][^\s/>]*`;

/** The rest of a start tag, and then the content up to `end`. */
function restOfElement(end: string, content: Rule, attributes: string): Rule[] {
  return [
    {
      begin: re`\G(?!>)`,
      end: "(?=/?>|</)",
      name: "meta.tag.html",
      patterns: include(attributes),
    },
    { begin: "(>)", beginCaptures: captures(TAG_CLOSE), end, ...content },
  ];
}

/** An element whose content follows rules of its own. */
function element(
  names: string,
  content: Rule,
  attributes = "#attribute",
): Rule {
  return {
    begin: re`(<)((?i:${names}))${NAME_END}`,
    beginCaptures: captures(TAG_OPEN, TAG_NAME),
    end: re`(/>)|(</)((?i:\2))\s*(>)|(?=</)`,
    endCaptures: captures(TAG_CLOSE, TAG_OPEN, TAG_NAME, TAG_CLOSE),
    patterns: restOfElement(re`(?=</(?i:${names})\s*>)`, content, attributes),
  };
}

/**
 * `ruitl:verbatim` or `ruitl:xml`, and the content of the element that has it. This rule cannot see
 * the element's name, so the content pairs its own tags, and ends at the first end tag left over.
 */
function directive(name: string): Rule {
  return {
    begin: `(ruitl:${name})${NAME_END}`,
    beginCaptures: captures(ATTRIBUTE_NAME),
    end: "(?=</|/>)",
    patterns: restOfElement(
      "(?=</)",
      { contentName: EMBEDDED_MARKUP, patterns: include(`#${name}`) },
      "#attribute",
    ),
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

/** One tag. If a directive in it takes in the element's content, it ends with the end tag. */
function tag(names: string, attributes = "#attribute"): Rule {
  return {
    name: "meta.tag.html",
    begin: re`(</?)((?i:${names}))${NAME_END}`,
    beginCaptures: captures(TAG_OPEN, TAG_NAME),
    end: re`(/?>)|(</)(${ANY_NAME})\s*(>)`,
    endCaptures: captures(TAG_CLOSE, TAG_OPEN, TAG_NAME, TAG_CLOSE),
    patterns: include(attributes),
  };
}

const htmlComment: Rule = {
  name: "comment.block.html",
  begin: "<!--",
  end: "-->",
};

/** `<!--[if mso]> … <![endif]-->`, which may hold values outside raw text and quotes. */
const conditionalComment: Rule = {
  ...htmlComment,
  begin: re`<!--\[if\b`,
  patterns: [
    { begin: "<((?i:style|script))", end: re`</(?i:\1)|(?=-->)` },
    { match: re`=\s*(["'])(?:(?!-->).)*?\1` },
    value(re`(?<!\{)\{(?=\s*${NAME}(?![:-])(?:(?!-->).)*\})`),
  ],
};

/** The content of a `ruitl:verbatim` element. */
const verbatim: Rule[] = [
  htmlComment,
  tag(
    VOID_ELEMENTS.join("|"),
    "#plain-attribute",
  ),
  foreign("script", "source.js"),
  foreign("style", "source.css"),
  element(
    ANY_NAME,
    { end: "(?=</)", patterns: include("#verbatim") },
    "#plain-attribute",
  ),
  ...include("#entity"),
];

const xmlTags: Rule[] = [
  htmlComment,
  { name: "string.unquoted.cdata.xml", begin: re`<!\[CDATA\[`, end: re`\]\]>` },
  element(ANY_NAME, { end: "(?=</)", patterns: include("#xml") }),
];

const tags: Rule[] = [
  conditionalComment,
  htmlComment,
  {
    match: "(<!)((?i:doctype))([^>]*)(>)",
    captures: captures(
      TAG_OPEN,
      TAG_NAME,
      ATTRIBUTE_NAME,
      TAG_CLOSE,
    ),
  },
  foreign("script", "source.js"),
  foreign("style", "source.css"),
  element("pre", { patterns: include("#pre") }),
  element("code", { patterns: include("#code") }),
  element("textarea|title", { patterns: include("#tagless") }),
  tag(ANY_NAME),
];

function quoted(quote: string, kind: string): Rule {
  return {
    name: `string.quoted.${kind}.html`,
    begin: quote,
    end: quote,
    patterns: include("#entity"),
  };
}

const plainAttribute: Rule[] = [
  {
    match: re`(\??=)\s*([^\s"'{>](?:(?!/>)[^\s>])*)?`,
    captures: captures(
      "punctuation.separator.key-value.html",
      "string.unquoted.html",
    ),
  },
  quoted('"', "double"),
  quoted("'", "single"),
  {
    match: re`(?:(?!\?=)[^\s"'<>/={}])+`,
    name: ATTRIBUTE_NAME,
  },
];

const attribute: Rule[] = [
  directive("verbatim"),
  directive("xml"),
  value(re`\{`),
  ...include("#plain-attribute"),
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
  ...content("xml", ["#comments", "#constant", "#xml-tags"]),
  ...blockParts,
  verbatim: { patterns: verbatim },
  "xml-tags": { patterns: xmlTags },
  "plain-attribute": { patterns: plainAttribute },
  tags: { patterns: tags },
  "pre-tags": { patterns: [conditionalComment, htmlComment, tag(ANY_NAME)] },
  attribute: { patterns: attribute },
  comments: { patterns: comments },
  constant,
  expression: { patterns: [branch, ...include("source.ts#expression")] },
  entity: {
    match: re`&(?:[a-zA-Z][a-zA-Z\d]*|#\d+|#[xX]\h+);`,
    name: "constant.character.entity.html",
  },
};
