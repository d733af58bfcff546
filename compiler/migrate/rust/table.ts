/**
 * The one table of Rust's methods and functions, from which the compiler's
 * hints and `ruitl migrate` both take their spellings.
 *
 * @module
 */

/**
 * A call in Rust, and the same in TypeScript.
 *
 * `rust` is `kinds.name(parameters)`. A parameter is `x` (any value), `i` (an
 * index), `literal` (a string with no `$`), `f` (a closure, kept as a function)
 * or `body` (a closure, whose body takes its place). In `typescript`, `$0` is
 * the receiver and `$1`… are the arguments.
 *
 * `gives` is the result's type: a word of `typeFromWord` in `rules.ts`, perhaps
 * after the kind that holds it, as in `option item`.
 *
 * The first row that fits is used, also when the receiver's type is unknown.
 */
export type Row = readonly [
  rust: string,
  typescript: string,
  gives: string,
  notes?: Notes,
];

/** What else there is to say of a row. */
export interface Notes {
  /** The spelling of its opposite. */
  not?: string;
  /** For review when the receiver's type is unknown. */
  unsure?: string;
  /** For review when the receiver is known to be of this kind. */
  caveat?: string;
  /** The kind that the turbofish must name. */
  into?: string;
}

const SIZE = "for a `Map` or a `Set`, use `.size`";
const OPTIONAL = "if it is an `Option`, test it for `null` instead";
const BYTES = "Rust counted bytes, so this differs for text that is not ASCII";
const WORDS = String.raw`$0.split(/\s+/).filter((word) => word !== "")`;

const CONVERSIONS: Row[] = [
  ["string.to_string()", "$0", "string"],
  ["any.to_string()", "String($0)", "string"],
  ["any.clone()", "$0", "self"],
  ["any.to_owned()", "$0", "self"],
  ["any.into_owned()", "$0", "self"],
  ["any.into()", "$0", "self"],
  ["any.borrow()", "$0", "self"],
  ["any.as_ref()", "$0", "self"],
  ["any.as_str()", "$0", "string"],
  ["list.as_slice()", "$0", "list item"],
  ["list.to_vec()", "$0", "list item"],
  ["option.as_deref()", "$0", "option item"],
  ["option|iterator.cloned()", "$0", "self"],
  ["option|iterator.copied()", "$0", "self"],
];

const COLLECTIONS: Row[] = [
  ["list.len()", "$0.length", "usize", { unsure: SIZE }],
  ["iterator.len()", "$0.length", "usize"],
  ["string.len()", "$0.length", "usize", { caveat: BYTES }],
  ["map|set.len()", "$0.size", "usize"],
  ["list|string.is_empty()", "$0.length === 0", "bool", {
    not: "$0.length > 0",
    unsure: SIZE,
  }],
  ["map|set.is_empty()", "$0.size === 0", "bool", { not: "$0.size > 0" }],
  ["list|string.contains(x)", "$0.includes($1)", "bool", {
    unsure: "for a `Set`, use `.has(…)`",
  }],
  ["set.contains(x)", "$0.has($1)", "bool"],
  ["map.contains_key(x)", "$0.has($1)", "bool"],
  ["list.first()", "$0[0]", "option item"],
  ["list|iterator.last()", "$0.at(-1)", "option item"],
  ["list.get(i)", "$0[$1]", "option item", {
    unsure: "for a `Map`, keep `.get(…)`",
  }],
  ["map.get(x)", "$0.get($1)", "option value"],
  ["map.keys()", "$0.keys()", "lazy key"],
  ["map.values()", "$0.values()", "lazy value"],
  ["list|iterator.join(x)", "$0.join($1)", "string"],
  ["list.iter()", "$0", "iterator item"],
  ["map|set.iter()", "$0", "lazy item"],
  ["list|iterator.into_iter()", "$0", "iterator item"],
  ["map|set.into_iter()", "$0", "lazy item"],
  [
    "list.chunks(x)",
    "range(0, Math.ceil($0.length / $1)).map((chunk) => " +
    "$0.slice(chunk * $1, (chunk + 1) * $1))",
    "iterator self",
  ],
];

