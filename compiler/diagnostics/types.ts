/** The catalogue's entries for what TypeScript finds. @module */
import { define, type Wording } from "./diagnostic.ts";

export const typeError = define(
  "error",
  "type-error",
  "TypeScript rejects an expression or a type.",
  (_, wording: Wording) => wording,
);
