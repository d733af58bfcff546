// Blocks and calls: the parts of a body that hold markup between braces.
import {
  captures,
  EMBEDDED,
  EMBEDDED_MARKUP,
  include,
  KEYWORD,
  OPEN_BRACE,
  re,
  type Rule,
  UNTIL_BLOCK_END,
  UNTIL_CLOSE_BRACE,
} from "./rule.ts";
import {
  AFTER_OPEN,
  BINDING,
  DEFINITIONS,
  EXPRESSION,
  GAP,
  GROUP,
  NAME,
  OPERAND,
  PROP_NAME,
  STRING,
  UNFINISHED,
  WORD_END,
  WORD_START,
} from "./regexes.ts";

const HEAD: Rule = { name: EMBEDDED, patterns: include("#head") };
/** A head that goes on over several lines, up to the brace of its block. */
const LONG_HEAD: Rule = {
  begin: re`\G`,
  end: re`(\{)${AFTER_OPEN}`,
  endCaptures: captures(OPEN_BRACE),
  contentName: EMBEDDED,
  patterns: HEAD.patterns,
};
const AFTER_BLOCK = re`(?:^|(?<=\}))\s*`;
const CONDITION = re`(?:let\s+${OPERAND}\s*=\s*)?`;
const LOOP =
  re`${BINDING}(?:\s*,\s*${NAME})?\s*${WORD_START}(?:in|of)${WORD_END}\s*`;

/** As in `@List<Row>(`. After `@Ada`, a `<b>` is an element. */
const TYPE_ARGUMENTS =
  re`<(?:(?![a-z/!])|(?=(?:any|bigint|boolean|keyof|never|null|number|readonly|string|typeof|undefined|unknown)\b))[^()\n]*>`;

/** In `pre` and `textarea`, what looks like a comment after a block is text. */
function ending(content: string): Rule {
  return /^#(?:pre|tagless)/.test(content)
    ? UNTIL_CLOSE_BRACE
    : UNTIL_BLOCK_END;
}

/** A block whose head is on one line. Being a capture, the head cannot spill past its brace. */
function block(
  before: string,
  keyword: string,
  head: string,
  content: string,
): Rule {
  return {
    begin:
      re`${before}(${keyword})${WORD_END}\s*(${GAP}${head}${GAP})(\{)${AFTER_OPEN}${DEFINITIONS}`,
    beginCaptures: captures(KEYWORD, HEAD, OPEN_BRACE),
    ...ending(content),
    patterns: include(content),
  };
}

/** The three ways to write a block whose head is `lead` and then an expression. */
function headed(
  before: string,
  keyword: string,
  lead: string,
  content: string,
): Rule[] {
  const lineStart = before === AFTER_BLOCK ? before : re`^\s*`;
  return [
    block(before, keyword, lead + EXPRESSION, content),
    {
      begin:
        re`${lineStart}(${keyword})${WORD_END}(?=\s*${lead}(?!${EXPRESSION}\s*$)${UNFINISHED})${DEFINITIONS}`,
      beginCaptures: captures(KEYWORD),
      ...ending(content),
      patterns: [LONG_HEAD, ...include(content)],
    },
    block(lineStart, keyword, re`.*?(?=\s*\{\s*$)`, content),
  ];
}

/** The blocks, with `content` as the rule for the markup in them and `arms` for a `match`. */
export function blocks(content: string, arms: string): Rule[] {
  return [
    ...headed(AFTER_BLOCK, re`else\s+if`, CONDITION, content),
    ...headed(WORD_START, "if", CONDITION, content),
    ...headed(WORD_START, re`for(?:\s+await)?`, LOOP, content),
    ...headed(WORD_START, "match", "", arms),
    ...headed(WORD_START, "await", re`${BINDING}\s*=\s*`, content),
    block(AFTER_BLOCK, "else|pending", "", content),
    block(AFTER_BLOCK, "catch", `(?:${BINDING})?`, content),
    block(WORD_START, "fragment", `(?:${STRING}|(?=\`)${EXPRESSION})`, content),
    block(WORD_START, "slot", re`${PROP_NAME}(?:\s*(?=\()${GROUP})?`, content),
    {
      begin: re`^\s*(slot)(?=\s+${PROP_NAME}\(\s*$)`,
      beginCaptures: captures(KEYWORD),
      ...ending(content),
      patterns: [LONG_HEAD, ...include(content)],
    },
    call(content),
  ];
}

