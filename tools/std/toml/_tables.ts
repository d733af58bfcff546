/** Builds tables as `@std/toml` does, with no check for repeated keys. @module */

export type Table = Record<string, unknown>;

export function isObject(value: unknown): value is Table {
  return typeof value === "object" && value !== null;
}

/** `nest(["a", "b"], 1)` is `{ a: { b: 1 } }`. */
export function nest([key, ...rest]: string[], value: unknown): Table {
  return { [key!]: rest.length > 0 ? nest(rest, value) : value };
}

/** Tables are merged and arrays are joined. Otherwise the later value wins. */
export function merge(earlier: Table, later: Table): Table {
  const merged = { ...earlier };
  for (const [key, value] of Object.entries(later)) {
    if (key === "__proto__") continue;
    const old = earlier[key];
    if (isPlain(old) && isPlain(value)) merged[key] = merge(old, value);
    else if (Array.isArray(old) && Array.isArray(value)) {
      merged[key] = [...old, ...value];
    } else merged[key] = value;
  }
  return merged;
}

function isPlain(value: unknown): value is Table {
  return isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
}
