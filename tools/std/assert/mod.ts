/** A stand-in for `@std/assert`. @module */
import { show, showDifference } from "./_describe.ts";
import { equal, isObject } from "./_equal.ts";

type Class<T> = abstract new (...args: never[]) => T;
type Falsy = false | 0 | 0n | "" | null | undefined;

export class AssertionError extends Error {
  override name = "AssertionError";
}

function raise(problem: string, msg?: string, detail = ""): never {
  throw new AssertionError(`${problem}${msg ? `: ${msg}` : "."}${detail}`);
}

export function fail(msg?: string): never {
  raise("Failed assertion", msg);
}

export function assert(expr: unknown, msg = ""): asserts expr {
  if (!expr) throw new AssertionError(msg);
}

export function assertFalse(expr: unknown, msg = ""): asserts expr is Falsy {
  assert(!expr, msg);
}

export function assertEquals<T>(actual: T, expected: T, msg?: string): void {
  if (equal(actual, expected)) return;
  raise("Values are not equal", msg, showDifference(actual, expected));
}

export function assertNotEquals<T>(actual: T, expected: T, msg?: string): void {
  if (!equal(actual, expected)) return;
  raise(`Expected actual: ${show(actual)} not to be: ${show(expected)}`, msg);
}

export function assertStrictEquals<T>(
  actual: unknown,
  expected: T,
  msg?: string,
): asserts actual is T {
  if (Object.is(actual, expected)) return;
  raise("Values are not strictly equal", msg, showDifference(actual, expected));
}

function assertInstanceOf<T>(
  actual: unknown,
  expectedType: Class<T>,
  msg?: string,
): asserts actual is T {
  if (actual instanceof expectedType) return;
  raise(`Expected ${show(actual)} to be a "${expectedType.name}"`, msg);
}

export function assertMatch(
  actual: string,
  expected: RegExp,
  msg?: string,
): void {
  if (expected.test(actual)) return;
  raise(`Expected actual: "${actual}" to match: "${expected}"`, msg);
}

export function assertStringIncludes(
  actual: string,
  expected: string,
  msg?: string,
): void {
  if (actual.includes(expected)) return;
  raise(`Expected actual: "${actual}" to contain: "${expected}"`, msg);
}

export function assertObjectMatch(
  actual: object,
  expected: Record<PropertyKey, unknown>,
  msg?: string,
): void {
  assertEquals(pick(actual, expected), pick(expected, expected), msg);
}

/** The part of `value` that `shape` speaks of. */
function pick(value: unknown, shape: unknown): unknown {
  if (!isObject(value) || !isObject(shape)) return value;
  if ([Date, RegExp, Map, Set].some((type) => value instanceof type)) {
    return value;
  }
  if (Array.isArray(value) && Array.isArray(shape)) {
    return value.slice(0, shape.length).map((item, i) => pick(item, shape[i]));
  }
  return Object.fromEntries(
    Reflect.ownKeys(shape)
      .filter((key) => Object.hasOwn(value, key))
      .map((key) => [
        key,
        pick(Reflect.get(value, key), Reflect.get(shape, key)),
      ]),
  );
}

export function assertLess<T>(actual: T, expected: T, msg?: string): void {
  assert(
    actual < expected,
    msg ?? `Expect ${show(actual)} < ${show(expected)}`,
  );
}

export function assertGreater<T>(actual: T, expected: T, msg?: string): void {
  assert(
    actual > expected,
    msg ?? `Expect ${show(actual)} > ${show(expected)}`,
  );
}

type Expectation = [
  classOrMsg?: Class<Error> | string,
  msgIncludes?: string,
  msg?: string,
];

function checkError(error: unknown, [type, text, msg]: Expectation): unknown {
  if (typeof type !== "function") return error;
  assertInstanceOf(error, type, msg);
  if (text !== undefined) assertStringIncludes(error.message, text, msg);
  return error;
}

function messageOf([first, , last]: Expectation): string | undefined {
  return typeof first === "string" ? first : last;
}

export function assertThrows(fn: () => unknown, msg?: string): unknown;
export function assertThrows<E extends Error = Error>(
  fn: () => unknown,
  ErrorClass: Class<E>,
  msgIncludes?: string,
  msg?: string,
): E;
export function assertThrows(fn: () => unknown, ...rest: Expectation): unknown {
  try {
    fn();
  } catch (error) {
    return checkError(error, rest);
  }
  raise("Expected function to throw", messageOf(rest));
}

export function assertRejects(
  fn: () => PromiseLike<unknown>,
  msg?: string,
): Promise<unknown>;
export function assertRejects<E extends Error = Error>(
  fn: () => PromiseLike<unknown>,
  ErrorClass: Class<E>,
  msgIncludes?: string,
  msg?: string,
): Promise<E>;
export async function assertRejects(
  fn: () => PromiseLike<unknown>,
  ...rest: Expectation
): Promise<unknown> {
  let promise: PromiseLike<unknown>;
  try {
    promise = fn();
  } catch {
    raise("Function throws when expected to reject", messageOf(rest));
  }
  try {
    await promise;
  } catch (error) {
    return checkError(error, rest);
  }
  raise("Expected function to reject", messageOf(rest));
}
