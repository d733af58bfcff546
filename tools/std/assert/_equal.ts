/**
 * Deep equality by `@std`'s rules, which are not those of `node:util`: 0 equals
 * -0, an object with no prototype equals a plain one, and getters count.
 */
export function equal(
  a: unknown,
  b: unknown,
  open: Map<object, object> = new Map(),
): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (prototypeOf(a) !== prototypeOf(b)) return false;
  if (open.get(a) === b) return true;
  open.set(a, b);
  const result = sameContent(a, b, (x, y) => equal(x, y, open));
  open.delete(a);
  return result;
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function sameContent(
  a: object,
  b: object,
  same: (x: unknown, y: unknown) => boolean,
): boolean {
  if (a instanceof Date) return Object.is(Number(a), Number(b));
  if ([RegExp, URL, URLSearchParams].some((type) => a instanceof type)) {
    return String(a) === String(b);
  }
  if (a instanceof ArrayBuffer) {
    return same(new Uint8Array(a), new Uint8Array(b as ArrayBuffer));
  }
  if (ArrayBuffer.isView(a) && !(a instanceof DataView)) {
    const [x, y] = [a as Uint8Array, b as Uint8Array];
    return x.length === y.length && x.every((item, i) => same(item, y[i]));
  }
  if (a instanceof Set || a instanceof Map) {
    const others = [...b as Iterable<unknown>];
    return a.size === others.length &&
      [...a].every((item) => others.some((other) => same(item, other)));
  }
  return [...keysOf(a).union(keysOf(b))].every((key) =>
    key in a === key in b && same(Reflect.get(a, key), Reflect.get(b, key))
  );
}

function prototypeOf(value: object): object {
  return Object.getPrototypeOf(value) ?? Object.prototype;
}

function keysOf(value: object): Set<PropertyKey> {
  if (value === Object.prototype || value === Array.prototype) return new Set();
  return keysOf(prototypeOf(value)).union(new Set(Reflect.ownKeys(value)));
}
