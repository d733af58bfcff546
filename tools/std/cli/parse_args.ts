/**
 * A stand-in for `@std/cli/parse-args`. It has no dotted names, no `collect`,
 * and no values joined to a short flag (`-n5`).
 *
 * @module
 */

export interface ParseOptions<B extends string, S extends string, D> {
  "--"?: boolean;
  alias?: Record<string, string | readonly string[]>;
  boolean?: B | readonly B[];
  string?: S | readonly S[];
  negatable?: string | readonly string[];
  default?: D;
  stopEarly?: boolean;
  unknown?: (arg: string, key?: string, value?: unknown) => unknown;
}

export type Args<B extends string = never, S extends string = never, D = B> =
  & { _: (string | number)[]; "--"?: string[]; [name: string]: unknown }
  & (string extends B ? unknown : Record<B, boolean>)
  & (string extends S ? unknown : Partial<Record<S, string>>)
  & Record<S & keyof D, string>;

export function parseArgs<
  B extends string = never,
  S extends string = never,
  D extends Record<string, unknown> = Record<never, never>,
>(args: readonly string[], options: ParseOptions<B, S, D> = {}): Args<B, S, D> {
  const groups = Object.entries(options.alias ?? {}).map((pair) => pair.flat());
  const aliasesOf = (key: string) => groups.find((all) => all.includes(key));
  const spellings = (key: string) => aliasesOf(key) ?? [key];
  const listed = (keys: string | readonly string[] = []) =>
    new Set([keys].flat().flatMap(spellings));
  const booleans = listed(options.boolean);
  const strings = listed(options.string);
  const negatable = listed(options.negatable);
  const typed = (key: string, value: unknown) =>
    strings.has(key) ? value : asNumber(value);

  const flags = new Map<string, unknown>();
  const positionals: unknown[] = [];
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const queue = args.slice(0, end);

  function set(arg: string, key: string, value: unknown): void {
    const known = booleans.has(key) || strings.has(key) || aliasesOf(key);
    if (!known && options.unknown?.(arg, key, value) === false) return;
    for (const name of spellings(key)) flags.set(name, typed(key, value));
  }

  function valueAfter(arg: string, key: string): string | boolean {
    const next = queue[0];
    const flag = arg.startsWith("--") ? /^-/ : /^--?[^-]/;
    if (next && !booleans.has(key) && !flag.test(next)) return queue.shift()!;
    if (next === "true" || next === "false") return queue.shift() === "true";
    return strings.has(key) ? "" : true;
  }

  function readFlag(arg: string, name: string, value?: string): void {
    const keys = arg.startsWith("--") ? [name] : [...name];
    const key = keys.pop()!;
    for (const letter of keys) {
      set(arg, letter, strings.has(letter) ? "" : true);
    }
    if (value !== undefined) {
      set(arg, key, booleans.has(key) ? value !== "false" : value);
    } else if (key.startsWith("no-") && negatable.has(key.slice(3))) {
      set(arg, key.slice(3), false);
    } else {
      set(arg, key, valueAfter(arg, key));
    }
  }

  while (queue.length > 0) {
    const arg = queue.shift()!;
    const flag = /^--?(.+?)(?:=(.*))?$/s.exec(arg);
    if (flag) {
      readFlag(arg, flag[1]!, flag[2]);
      continue;
    }
    if (options.unknown?.(arg) !== false) positionals.push(typed("_", arg));
    if (options.stopEarly) positionals.push(...queue.splice(0));
  }

  const fallbacks = [
    ...Object.entries(options.default ?? {}),
    ...[...booleans].map((key) => [key, false] as const),
  ];
  for (const [key, value] of fallbacks) {
    if (!flags.has(key)) spellings(key).forEach((n) => flags.set(n, value));
  }
  if (options["--"]) flags.set("--", args.slice(end + 1));
  else positionals.push(...args.slice(end + 1));
  return { ...Object.fromEntries(flags), _: positionals } as Args<B, S, D>;
}

function asNumber(value: unknown): unknown {
  const isNumeric = typeof value === "string" && value.trim() !== "" &&
    Number.isFinite(Number(value));
  return isNumeric ? Number(value) : value;
}
