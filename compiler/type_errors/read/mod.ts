/**
 * Reads TypeScript's errors: their messages, their extent, and the place in a
 * template that they come from.
 *
 * @module
 */
export { fieldsOf, stringsOf } from "./declared_types.ts";
export { spanOfError, type TypeScriptError } from "./error_span.ts";
export {
  ATTRIBUTES_SIGNATURE,
  isAbsent,
  listOf,
  membersOf,
  type Message,
  mismatchIn,
  missingIn,
  parametersOf,
  quotedIn,
  readMessage,
  reworded,
  whenPresent,
  withoutInternals,
} from "./message.ts";
export { isSameSpan, type Origin, originOf } from "./origin.ts";
