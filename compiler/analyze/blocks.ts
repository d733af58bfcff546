/** Checks the patterns and bindings of blocks. @module */
import type { For, Match, Pattern } from "../syntax/mod.ts";
import { badName, duplicateName, unreachableArm } from "../diagnostics/mod.ts";
import { textOf } from "../source/mod.ts";
import { boundBy, isReserved } from "../typescript/mod.ts";
import type { Checker } from "./checker.ts";

/** Reports patterns that an earlier one leaves nothing for. */
export function checkMatch({ text, report }: Checker, match: Match): void {
  const seen = new Map<string, Pattern>();
  for (const pattern of match.arms.flatMap((arm) => arm.patterns)) {
    const key = pattern.kind === "constant"
      ? textOf(text, pattern)
      : pattern.kind;
    const earlier = seen.get("_") ?? seen.get(key);
    if (earlier) report(unreachableArm(pattern, earlier));
    else seen.set(key, pattern);
  }
}

/** Reports an index whose name cannot be declared. */
export function checkFor({ report }: Checker, { pattern, index }: For): void {
  if (!index) return;
  const first = boundBy(pattern.ast).find(({ name }) => name === index.text);
  if (first) report(duplicateName(index, "name", index.text, first));
  if (isReserved(index.text)) {
    report(badName(index, `\`${index.text}\` is a reserved word`, "index"));
  }
}