const ITERATORS: Row[] = [
  ["iterator|list.map(f)", "$0.map($1)", "iterator arg", { unsure: OPTIONAL }],
  ["iterator|list.filter(f)", "$0.filter($1)", "self", { unsure: OPTIONAL }],
  [
    "iterator.filter_map(f)",
    "$0.map($1).filter((item) => item != null)",
    "iterator inner",
  ],
  ["iterator.flat_map(f)", "$0.flatMap($1)", "iterator inner"],
  [
    "iterator.flatten()",
    "$0.flat().filter((item) => item != null)",
    "iterator unknown",
  ],
  ["iterator.enumerate()", "$0.entries()", "lazy numbered"],
  ["iterator.rev()", "$0.toReversed()", "iterator item"],
  ["iterator.take(x)", "$0.slice(0, $1)", "iterator item"],
  ["iterator.skip(x)", "$0.slice($1)", "iterator item"],
  [
    "iterator.step_by(x)",
    "$0.filter((_, step) => step % $1 === 0)",
    "iterator item",
  ],
  ["iterator.chain(x)", "[...$0, ...$1]", "iterator item"],
  ["iterator.next()", "$0[0]", "option item"],
  ["iterator.nth(x)", "$0[$1]", "option item"],
  ["iterator|list.find(f)", "$0.find($1)", "option item"],
  ["iterator.any(f)", "$0.some($1)", "bool"],
  ["iterator.all(f)", "$0.every($1)", "bool"],
  ["iterator.count()", "$0.length", "usize"],
  ["iterator.sum()", "$0.reduce((a, b) => a + b, 0)", "item"],
  ["iterator.product()", "$0.reduce((a, b) => a * b, 1)", "item"],
  [
    "iterator.max()",
    "$0.length > 0 ? $0.reduce((a, b) => b >= a ? b : a) : null",
    "option item",
  ],
  [
    "iterator.min()",
    "$0.length > 0 ? $0.reduce((a, b) => b < a ? b : a) : null",
    "option item",
  ],
  ["iterator.collect()", '$0.join("")', "string", { into: "string" }],
  ["iterator.collect()", "$0", "list item", { into: "list" }],
  ["iterator.collect()", "new Set($0)", "set item", { into: "set" }],
  ["iterator.collect()", "new Map($0)", "map unknown", { into: "map" }],
];

const OPTIONS: Row[] = [
  ["option.is_some()", "$0 != null", "bool", { not: "$0 == null" }],
  ["option.is_none()", "$0 == null", "bool", { not: "$0 != null" }],
  ["option.is_some_and(body)", "$0 != null && $1", "bool"],
  ["option.unwrap()", "$0!", "item"],
  ["option.expect(x)", "$0!", "item"],
  ["option.unwrap_or(x)", "$0 ?? $1", "either"],
  ["option.unwrap_or_else(body)", "$0 ?? $1", "either"],
  ["option.unwrap_or_default()", "$0 ?? $1", "item", {
    unsure: "for anything but a string, give that type's default",
  }],
  ["option.or(x)", "$0 ?? $1", "self"],
  ["option.or_else(body)", "$0 ?? $1", "self"],
  ["option.map(body)", "$0 == null ? null : $1", "option arg"],
  ["option.and_then(body)", "$0 == null ? null : $1", "option arg"],
  ["option.filter(body)", "$0 != null && $1 ? $0 : null", "option item"],
  ["option.map_or(x, body)", "$0 == null ? $1 : $2", "arg"],
  ["option.map_or_else(body, body)", "$0 == null ? $1 : $2", "arg"],
  ["result.is_ok()", "$0.ok", "bool"],
  ["result.is_err()", "!$0.ok", "bool", { not: "$0.ok" }],
  ["result.ok()", "$0.ok ? $0.value : null", "option item"],
  ["result.unwrap_or(x)", "$0.ok ? $0.value : $1", "either"],
  ["bool.then(body)", "$0 ? $1 : null", "option arg"],
  ["bool.then_some(x)", "$0 ? $1 : null", "option arg"],
];

