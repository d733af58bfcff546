/** The catalogue's entries for the formatter. @module */
import { define, type Definition } from "./diagnostic.ts";

/** The formatter's result failed its own check. */
export const unsafeFormat: Definition = define(
  "error",
  "unsafe-format",
  "`ruitl fmt` checks that its result means what the file meant. Here it " +
    "would not, usually because prose reads as code once its lines change, " +
    "so the file is left as it is.",
  () => ({
    message: "formatting would change the meaning here, so nothing was changed",
    help:
      'write prose that looks like code as a string, as in `{"if"}`, or put ' +
      "`// ruitl-fmt-ignore` on the line before what the formatter should leave alone",
  }),
);
