/** Reads the props that destructuring alone would get wrong, or get slowly. @module */

/**
 * The rest props `T`, less the names that the component declares.
 */
export type Rest<T, Declared> = {
  [Name in keyof T as Name extends Declared | "children" ? never : Name]:
    T[Name];
};

/** The arguments for `@Body()`: empty props, unless `Body` has no parameter. */
export function noProps<Arguments extends unknown[]>(
  _callee: (...args: Arguments) => unknown,
): Arguments extends [] ? [] : [Record<never, never>] {
  return [{}] as never;
}

/** The props `T`, without the types that `Names` inherit from every object. */
export type Own<T, Names> = {
  [Name in keyof T]: Name extends Names & keyof typeof Object.prototype
    ? Exclude<T[Name], (typeof Object.prototype)[Name]>
    : T[Name];
};

/** A copy of `props` in which a name that every object inherits is absent unless given. */
export function ownProps<T>(props: T, names: readonly string[]): T {
  const own = Object.create(
    Object(props),
    Object.getOwnPropertyDescriptors(Object(props)),
  );
  for (const name of names) {
    const inherited = name === "constructor" || name === "__proto__" ||
      own[name] === Object.prototype[name as keyof object];
    if (inherited && !Object.hasOwn(own, name)) {
      Object.defineProperty(own, name, { value: undefined });
    }
  }
  return own;
}

/** Removes the rest props that are `undefined`, which count as not given. */
export function dropUndefined(rest: object): void {
  for (const name in rest) {
    if (rest[name as keyof object] === undefined) {
      delete rest[name as keyof object];
    }
  }
}
