/** Reads the `component` and `ruitl` declarations. @module */
import type { BodyDeclaration, Name, PropsDeclaration } from "../syntax/mod.ts";
import { expected, unclosed } from "../diagnostics/mod.ts";
import type { Cursor } from "./cursor.ts";
import { ROOT } from "./frame.ts";
import { block } from "./markup.ts";
import { propList, typeParameters } from "./props.ts";

const PROPS_FORM = "write `component Name { props { … } }`";
const BODY_FORM = "write `ruitl Name(…) { … }`";
const RETURN_TYPE = /(?::|->) *[\w.<>]+/y;

/** Reads `component Name { props { … } }`, from after its keyword. */
export function propsDeclaration(
  p: Cursor,
  start: number,
  isPrivate: boolean,
): PropsDeclaration | undefined {
  const head = declarationHead(p, "{", PROPS_FORM);
  if (!head) return;
  const open = p.here;
  p.token("{");
  const listed = p.keyword("props");
  if (!p.at(listed ? "{" : "}")) {
    return p.expected(listed ? "`{`" : "`props`", PROPS_FORM);
  }
  const props = listed ? propList(p, "}") : undefined;
  p.token(",") || p.token(";") || p.skipTrivia();
  if (!p.eat("}")) p.report(unclosed(open, "component", "}"));
  return {
    kind: "component",
    ...p.from(start),
    private: isPrivate,
    ...head,
    props,
  };
}

/** Reads `ruitl Name(…) { … }`, from after its keyword. */
export function bodyDeclaration(
  p: Cursor,
  start: number,
  isPrivate: boolean,
): BodyDeclaration | undefined {
  const head = declarationHead(p, "(", BODY_FORM);
  if (!head) return;
  const parameters = propList(p, ")");
  p.skipTrivia();
  const returned = p.name(RETURN_TYPE);
  if (returned) {
    const help = "remove the return type: a component always gives `Html`";
    p.report(expected(returned, "`{`", help));
    p.skipTrivia();
  }
  const opens = p.at("{");
  if (!opens) p.expected("`{`", BODY_FORM);
  const body = opens
    ? block(p, ROOT, "component")
    : { ...p.from(p.pos), nodes: [] };
  return {
    kind: "ruitl",
    ...p.from(start),
    private: isPrivate,
    ...head,
    parameters,
    body,
  };
}

function declarationHead(
  p: Cursor,
  opener: string,
  form: string,
): Pick<BodyDeclaration, "name" | "typeParameters"> | undefined {
  const name: Name | undefined = p.name();
  if (!name) return p.expected("the name of a component", form);
  const parameters = typeParameters(p);
  p.skipTrivia();
  if (!p.at(opener)) return p.expected(`\`${opener}\``, form);
  return { name, typeParameters: parameters };
}
