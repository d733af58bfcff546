/** Static HTML, and the cache that prepares it once for each place in a template. @module */
import { tagsOf } from "./tags.ts";
import { decode } from "./utf8.ts";

/** Static HTML. Only the runtime reads its fields. */
export class Markup {
  /** @internal */
  readonly text: string;
  /**
   * How many more `template` elements are open after it than before.
   *
   * @internal
   */
  readonly templates: number = 0;
  /**
   * Its address and size in the output buffer's pool, or 0 if it is not there.
   *
   * @internal
   */
  pooled = 0;
  /**
   * Its UTF-8, if it is too long for the pool.
   *
   * @internal
   */
  encoded: Uint8Array<ArrayBuffer> | undefined;

  /** @internal */
  constructor(text: string) {
    this.text = text.toWellFormed();
    if (!/<\/?template/i.test(text)) return;
    for (const { name, closes } of tagsOf(text)) {
      if (name === "template") this.templates += closes ? -1 : 1;
    }
  }
}

/** Static HTML, to be sent as written. */
export function markup(text: string): Markup {
  return new Markup(text);
}

/** No markup at all. */
export const NO_MARKUP: Markup = markup("");

/** What `markup` returned in 0.1.0: UTF-8 as bytes, or packed into floats. */
interface PackedMarkup {
  size: number;
  first: number;
  rest: number[];
  bytes?: Uint8Array;
}

/** Converts the markup of a library that brings its own, older copy of the runtime. */
export function adoptMarkup(foreign: object): Markup {
  return cached(foreign, (old: PackedMarkup | Markup) =>
    markup(
      "text" in old ? old.text : decode(
        old.bytes ?? new Uint8Array(
          new Float64Array([old.first, ...old.rest]).buffer,
          0,
          old.size,
        ),
      ),
    ));
}

/**
 * The text of one part of a generated tagged template. The compiler breaks it
 * into indented lines, which are joined again here. It escapes a real line
 * break, and a space that starts a line.
 */
export function staticText(raw: string): string {
  return raw.replace(
    /\n *|\\(?:u(....)|(.))/g,
    (_, hex?: string, char?: string) =>
      hex
        ? String.fromCharCode(parseInt(hex, 16))
        : char === "n"
        ? "\n"
        : char ?? "",
  );
}

/** Lets a subclass add private fields to an object that already exists. */
class Existing {
  constructor(object: object) {
    return object;
  }
}

const fallback = new WeakMap<object, unknown>();

// Reading a private field is several times as fast as a WeakMap. An engine may
// refuse to add one to a frozen object, such as a template's strings.
class Cache extends Existing {
  #value: unknown;

  static get = <Key extends object, T>(key: object, make: (key: Key) => T): T =>
    (#value in key ? key.#value : Cache.#miss(key as Key, make)) as T;

  static #miss<Key extends object>(key: Key, make: (key: Key) => unknown) {
    let value = fallback.get(key);
    if (value) return value;
    value = make(key);
    try {
      new Cache(key).#value = value;
    } catch {
      fallback.set(key, value);
    }
    return value;
  }
}

/** Calls `make` the first time that it sees `key`, and returns that result ever after. */
export const cached: <Key extends object, T>(
  key: object,
  make: (key: Key) => T,
) => T = Cache.get;
