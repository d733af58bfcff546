/** The catalogue's entries for declarations and calls. @module */
import { type Span, spanOf } from "../source/mod.ts";
import { define, type Fix, replaceWith, suggestion } from "./diagnostic.ts";

const code = (names: readonly string[]) =>
  names.map((name) => `\`${name}\``).join(", ");

export const duplicateName = define(
  "error",
  "duplicate-name",
  "A component, prop, import, attribute or other name appears twice.",
  (_, what: string, name: string, first: Span) => ({
    message: `the ${what} \`${name}\` appears twice`,
    labels: [{ span: spanOf(first), text: "it first appears here" }],
    help: "remove or rename one of them",
  }),
);

export const badName = define(
  "error",
  "bad-name",
  "A component's name does not start with a capital, or a variable's is a " +
    "reserved word.",
  (span, why: string, better: string) => ({
    message: why,
    help: `call it \`${better}\``,
    fixes: [replaceWith(span, better)],
  }),
);

export const missingType = define(
  "error",
  "missing-type",
  "A prop has no type, and no literal default that shows it.",
  (_, name: string) => ({
    message: `the prop \`${name}\` has no type`,
    help: `write \`${name}: string\`, or whichever type it has`,
  }),
);

export const unknownPropsType = define(
  "error",
  "unknown-props-type",
  "`ruitl Name(props: NameProps)` has nothing that declares `NameProps`.",
  (_, name: string) => ({
    message: `nothing declares \`${name}Props\``,
    help: `add \`component ${name} { props { … } }\`, or list the props as ` +
      "parameters",
  }),
);

export const conflictingDeclarations = define(
  "error",
  "conflicting-declarations",
  "A `ruitl` declaration gives a default, a `where` or a type parameter that " +
    "its `component` does not.",
  (_, what: string, declared: Span) => ({
    message: `this ${what} differs from the one in the \`component\``,
    labels: [{ span: spanOf(declared), text: "this is the one that counts" }],
    help: `give the ${what} in the \`component\` alone`,
  }),
);

export const earlyContext = define(
  "error",
  "early-context",
  "A default or a `where` reads `context`, which exists only while rendering.",
  () => ({
    message: "`context` is not known yet when props are checked",
    help: "make the prop optional, and write `prop ?? context.…` in the body",
  }),
);

export const laterProp = define(
  "error",
  "later-prop",
  "A default reads a prop that is not declared before it.",
  (_, name: string) => ({
    message: `a default sees only earlier props, and \`${name}\` is not one`,
    help: `declare \`${name}\` before the prop that has this default`,
  }),
);

export const unknownTemplate = define(
  "error",
  "unknown-template",
  "An import names a `.ruitl` file that is not in the template folder.",
  (_, path: string) => ({
    message: `there is no template \`${path}\``,
    help: "correct the path, or remove the import: components in the same " +
      "template folder need none",
  }),
);

export const unknownComponent = define(
  "error",
  "unknown-component",
  "A call names no component of the template folder, and nothing in scope.",
  (span, name: string, guess: string | undefined, help?: string) => ({
    message: `there is no component \`${name}\``,
    ...(guess && !help ? suggestion(span, guess) : {
      help: help ??
        `declare it with \`ruitl\` or import it; for text, write \`{"@"}\``,
    }),
  }),
);

export const ambiguousComponent = define(
  "error",
  "ambiguous-component",
  "Several templates declare the name, and none is nearer than the others.",
  (_, name: string, paths: string[], example: string) => ({
    message: `\`${name}\` is declared in ${code(paths)}`,
    help: `choose one with \`import "${example}" { ${name} }\``,
  }),
);

export const bodilessComponent = define(
  "error",
  "bodiless-component",
  "A call names a `component` that has no `ruitl` declaration.",
  (_, name: string) => ({
    message: `\`${name}\` declares props, but has no markup`,
    help: `add \`ruitl ${name}() { … }\` to the file of its \`component\``,
  }),
);

export const unknownProp = define(
  "error",
  "unknown-prop",
  "An argument, a slot or a parameter names no prop of the component.",
  (span, owner: string, name: string, props: string[], guess?: string) => ({
    message: `\`${owner}\` has no prop \`${name}\``,
    ...(guess ? suggestion(span, guess) : {
      help: props.length ? `its props are ${code(props)}` : "it takes no props",
    }),
  }),
);

export const missingProp = define(
  "error",
  "missing-prop",
  "A call leaves out a prop that has no default and is not optional.",
  (_, owner: string, names: string[], at: number, separator: string) => {
    const text = separator + names.map((name) => `${name}: `).join(", ");
    return {
      message: `\`${owner}\` needs the ` +
        `${names.length > 1 ? "props" : "prop"} ${code(names)}`,
      help: `add ${code(names.map((name) => `${name}: …`))}`,
      fixes: [{
        title: `Add ${code(names)}`,
        edits: [{ span: { start: at, end: at }, text }],
      }],
    };
  },
);

export const missingSlot = define(
  "error",
  "missing-slot",
  "A slot for a required prop is in only some branches of an `if` or a `match`.",
  (_, owner: string, name: string) => ({
    message:
      `\`${owner}\` always needs \`${name}\`, but only some branches give it`,
    help:
      `write \`slot ${name} { … }\` in every branch and in an \`else\`, or make the prop optional`,
  }),
);

export const unexpectedBody = define(
  "error",
  "unexpected-body",
  "A call gives a body to a component that has no `children`.",
  (_, owner: string) => ({
    message: `\`${owner}\` does not print \`children\`, so this body is lost`,
    help: `remove the body, or put \`{children}\` in \`${owner}\``,
  }),
);

export const badRest = define(
  "error",
  "bad-rest",
  "Rest props are not last, or have a default, a `?` or a `where`.",
  (_, why: string, fix: Fix) => ({
    message: why,
    help: 'end the list with `...attrs`, or `...attrs: HtmlAttributes<"tag">`',
    fixes: [fix],
  }),
);

export const privateComponent = define(
  "error",
  "private-component",
  "A call or an import names a component that is private to another file.",
  (_, name: string, path: string) => ({
    message: `\`${name}\` is private to \`${path}\``,
    help: "remove `private` there, or declare one in this file",
  }),
);

export const unreachableArm = define(
  "error",
  "unreachable-arm",
  "An arm of a `match` comes after `_`, or repeats an earlier pattern.",
  (_, earlier: Span) => ({
    message: "this pattern can never match",
    labels: [{ span: spanOf(earlier), text: "this one matches first" }],
    help: "remove it, or move it up",
  }),
);
