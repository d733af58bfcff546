/** Puts an element together. `ruitl:wrap` and `ruitl:omit-empty` may leave its tags out. @module */
import {
  type Operand,
  type Operation,
  run,
  runtimeCall,
  scope,
  userValue,
  variable,
  when,
  WRITER,
} from "../ir/mod.ts";
import { directiveOf, directiveValue, type Element } from "../syntax/mod.ts";

/** The parts of an element. Its tags may read its name from the variable `tag`. */
interface Parts {
  name: Operand;
  start: Operation[];
  content: Operation[];
  end: Operation[];
}

export function assemble(
  node: Element,
  { name, start, content, end }: Parts,
): Operation[] {
  const wrap = directiveValue(node, "ruitl:wrap");
  const omitsEmpty = directiveOf(node, "ruitl:omit-empty") !== undefined;
  if (!wrap && !omitsEmpty) {
    const whole = [...start, ...content, ...end];
    return name.kind === "data"
      ? whole
      : [scope([{ kind: "let", name: "tag", value: name }, ...whole])];
  }
  // The variable stays empty unless the start tag is written.
  let opening: Operation[] = [
    { kind: "assign", name: "tag", value: name },
    ...start,
  ];
  // The start tag is inside the `if`, so that TypeScript narrows its attributes.
  if (wrap) opening = [when(userValue(wrap), opening)];
  if (omitsEmpty) {
    opening = [
      {
        kind: "let",
        name: "content",
        value: runtimeCall("startCapture", WRITER),
      },
      ...content,
      when(runtimeCall("endCapture", variable("content")), opening),
    ];
    content = [run("runtime", "putCaptured", variable("content"))];
  }
  return [scope([
    { kind: "let", name: "tag", value: undefined },
    ...opening,
    ...content,
    when(variable("tag"), end),
  ])];
}
