/** The values that operations take. The user's code stays a span of the source. @module */
import type { Span } from "../source/mod.ts";
import type { Code, Expression, Name, Slot } from "../syntax/mod.ts";
import type { Body } from "./operations.ts";
import type { Role } from "./role.ts";

/** Where an expression stands, which decides what `a && b` gives. */
export type Position = "text" | "attribute" | "plain";

/** A construct in the template. */
export interface Origin {
  role: Role;
  span: Span;
}

/** An expression of the generated code. */
export type Operand =
  & {
    /** What it stands for in the template, so that an error can be shown there. */
    origin?: Origin | undefined;
  }
  & (
    | { kind: "expression"; expression: Expression; position: Position }
    /** A name that the compiler made up, without its prefix. `w` is the writer. */
    | { kind: "variable"; name: string }
    /** JSON, or `undefined`. */
    | { kind: "data"; value: unknown }
    /** A string, of which each part gets a line of the code so that edits merge. */
    | { kind: "text"; lines: readonly string[] }
    /** Whether the operand is truthy. */
    | { kind: "truthy"; operand: Operand }
    /** A call of a function of the runtime, and the runtime's type that it is given. */
    | {
      kind: "runtime";
      name: string;
      type?: string;
      arguments: Operand[];
      nameOrigin?: Origin;
    }
    /** Evaluated once, as a constant of the module, which equal ones may share. */
    | { kind: "hoisted"; operand: Operand }
    /** An object that stands for this one place in the code. */
    | { kind: "place" }
    | ComponentCall
  );

/** A block that the runtime calls with the writer, and the names that it binds. */
export interface Clause {
  bindings: Code[];
  body: Body;
}

/** Markup that becomes an `Html`, and is printed somewhere else. */
export interface Closure {
  readsContext: boolean;
  body: Body;
}

/** `Name(props)`. */
export interface ComponentCall {
  kind: "component";
  namespace: Name | undefined;
  name: Name;
  typeArguments: Code[];
  /** Whether the name is declared in the component, and so is never imported. */
  isLocal: boolean;
  /** Absent for a plain function that is given nothing: it may have no parameter. */
  props: Prop[] | undefined;
  /** Whether each prop gets a line of its own. */
  multiline: boolean;
}

/** One entry in the object of a call's props. */
export type Prop =
  /** The name is absent in the shorthand. */
  | { kind: "argument"; name: Name | undefined; value: Operand }
  | { kind: "spread"; value: Operand }
  | { kind: "children"; brace: Span; closure: Closure }
  | {
    kind: "slot";
    name: Name;
    /** `late` if an operation of the closure binds them. */
    parameters: Slot["parameters"] | "late";
    closure: Closure;
  }
  /** Runs at the call, and each way through it ends by returning more props. */
  | { kind: "branches"; closure: Closure };
