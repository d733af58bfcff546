/** Respells other template languages' expressions as TypeScript. @module */
import { asOperand, outermost, splitOutermost } from "../../source/mod.ts";

/**
 * A family of expression syntaxes. `python` also covers Jinja, Liquid and
 * Ruby, and `prefix` is Handlebars' and Go's `helper a b`.
 */
export type Dialect = "javascript" | "python" | "prefix" | "php" | "razor";

/** An expression in TypeScript. */
export interface Translation {
  code: string;
  /** False if it calls a function that the author still has to write. */
  exact: boolean;
}

/** While the rows are applied, each string is one private-use character. */
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`/g;
const FIRST_PLACEHOLDER = 0xe000;
const ATOM = String.raw`[\w$\ue000-\uefff]+`;
const GROUP = String.raw`\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\]`;
const OPERAND = String
  .raw`(?<![\w$.])(?:${ATOM}|${GROUP})(?:\??\.[\w$]+|${GROUP})*`;

/** In a row's pattern, `X` captures an operand. */
const operands = (pattern: RegExp) =>
  new RegExp(pattern.source.replaceAll(/(?<!\\)X/g, `(${OPERAND})`), "g");

type Row = [pattern: RegExp, replacement: string | ((match: string) => string)];

const rows = (...list: Row[]): Row[] =>
  list.map(([pattern, replacement]) => [operands(pattern), replacement]);

const ROWS: Record<Dialect, Row[]> = {
  javascript: [],
  razor: rows(
    [/\b(?:Model|ViewBag)(?=\.)/, ""],
    [/\.(?:Count|Length)\b(?:\(\))?/, ".length"],
    [/\.Any\(\)/, ".length > 0"],
    [/\.ToUpper\(\)/, ".toUpperCase()"],
    [/\.ToLower\(\)/, ".toLowerCase()"],
    [/\.[A-Z](?![A-Z])/, (start) => start.toLowerCase()],
    [/(?<![\w)\]?])\.(?=[a-z])/, ""],
  ),
  python: rows(
    [/(?<![\w$])@(?=[a-z])/, ""],
    [/X is (?:not (?:[Nn]one|null)|defined)\b/, "$1 != null"],
    [/X(?: is (?:[Nn]one|null|not defined|undefined)\b|\.nil\?)/, "$1 == null"],
    [/X(?: is not empty\b|\.any\?)/, "$1.length > 0"],
    [/X(?: is empty\b| == empty\b|\.empty\?)/, "$1.length === 0"],
    [/\.(?=\[\d+\])(?<!\?\.)/, ""],
    [/X is even\b/, "$1 % 2 === 0"],
    [/X is odd\b/, "$1 % 2 !== 0"],
    [/X is divisibleby ?X/, "$1 % $2 === 0"],
    [/\[:([\w-]+)\]/, ".slice(0, $1)"],
    [/\[([\w-]+):([\w-]+)\]/, ".slice($1, $2)"],
    [/\[([\w-]+):\]/, ".slice($1)"],
    [/([\ue000-\uefff])\.join\(X\)/, "$2.join($1)"],
    [/X not in X/, "!$2.includes($1)"],
    [/X in X/, "$2.includes($1)"],
    [/X contains X/, "$1.includes($2)"],
    [/(?<![\w$.])len\(X\)/, "$1.length"],
    [/(?<![\w$.])(?:str|strconv\.Itoa|fmt\.Sprint)\(/, "String("],
    [/templ\.(?:Safe)?URL\(([^()]*)\)/, "$1"],
    [/strings\.To(Upper|Lower)\(X\)/, "$2.to$1Case()"],
    [/strings\.Join\(X, /, "$1.join("],
    [/(?<=[a-z])\.(\d+)\b/, "[$1]"],
    [/(?<=[a-z])\.size\b/, ".length"],
    [/X\.items\(\)/, "Object.entries($1)"],
    [/\.upper\(\)|\.upcase\b/, ".toUpperCase()"],
    [/\.lower\(\)|\.downcase\b/, ".toLowerCase()"],
    [/\b(?:for)?loop\.(?:index0|counter0)\b/, "i"],
    [/\b(?:for)?loop\.(?:index|counter)\b/, "(i + 1)"],
    [/\b(?:for)?loop\.first\b/, "(i === 0)"],
    [/(?<![\w$.])not X (===?|!==?|[<>]=?) X/, "!($1 $2 $3)"],
    [/(?<![\w$.])not\b ?/, "!"],
    [/ and /, " && "],
    [/ or /, " || "],
    [/ ~ /, " + "],
    [/ \?: /, " || "],
    [/ <> /, " !== "],
    [/\bTrue\b/, "true"],
    [/\bFalse\b/, "false"],
    [/\b(?:None|nil)\b/, "null"],
    [/^(.+?) if (.+?) else (.+)$/, "$2 ? $1 : $3"],
    [/^(.+?) if (.+)$/, "$2 && $1"],
  ),
  prefix: rows(
    [/@index\b/, "i"],
    [/@first\b/, "(i === 0)"],
    [/@key\b/, "key"],
    [/@last\b/, "loop.last"],
    [/\$(?=\w)/, ""],
  ),
  php: rows(
    [/\$loop->index\b/, "i"],
    [/\$loop->iteration\b/, "(i + 1)"],
    [/\$loop->first\b/, "(i === 0)"],
    [/\$(?=[A-Za-z_])/, ""],
    [/ \. /, " + "],
    [/->/, "."],
    [/\bcount\(X\)/, "$1.length"],
    [/\bisset\(X\)/, "($1 != null)"],
    [/\b(?:htmlspecialchars|e)\(X\)/, "$1"],
    [/\bstrtoupper\(X\)/, "$1.toUpperCase()"],
  ),
};

/** Filters and helpers, by their names. `$1` is the value and `$2` an argument. */
const FUNCTIONS = new Map(
  Object.entries({
    "upper upcase uppercase": "$1.toUpperCase()",
    "lower downcase lowercase": "$1.toLowerCase()",
    "trim strip": "$1.trim()",
    "length size count len": "$1.length",
    "first": "$1[0]",
    "last": "$1.at(-1)",
    "reverse": "$1.toReversed()",
    "sort": "$1.toSorted()",
    "join": "$1.join($2)",
    "default d": "($1 ?? $2)",
    "append plus add": "($1 + $2)",
    "prepend": "($2 + $1)",
    "minus": "($1 - $2)",
    "times": "($1 * $2)",
    "modulo": "($1 % $2)",
    "split": "$1.split($2)",
    "round": "Math.round($1)",
    "floor": "Math.floor($1)",
    "ceil": "Math.ceil($1)",
    "string": "String($1)",
    "replace": "$1.replaceAll($2, $3)",
    "abs": "Math.abs($1)",
    "escape e html": "$1",
    "json tojson dump": "JSON.stringify($1)",
    "urlencode url_encode urlquery": "encodeURIComponent($1)",
    "eq": "($1 === $2)",
    "ne": "($1 !== $2)",
    "gt": "($1 > $2)",
    "ge gte": "($1 >= $2)",
    "lt": "($1 < $2)",
    "le lte": "($1 <= $2)",
    "and": "($1 && $2)",
    "or": "($1 || $2)",
    "not": "!$1",
    "lookup index": "$1[$2]",
  }).flatMap(([names, form]) => names.split(" ").map((name) => [name, form])),
);

const FILTER = operands(
  /X *\|(?!\|) *([a-z]\w*)(?:\(([^()]*)\)|: *([\w$.\ue000-\uefff]+(?:, *[\w$.\ue000-\uefff]+)*))?/,
);

/**
 * The TypeScript for an expression. `item` names the loop's variable, which
 * Handlebars and Go leave implicit.
 */
export function translate(
  source: string,
  dialect: Dialect,
  item?: string,
): Translation {
  const strings: string[] = [];
  let exact = true;
  const call = (name: string, values: string[]) => {
    const form = FUNCTIONS.get(name);
    if (form && new Set(form.match(/\$\d/g)).size === values.length) {
      return form.replace(/\$(\d)/g, (_, n) => asOperand(values[n - 1]));
    }
    exact = false;
    return `${name}(${values.join(", ")})`;
  };
  let code = (dialect === "python" ? withoutFormats(source) : source).trim()
    .replace(
      STRING,
      (text) => String.fromCharCode(FIRST_PLACEHOLDER + strings.push(text) - 1),
    );
  if (dialect === "prefix") code = prefixCall(code, item, call);
  let before: string | undefined;
  while (dialect !== "javascript" && before !== code) {
    before = code;
    code = code.replace(
      FILTER,
      (_, value, name, inParentheses, afterColon) =>
        call(name, [
          value,
          ...splitOutermost(inParentheses ?? afterColon ?? "", /,/g),
        ]),
    );
  }
  for (const [pattern, replacement] of ROWS[dialect]) {
    code = code.replace(pattern, replacement as string);
  }
  if (/^\(_*\)$/.test(outermost(code))) code = code.slice(1, -1);
  code = code.replace(
    /[\ue000-\uefff]/g,
    (char) => strings[char.charCodeAt(0) - FIRST_PLACEHOLDER] ?? char,
  );
  return { code, exact };
}

/** Python's `f"{a}"` and Go's `fmt.Sprintf("%d", a)` as template literals. */
function withoutFormats(source: string): string {
  return source
    .replace(
      /(?<![\w"'])[f$]"([^"`]*)"/g,
      (_, text) => `\`${text.replaceAll("{", "${")}\``,
    )
    .replace(
      /fmt\.Sprintf\("([^"`]*)",((?:[^()]|\([^()]*\))*)\)/g,
      (_, format: string, list) => {
        const values = splitOutermost(list, /,/g);
        const text = format.replace(
          /%(?:\.(\d)f|[dsv])/g,
          (_, digits) =>
            `\${${values.shift()}${digits ? `.toFixed(${digits})` : ""}}`,
        );
        return `\`${text.replaceAll("%%", "%")}\``;
      },
    );
}

