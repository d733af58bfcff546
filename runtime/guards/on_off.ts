/** Lets `ruitl check` find a string in an attribute that is on or off. @module */

/**
 * Whether `Text` is a union of several members.
 *
 * @internal
 */
export type IsUnion<Text, Whole = Text> = Text extends unknown
  ? [Whole] extends [Text] ? false : true
  : never;

/**
 * Asks for one more argument if some of the strings `Text` may be meant as off.
 *
 * @internal
 */
export type RefuseStrings<Text> = "false" extends Text ? [isString: never]
  : true extends IsUnion<Text> ? [isString: never]
  : [];

/**
 * The further arguments of {@linkcode onOff}. There are none unless a program
 * declares `__ruitlCheck`, as `ruitl check` and the language server do.
 *
 * @internal
 */
export type OnOffCheck<Value> = typeof globalThis extends { __ruitlCheck: true }
  ? 0 extends 1 & Value ? []
  : RefuseStrings<Exclude<Extract<Value, string>, "until-found">>
  : [];

/** Returns the value of a boolean attribute as it is. Only its type matters. */
export function onOff<Value>(value: Value, ...check: OnOffCheck<Value>): Value;
export function onOff(value: unknown): unknown {
  return value;
}
