/** The operations, each of which becomes a statement. @module */
import type { AttributeKind } from "@ruitl/runtime/tables";
import type { Span } from "../source/mod.ts";
import type { Code, Const, Name, Pattern } from "../syntax/mod.ts";
import type { Clause, Operand, Prop } from "./operands.ts";

/** Operations that run in order. A pass replaces the list. */
export interface Body {
  operations: Operation[];
}

/** One step of writing a page. Adding a kind makes the type checker list what to change. */
export type Operation =
  & {
    /** The node that it came from, for errors that nothing nearer claims. */
    source?: Span;
  }
  & (
    | Static
    | Put
    | Attribute
    | StartTag
    | Run
    | Let
    | Assign
    | Declare
    | BindParameters
    | ReturnProps
    | Scope
    | If
    | Unmatched
    | For
    | Wait
  );

/** Static HTML, as the lines that it takes in the generated code. They are joined with nothing. */
export type Lines = string[];

/** Writes static HTML. */
export interface Static {
  kind: "static";
  lines: Lines;
  /** Whether it is text, which a value after it must not turn into a tag or an entity. */
  isProse?: boolean;
}

/** Writes static HTML, and then a value. */
export interface Put {
  kind: "put";
  method: "putValue" | "putHtml" | "putPart" | "putClasses";
  before: Lines;
  value: Operand;
}

/** Writes static HTML, and then an attribute whose value is dynamic. */
export interface Attribute {
  kind: "attribute";
  before: Lines;
  name: string;
  guard: AttributeKind;
  value: Operand;
}

/** Writes all the attributes of the element `tag` and its nonce, between static HTML. */
export interface StartTag {
  kind: "start-tag";
  before: Lines;
  tag: string;
  xml: boolean;
  items: TagItem[];
  after: Lines;
}

/** One thing in a start tag. The runtime's type of this name is the same, without the values. */
export type TagItem =
  & { startsLine?: boolean | undefined }
  & (
    /** `html` is absent for a bare name. */
    | { kind: "static"; name: string; html: string | undefined }
    | {
      kind: "conditional";
      name: string;
      html: string | undefined;
      value: Operand;
    }
    | { kind: "dynamic"; name: string; guard: AttributeKind; value: Operand }
    | { kind: "spread" | "merge-classes"; value: Operand }
  );

/** Calls a method of the writer, a function of the runtime, or one in a variable. */
export interface Run {
  kind: "run";
  on: "writer" | "runtime" | "variable";
  name: string;
  arguments: Operand[];
}

/** Declares one of the compiler's variables. With no value, it is a string that is assigned later. */
export interface Let {
  kind: "let";
  name: string;
  value: Operand | undefined;
}

/** Gives such a variable its value. */
export interface Assign {
  kind: "assign";
  name: string;
  value: Operand;
}

/** The user's `const`. */
export interface Declare {
  kind: "declare";
  node: Const;
  /** Whether it hides a name that is read before it, or in its own value. */
  shadows: boolean;
  /** The names that may hold promises which a wait meets late. */
  held: string[];
}

/** Binds a slot's parameters, after constants that read the names which they hide. */
export interface BindParameters {
  kind: "bind-parameters";
  parameters: Code[];
}

/** Ends a branch in a call's body, with the slots that it fills. */
export interface ReturnProps {
  kind: "return-props";
  props: Prop[];
}

/** Keeps declarations from what follows. */
export interface Scope {
  kind: "scope";
  body: Body;
}

/** Runs the first branch whose test holds. `match` is one of these too. */
export interface If {
  kind: "if";
  branches: Branch[];
}

/** Throws for the value that no arm of a `match` took. */
export interface Unmatched {
  kind: "unmatched";
  subject: Subject;
  /** Whether TypeScript must see that it throws, since the other arms return. */
  exits?: boolean;
}

/** A value that patterns test, or a loop goes through. */
export interface Subject {
  code: Code;
  /** Whether it is evaluated once, into a variable. Naming it again is what lets it be narrowed. */
  stored: boolean;
}

/** One alternative of an {@linkcode If}. */
export interface Branch {
  /** What to store before the test, for this branch and those that follow. */
  stores?: Subject | undefined;
  /** Absent where the branch always runs. */
  test:
    | Operand
    | { kind: "patterns"; subject: Subject; patterns: Pattern[] }
    | undefined;
  /** The pattern that gives a name to a part of the subject. */
  binds?: { subject: Subject; pattern: Pattern } | undefined;
  body: Body;
}

/** A loop that does not wait. */
export interface For {
  kind: "for";
  pattern: Code;
  index: Name | undefined;
  iterable: Subject;
  body: Body;
  otherwise: Body | undefined;
}

/** `await` or `for await`, whose blocks run later. */
export interface Wait {
  kind: "wait";
  method: "await" | "forAwait";
  value: Code;
  main: Clause;
  clauses: [name: "pending" | "catch" | "else", clause: Clause][];
  /**
   * What lets a render of one fragment skip the wait: the fragments that it is sure
   * to reach, or `false` if it can hold none.
   */
  holds: string[] | false | undefined;
}
