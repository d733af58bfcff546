/** The constants that tell the runtime about a file's components. @module */
import type { Component } from "../analyze/mod.ts";
import { dataLiteral } from "./constants.ts";
import type { Generator } from "./generator.ts";
import { Output, quote } from "./output.ts";
import { isTaken } from "./typescript.ts";

/** The format of generated code. The runtime's `FORMAT` is the newest that it can run. */
const FORMAT = 3;

/** Writes a constant for each component, after a check that the runtime is new enough. */
export function componentInfos(g: Generator): Output {
  const { $, analysis: { text, outline, lookups, options: { libraries } } } = g;
  const out = new Output(text);
  const described: (Component | undefined)[] = [
    ...g.hasTopLevelMarkup ? [undefined] : [],
    ...outline.components.filter(({ definition }) => definition),
  ];
  if (described.length > 0) {
    out.line(`if (!(${$}.FORMAT >= ${FORMAT})) throw ${upgradeError(g)};`);
  }
  const facts = libraries?.length ? `, ${dataLiteral({ libraries })}` : "";
  for (const component of described) {
    const name = quote(component?.name ?? "ruitl { … }");
    out.line(
      `const ${g.infoOf(component)} = ${$}.component(${name}, ${
        quote(lookups.path)
      }${facts});`,
    );
  }
  return out;
}

/** What an older runtime throws. The template may have taken the name `Error` for itself. */
function upgradeError(g: Generator): string {
  const message = quote(
    "This template needs @ruitl/runtime 0.3 or later. Upgrade it.",
  );
  if (!isTaken("Error", g)) return `new Error(${message})`;
  return isTaken("globalThis", g)
    ? message
    : `new globalThis.Error(${message})`;
}