function prefixCall(
  code: string,
  item: string | undefined,
  call: (name: string, values: string[]) => string,
): string {
  const pipe = code.indexOf("|");
  if (pipe > 0) {
    return `${prefixCall(code.slice(0, pipe), item, call)} ${code.slice(pipe)}`;
  }
  const argument = (word: string) =>
    word.startsWith("(")
      ? prefixCall(word.slice(1, -1), item, call)
      : path(word, item);
  const [first = "", ...rest] = splitOutermost(code, /\s+/g);
  return rest.length > 0 ? call(first, rest.map(argument)) : argument(first);
}

/** Go's `.User.Name` and Handlebars' `this.name` or `../name`. */
function path(word: string, item: string | undefined): string {
  const outer = /^(?:(?:\.\.\/)+|@root\.|\$\.)(.+)/.exec(word)?.[1];
  if (outer) return path(word[0] === "$" ? `.${outer}` : outer, undefined);
  if (word === "." || word === "this") return item ?? "props";
  if (!/^(?:\.?[A-Za-z_]|\$\w+\.)/.test(word)) return word;
  if (/^(?:true|false|null)$/.test(word)) return word;
  const fields = word.replace(/\.[A-Z]/g, (start) => start.toLowerCase())
    .replace(/^(?:this)?\./, "");
  const isOwn = !item || word[0] === "$" || fields.split(".")[0] === item;
  return isOwn ? fields : `${item}.${fields}`;
}

/**
 * What a file's text shows of the type of a name or a chain of fields. The
 * compiler has no type checker, so it looks for an annotation of the last name.
 */
export function annotatedKind(
  code: string,
  text: string,
): "list" | "record" | "string" | "scalar" | undefined {
  const name = /^(?:[\w$]+\??\.)*(\w+)$/.exec(code)?.[1];
  if (!name) return;
  const annotations = new RegExp(
    String
      .raw`\b${name}\??: *((?:readonly )?(?:\w+|\{[^{}]*\})\[\]|(?:Array|Vec)<|Record\b|string\b|number\b|bool(?:ean)?\b)`,
    "g",
  );
  const kinds = new Set(
    Array.from(
      text.matchAll(annotations),
      ([, type]) =>
        /[\]<]$/.test(type)
          ? "list"
          : type === "Record"
          ? "record"
          : type === "string"
          ? "string"
          : "scalar",
    ),
  );
  return kinds.size === 1 ? [...kinds][0] : undefined;
}
