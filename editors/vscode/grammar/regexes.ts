// The compiler tells a block from prose by parsing the head. TextMate cannot parse, so these
// expressions recognise the shape of a head: operands with an operator between each two.
import { re } from "./rule.ts";

export const NAME = re`[\p{L}_$][\p{L}\p{N}_$]*+`;
export const WORD_START = re`(?<![\p{L}\p{N}_$])`;
export const WORD_END = re`(?![\p{L}\p{N}_$])`;

const TEMPLATE = re`\x60(?:[^\x60\\]|\\.)*+\x60`;
export const STRING = re`(?:"(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+'|${TEMPLATE})`;
/** The name of a prop, an argument or a slot, which may have hyphens or be in quotes. */
export const PROP_NAME = re`(?:${NAME}(?:-[\p{L}\p{N}_$]*+)*+|${STRING})`;
const REGEX = re`/(?:[^/\\\[]|\\.|\[(?:[^\]\\]|\\.)*+\])++/[a-z]*`;

// Calls of the named groups in DEFINITIONS.
export const GROUP = re`\g<group>`;
export const OPERAND = re`\g<operand>`;

const PREFIX = re`(?:[-+!~]|(?:typeof|void|new|await)\s)\s*`;
const PRIMARY = re`(?:${NAME}|\d[\w.]*+|${STRING}|${REGEX}|${GROUP})`;
const SUFFIX =
  re`(?:\??\.${NAME}|(?:\?\.|\s*)(?=[(\[])${GROUP}|!(?!=)|${TEMPLATE}|<[^()]*?>(?=\())`;
const OPERATOR = re`(?:={1,3}|!==?|[<>]=?|&&?|\|\|?|\?\??|\*\*?|[-+/%^:]|` +
  re`(?:in|instanceof|as|satisfies)${WORD_END})`;
/** White space and comments. */
export const GAP = re`(?:\s|/\*.*?\*/)*+`;
export const EXPRESSION = re`${OPERAND}(?:${GAP}${OPERATOR}${GAP}${OPERAND})*`;

/** An expression that plainly goes on: its line ends in a logical operator or an open bracket. */
export const UNFINISHED =
  re`(?:${EXPRESSION}\s*(?:&&|\|\||\?\?)|(?:${EXPRESSION})?(?!${GROUP})[(\[].*)\s*$`;

/** A name or a destructuring pattern. */
export const BINDING = re`(?:${NAME}|(?=[\[{])${GROUP})`;

/** What follows the `{` of a block, and never that of a value. */
export const AFTER_OPEN = re`(?=[\s<@{}]|$)`;

/** Ends every pattern that uses the shapes here, so that its own captures keep their numbers. */
export const DEFINITIONS =
  re`(?<group>[(\[{](?:${STRING}|[^()\[\]{}]|${GROUP})*+[)\]}]){0}` +
  re`(?<operand>(?:${PREFIX})*${PRIMARY}${SUFFIX}*+){0}`;
