/** Checks the element that `ruitl:tag` names. @module */
import {
  describe,
  isOrdinaryElement,
  refuse,
  type SPECIAL_ELEMENTS,
  type VOID_ELEMENTS,
} from "../core/mod.ts";
import type { ElementAttributes } from "../guards/mod.ts";

/** `T`, unless it names an element that cannot be chosen at run time. */
export type OrdinaryTag<T extends string> = T extends unknown
  ? Lowercase<T> extends
    (typeof VOID_ELEMENTS | typeof SPECIAL_ELEMENTS)[number] ? never : T
  : never;

/**
 * The same as a fixed list, which a component's type parameter can be checked against.
 *
 * @internal
 */
export type KnownTag =
  | OrdinaryTag<keyof ElementAttributes>
  | `${string}-${string}`;

/** The element to print for `<written ruitl:tag={chosen}>`. */
export function tagName<T extends string = string>(
  written: string,
  chosen: (T & OrdinaryTag<T>) | KnownTag | "" | 0 | false | null | undefined,
): string {
  if (!chosen) return written;
  if (typeof chosen === "string" && isOrdinaryElement(chosen)) return chosen;
  const name = describe(
    typeof chosen === "string" ? chosen.toLowerCase() : chosen,
  );
  refuse(
    `ruitl:tag cannot be ${name}: it must name an ordinary or a custom element, ` +
      "and not one that is void or whose content is special",
  );
}
