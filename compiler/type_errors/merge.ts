/** Joins the compiler's diagnostics and TypeScript's, so that one slip gets one message. @module */
import { type Diagnostic, suspectExpression } from "../diagnostics/mod.ts";
import { unusedName } from "../diagnostics/html.ts";

/**
 * Both lists as one, in no particular order. A warning such as the one for
 * `range(3)` knows the cause of the type errors inside it, so it takes their
 * place and becomes an error. In a file with an error, a name that seems unused
 * is likely to be misspelt elsewhere, and gets no warning.
 *
 * @param fileOf Tells files apart, if the lists are of several.
 */
export function mergeTypeErrors<T extends Partial<Diagnostic>>(
  own: readonly T[],
  typeErrors: readonly T[],
  fileOf: (diagnostic: T) => string | undefined = () => undefined,
): T[] {
  const suspects = Map.groupBy(
    own.filter(({ code }) => code === suspectExpression.code),
    fileOf,
  );
  const causes = new Set<T>();
  const unexplained = typeErrors.filter((error) => {
    const at = error.span?.start;
    if (at === undefined || error.severity !== "error") return true;
    const cause = suspects.get(fileOf(error))?.find(({ span }) =>
      span && span.start <= at && at < span.end
    );
    if (cause) causes.add(cause);
    return !cause;
  });
  const faulty = new Set(
    [...own, ...typeErrors].filter(({ severity }) => severity === "error").map(
      fileOf,
    ),
  );
  return [
    ...own.filter((one) =>
      one.code !== unusedName.code || !faulty.has(fileOf(one))
    ).map((one) => causes.has(one) ? { ...one, severity: "error" } : one),
    ...unexplained,
  ];
}
