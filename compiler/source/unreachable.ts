/**
 * The `default` of a `switch` that must handle every case. When a case is
 * missing, the argument is not `never`, and the type checker points here.
 */
export function unreachable(value: never): never {
  throw new TypeError(`unhandled case: ${(value as { kind?: string }).kind}`);
}