/** Markup between braces, with nothing before them. */
export function body(content: string): Rule {
  return {
    begin: re`(\{)`,
    beginCaptures: captures(OPEN_BRACE),
    ...ending(content),
    patterns: include(content),
  };
}

/** `ruitl { … }`, where an operand may stand. */
export const markupValue: Rule = {
  begin:
    re`(?:^|(?<=[=(\[{,:?&|]|=>|\{!|\breturn|\byield|\bdefault))\s*(ruitl)\s*(\{)${AFTER_OPEN}`,
  beginCaptures: captures("storage.type.ruitl", OPEN_BRACE),
  ...UNTIL_CLOSE_BRACE,
  contentName: EMBEDDED_MARKUP,
  patterns: include("#markup"),
};

function call(content: string): Rule {
  return {
    begin:
      re`(?<![\p{L}\p{N}])(@)((?:${NAME}\.)*)(\p{Lu}[\p{L}\p{N}_$]*)(${TYPE_ARGUMENTS})?(?=\()`,
    beginCaptures: captures(
      KEYWORD,
      "entity.name.namespace.ruitl",
      "support.class.component.ruitl",
      { name: EMBEDDED, patterns: include("source.ts#type-arguments") },
    ),
    // Anywhere but before the arguments or the body.
    end: re`(?!\G)(?!(?<=\))[ \t]*\{${AFTER_OPEN})`,
    patterns: [...include("#arguments"), {
      ...body(content),
      begin: re`[ \t]*(\{)`,
    }],
  };
}

/** The arms of a `match`. */
export function arms(content: string): Rule[] {
  const arrow = "keyword.operator.arrow.ruitl";
  return [
    {
      ...body(content),
      begin: re`(=>)\s*(\{)`,
      beginCaptures: captures(arrow, OPEN_BRACE),
    },
    {
      // `ruitl {` is known by the arrow before its space, so that space is left to it.
      begin: re`(=>)(?:(?=\s*ruitl\s*\{)|\s*)`,
      beginCaptures: captures(arrow),
      end: re`(?=[,}])|(?<!=>)$`,
      contentName: EMBEDDED,
      patterns: include("#expression"),
    },
    { match: re`_${WORD_END}`, name: "constant.language.wildcard.ruitl" },
    { match: re`\|`, name: "keyword.operator.or.ruitl" },
    { match: ",", name: "punctuation.separator.comma.ruitl" },
    ...include(
      "source.ts#comment",
      "#variant",
      "source.ts#string",
      "source.ts#literal",
    ),
    { match: NAME, name: "variable.other.constant.ruitl" },
  ];
}

const argument: Rule = {
  begin: re`(${PROP_NAME})\s*([:=])`,
  beginCaptures: captures(
    "entity.other.attribute-name.ruitl",
    "punctuation.separator.ruitl",
  ),
  end: "(?=[,)])",
  patterns: include("#expression"),
};

/** The rules that those above refer to by name. */
export const blockParts: Record<string, Rule> = {
  head: {
    patterns: [
      {
        match: re`${WORD_START}(?<!\.)(?:let|in|of)${WORD_END}`,
        name: KEYWORD,
      },
      ...include("#variant", "source.ts#expression"),
    ],
  },
  variant: {
    match: re`${WORD_START}(?<!\.)(?:(?:Some|Ok|Err)(?=\()|None${WORD_END})`,
    name: "support.class.variant.ruitl",
  },
  arguments: {
    begin: re`\G(\()`,
    beginCaptures: captures("punctuation.definition.arguments.begin.ruitl"),
    end: re`(\))`,
    endCaptures: captures("punctuation.definition.arguments.end.ruitl"),
    contentName: EMBEDDED,
    patterns: [argument, ...include("source.ts#expression")],
  },
};
