/** The lists in a component's declarations: props and type parameters. @module */
import type { Code, Prop, PropList, TypeParameter } from "../syntax/mod.ts";
import { lifetime, unclosed } from "../diagnostics/mod.ts";
import { code, type CodeContext } from "./code.ts";
import type { Cursor } from "./cursor.ts";
import { skipBroken } from "./recover.ts";
import { propName } from "./prop_name.ts";

const STOPS = ",;)";
const NEXT = /[,;)}"'\p{ID_Start}_$]|\.{3}|$/uy;
const DESTRUCTURED = /\{[^{}<]{0,500}\}\s*[:)]/y;
const TYPE: CodeContext = { goal: "type", stops: `${STOPS}=?` };
const VALUE: CodeContext = { goal: "expression", follow: NEXT, stops: STOPS };
const BOUND: CodeContext = { goal: "type", stops: ",>+=(" };

/** Reads props up to `closer`. The cursor is at the opening bracket. */
export function propList(p: Cursor, closer: ")" | "}"): PropList {
  const open = p.here;
  const items: Prop[] = [];
  p.token(p.char);
  if (closer === ")" && p.at(DESTRUCTURED)) {
    p.expected(
      "the name of a prop",
      "list the props, as in `(a: string, b: number)`, or write `(props: Type)`",
    );
    p.pos = skipBroken(p.text, p.pos, ")");
  }
  while (
    !p.done && !p.at(/[)}{<]|(?<=\n)(?:private )?(?:ruitl|component) \w|$/y)
  ) {
    const item = prop(p);
    if (item) items.push(item);
    const end = p.pos;
    if (p.token(",") || p.token(";")) continue;
    p.skipTrivia();
    if (item && !p.at(/[)}{]|$/y) && !p.text.slice(end, p.pos).includes("\n")) {
      p.expected(
        `\`,\` or \`${closer}\``,
        "commas or semicolons separate props",
      );
      p.pos = Math.max(skipBroken(p.text, p.pos, STOPS), p.pos + 1);
      p.token(",") || p.token(";") || p.skipTrivia();
    }
  }
  if (!p.eat(closer)) p.report(unclosed(open, "list of props", closer));
  return { ...p.from(open.start), items };
}

function prop(p: Cursor): Prop | undefined {
  const start = p.pos;
  const rest = p.token("...");
  const name = rest ? p.name() : propName(p);
  if (!name) {
    p.expected("the name of a prop", "write `name: Type`");
    p.pos = Math.max(skipBroken(p.text, p.pos, STOPS), start + 1);
    return;
  }
  let question: Prop["question"] = p.closer("?") ? "name" : undefined;
  const type = p.token(":") ? propType(p) : undefined;
  if (type && p.closer("?")) question ??= "type";
  const value = p.token("=") ? code(p, VALUE) : undefined;
  const where = p.attempt(() => {
    // The next prop may be called `where`.
    return p.keyword("where") && !p.at(/\??:/y) ? code(p, VALUE) : undefined;
  });
  return {
    ...p.from(start),
    rest,
    name,
    type,
    question,
    default: value,
    where,
  };
}

function propType(p: Cursor): Code {
  const rust = p.plugins.rust?.checkType(p.text, p.pos);
  if (!rust) return code(p, TYPE);
  p.report(rust);
  p.pos = rust.span.end;
  return { kind: "code", ...rust.span, ast: undefined };
}

/** Reads `<T: Bound, U>`, if it comes next. */
export function typeParameters(p: Cursor): TypeParameter[] {
  const list: TypeParameter[] = [];
  if (!p.token("<")) return list;
  do {
    const life = p.name(/'\w+/y);
    if (life) p.report(lifetime(life, life.text));
    const name = p.name();
    if (!name) continue;
    const bounds: Code[] = [];
    if (p.token(":") || p.keyword("extends")) {
      do bounds.push(code(p, BOUND)); while (p.token("+"));
    }
    const fallback = p.token("=") ? code(p, BOUND) : undefined;
    list.push({ ...p.from(name.start), name, bounds, default: fallback });
  } while (p.token(","));
  if (!p.token(">")) p.expected("`>`", "write `<T>` or `<T: Bound>`");
  return list;
}