const STRINGS: Row[] = [
  ["string.to_uppercase()", "$0.toUpperCase()", "string"],
  ["string.to_lowercase()", "$0.toLowerCase()", "string"],
  [
    "string.to_ascii_uppercase()",
    "$0.replace(/[a-z]+/g, (run) => run.toUpperCase())",
    "string",
  ],
  [
    "string.to_ascii_lowercase()",
    "$0.replace(/[A-Z]+/g, (run) => run.toLowerCase())",
    "string",
  ],
  ["string.trim()", "$0.trim()", "string"],
  ["string.trim_start()", "$0.trimStart()", "string"],
  ["string.trim_end()", "$0.trimEnd()", "string"],
  ["string.starts_with(x)", "$0.startsWith($1)", "bool"],
  ["string.ends_with(x)", "$0.endsWith($1)", "bool"],
  [
    "string.strip_prefix(x)",
    "$0.startsWith($1) ? $0.slice($1.length) : null",
    "option string",
  ],
  [
    "string.strip_suffix(x)",
    "$0.endsWith($1) ? $0.slice(0, $0.length - $1.length) : null",
    "option string",
  ],
  ["string.replace(x, literal)", "$0.replaceAll($1, $2)", "string"],
  // A function, because `$&` means something in a replacement string.
  ["string.replace(x, x)", "$0.replaceAll($1, () => $2)", "string"],
  ["string.repeat(x)", "$0.repeat($1)", "string"],
  ["string.chars()", "[...$0]", "iterator char"],
  ["string.split(x)", "$0.split($1)", "iterator string"],
  ["string.split_whitespace()", WORDS, "iterator string"],
  [
    "string.lines()",
    String.raw`$0.length > 0 ? $0.replace(/\r?\n$/, "").split(/\r?\n/) : []`,
    "iterator string",
  ],
];

const NUMBERS: Row[] = [
  ["numeric.abs()", "Math.abs($0)", "self"],
  ["numeric.floor()", "Math.floor($0)", "float"],
  ["numeric.ceil()", "Math.ceil($0)", "float"],
  ["numeric.trunc()", "Math.trunc($0)", "float"],
  // `Math.round` alone takes -2.5 to -2, and Rust takes it to -3.
  ["numeric.round()", "Math.sign($0) * Math.round(Math.abs($0))", "float"],
  ["numeric.sqrt()", "Math.sqrt($0)", "float"],
  ["numeric.pow(x)", "$0 ** $1", "int"],
  ["numeric.powi(x)", "$0 ** $1", "float"],
  ["numeric.powf(x)", "$0 ** $1", "float"],
  ["numeric.min(x)", "Math.min($0, $1)", "alike"],
  ["numeric.max(x)", "Math.max($0, $1)", "alike"],
  ["numeric.clamp(x, x)", "Math.min(Math.max($0, $1), $2)", "alike"],
  ["numeric.div_ceil(x)", "Math.ceil($0 / $1)", "usize"],
  ["unsigned.saturating_sub(x)", "Math.max($0 - $1, 0)", "usize"],
  ["numeric.saturating_sub(x)", "$0 - $1", "self"],
  ["numeric.saturating_add(x)", "$0 + $1", "self"],
];

const CONTEXT: Row[] = [
  ["context.get_query(x)", "$0.query.get($1)", "option string"],
  ["context.get_header(x)", "$0.headers.get($1)", "option string"],
  ["context.get_env(x)", "$0.env[$1]", "option string"],
];

/** Methods, which are called on a value. */
export const METHODS: readonly Row[] = [
  CONVERSIONS,
  COLLECTIONS,
  ITERATORS,
  OPTIONS,
  STRINGS,
  NUMBERS,
  CONTEXT,
].flat();

/** Functions and constants, by the end of their path. `$0` is the argument. */
export const FUNCTIONS: readonly Row[] = [
  ["Some(x)", "$0", "option self"],
  ["None", "null", "option unknown"],
  ["Ok(x)", "{ ok: true, value: $0 }", "result self"],
  ["Err(x)", "{ ok: false, error: $0 }", "result unknown"],
  ["String::new()", '""', "string"],
  ["String::default()", '""', "string"],
  ["String::from(x)", "$0", "string"],
  ["Vec::new()", "[]", "list unknown"],
  ["Vec::from(x)", "$0", "list item"],
  ["HashMap::new()", "new Map()", "map unknown"],
  ["HashMap::from(x)", "new Map($0)", "map unknown"],
  ["HashSet::new()", "new Set()", "set unknown"],
  ["HashSet::from(x)", "new Set($0)", "set item"],
  ["Box::new(x)", "$0", "self"],
  ["Rc::new(x)", "$0", "self"],
  ["Arc::new(x)", "$0", "self"],
  ["f64::from(x)", "Number($0)", "float"],
  ["cmp::min(x, x)", "Math.min($0, $1)", "alike"],
  ["cmp::max(x, x)", "Math.max($0, $1)", "alike"],
  ["consts::PI", "Math.PI", "float"],
];
