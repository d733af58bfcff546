/**
 * Paths such as `Status::Done` and `String::new()`, and `Some` and its like.
 *
 * @module
 */
import type { Context } from "./context.ts";
import { atom, commas, type Ts, Untranslatable } from "./output.ts";
import { apply, rulesFor } from "./rules.ts";
import type { ExprOf } from "./syntax.ts";
import { namedType } from "./types.ts";

/** The starts of paths that no import of the author's could stand for. */
const FOREIGN =
  /^(?:std|core|alloc|crate|super|self|Self|Default|Box|Rc|Arc|Cow|Html)$/;

/** Whether a name is `Some`, `None`, `Ok` or `Err`. */
export function isVariant(name: string): boolean {
  return /^(?:Some|None|Ok|Err)$/.test(name);
}

/** Translates a path that is called with these values, or not called at all. */
export function callPath(
  path: ExprOf<"path" | "name">,
  values: Ts[] | undefined,
  context: Context,
): Ts {
  const segments = path.kind === "path" ? path.segments : [path.name];
  const [root = ""] = segments;
  const key = segments.slice(-2).join("::").replace(/^(?:Option|Result)::/, "");
  const rule = rulesFor(key).find(({ parameters, on }) =>
    on[0] === "" && parameters?.length === values?.length
  );
  if (rule) return apply(rule, values ?? [], context);
  const isBuiltin = FOREIGN.test(root) || isVariant(root) ||
    namedType(root).kind !== "unknown";
  if (!context.scope(root)) {
    if (isBuiltin) {
      const name = segments.join("::");
      throw new Untranslatable(`\`${name}\` has no known spelling`);
    }
    const text = `\`${root}\` must be imported from a TypeScript file`;
    if (/^[a-z]/.test(root)) context.reviewNotes.push({ span: path, text });
  }
  return atom(segments.join(".") + (values ? `(${commas(values)})` : ""));
}
