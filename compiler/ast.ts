/**
 * The syntax tree. Every node has a span, and nothing that the author wrote is
 * dropped: the formatter rebuilds a file from this tree and its text.
 *
 * @module
 */
import type { Diagnostic } from "./diagnostics/diagnostic.ts";
import type { Span } from "./source/span.ts";
import type { TsNode } from "./typescript/nodes.ts";

/** A parsed `.ruitl` file. */
export interface Template {
  /** The source, with `\n` line ends. */
  text: string;
  declarations: Declaration[];
  /** Every `//` and `/*` comment in order, whether or not it is also a node. */
  comments: Comment[];
  /** Syntax errors. The tree holds whatever could be recovered. */
  diagnostics: Diagnostic[];
}

/** A name as it is spelled in the source. */
export interface Name extends Span {
  text: string;
}

/** A TypeScript expression, type, binding pattern or statement. */
export interface Code extends Span {
  kind: "code";
  /** Absent when the code does not parse, which has then been reported. */
  ast: TsNode | undefined;
}

/** `if test { a } else { b }` in a value's place. */
export interface IfExpression extends Span {
  kind: "if-expression";
  test: Code;
  consequent: Expression;
  alternate: Expression | undefined;
}

/** Whatever may be printed, or be the value of an attribute or a prop. */
export type Expression = Code | IfExpression;

/** A `//` or `/*` comment, which is not sent. */
export interface Comment extends Span {
  kind: "comment";
}

/** What a file's top level holds, comments aside. */
export type Declaration =
  | Import
  | Statement
  | PropsDeclaration
  | BodyDeclaration;

/** An import in either spelling. */
export interface Import extends Span {
  kind: "import";
  /** The span includes the quotes; `text` is the path itself. */
  path: Name;
  /** The braces of `import "path" { … }`. Absent in an ES import. */
  list: Span | undefined;
  bindings: ImportBinding[];
}

/** One name that an import binds. */
export interface ImportBinding extends Span {
  /** The exported name, `default`, or `*` for a namespace. */
  imported: string;
  local: Name;
  typeOnly: boolean;
}

/** A top-level `type`, `interface`, `const` or `function`. */
export interface Statement extends Span {
  kind: "statement";
  code: Code;
}

/** `component Name { props { … } }`. */
export interface PropsDeclaration extends Span {
  kind: "component";
  name: Name;
  typeParameters: TypeParameter[];
  /** The span is that of the braces after `props`. */
  props: PropList | undefined;
}

/** `ruitl Name(…) { … }`. */
export interface BodyDeclaration extends Span {
  kind: "ruitl";
  name: Name;
  typeParameters: TypeParameter[];
  parameters: PropList;
  body: Block;
}

/** `T: A + B = Default`. */
export interface TypeParameter extends Span {
  name: Name;
  bounds: Code[];
  default: Code | undefined;
}

/** Props between brackets, which the span includes. */
export interface PropList extends Span {
  items: Prop[];
}

/** `name: Type = default where condition`. */
export interface Prop extends Span {
  name: Name;
  type: Code | undefined;
  /** Where its `?` stands, if it has one. */
  question: "name" | "type" | undefined;
  default: Code | undefined;
  where: Code | undefined;
}

/** Markup between braces, which the span includes. */
export interface Block extends Span {
  nodes: Node[];
}

/** A piece of markup. */
export type Node =
  | Text
  | Space
  | Comment
  | Verbatim
  | Element
  | Value
  | Nothing
  | Const
  | Call
  | Slot
  | Fragment
  | If
  | For
  | Match
  | Await
  | BrokenBlock;

/** Prose. It may hold white space, but never starts or ends with it. */
export interface Text extends Span {
  kind: "text";
  /** Heads in it that would start a block, were there a space after the `{`. */
  nearBlocks?: NearBlock[];
}

/** The span runs from the keyword to the `{`. */
export interface NearBlock extends Span {
  subject: Code;
}

/** White space between other nodes. `analyze/whitespace.ts` says what is sent. */
export interface Space extends Span {
  kind: "space";
}

/** Source that is sent exactly as written. */
export interface Verbatim extends Span {
  kind: "verbatim";
  /** `body` is that of a `script` or `style`; `declaration` is `<!…>` or `<?…>`. */
  role: "comment" | "declaration" | "body";
}

/** An element, from its start tag to its end tag or last child. */
export interface Element extends Span {
  kind: "element";
  name: Name;
  attributes: (Attribute | Spread)[];
  startTag: Span;
  selfClosing: boolean;
  nodes: Node[];
  /** Absent when the element is void or self-closing, or the tag is omitted. */
  endTag: Span | undefined;
}

/** `name`, `name="text"`, `name={value}` or `name?={condition}`. */
export interface Attribute extends Span {
  kind: "attribute";
  name: Name;
  conditional: boolean;
  value: StaticValue | DynamicValue | undefined;
}

/** The span includes the quotes; `text` does not. */
export interface StaticValue extends Span {
  kind: "static";
  text: string;
  quote: '"' | "'" | "";
}

/** The span includes the braces. */
export interface DynamicValue extends Span {
  kind: "dynamic";
  expression: Expression;
}

/** `{...attributes}` in a tag, or `...props` in a call. */
export interface Spread extends Span {
  kind: "spread";
  expression: Expression;
}

/** `{expression}`, or `{!expression}`, whose `!` is not in the expression. */
export interface Value extends Span {
  kind: "value";
  raw: boolean;
  expression: Expression;
}

/** Braces that hold only comments. */
export interface Nothing extends Span {
  kind: "nothing";
}

/** `const pattern: Type = value;`. */
export interface Const extends Span {
  kind: "const";
  pattern: Code;
  type: Code | undefined;
  value: Expression;
}

/** `@Name(…)` or `@namespace.Name(…)`, with or without a body. */
export interface Call extends Span {
  kind: "call";
  namespace: Name | undefined;
  name: Name;
  /** The parentheses and what is between them. */
  list: Span;
  arguments: (Argument | Spread)[];
  body: Block | undefined;
}

/** `name: value`, `name=value`, or the shorthand `name`. */
export interface Argument extends Span {
  kind: "argument";
  name: Name;
  separator: ":" | "=" | undefined;
  /** For the shorthand, the name again. */
  value: Expression;
}

/** `slot name { … }`. */
export interface Slot extends Span {
  kind: "slot";
  name: Name;
  body: Block;
}

/** `fragment "name" { … }`. */
export interface Fragment extends Span {
  kind: "fragment";
  /** The span includes the quotes; `text` is the name itself. */
  name: Name;
  body: Block;
}

/** `if … { … } else if … { … } else { … }`. */
export interface If extends Span {
  kind: "if";
  branches: Branch[];
  otherwise: Block | undefined;
}

/** `if test { … }`, or with a pattern, `if let pattern = test { … }`. */
export interface Branch extends Span {
  pattern: Pattern | undefined;
  test: Code;
  body: Block;
}

/** `for pattern, index in iterable { … } else { … }`, or `for await`. */
export interface For extends Span {
  kind: "for";
  awaits: boolean;
  pattern: Code;
  index: Name | undefined;
  keyword: "in" | "of";
  iterable: Code;
  body: Block;
  otherwise: Block | undefined;
}

/** `match subject { … }`. */
export interface Match extends Span {
  kind: "match";
  subject: Code;
  braces: Span;
  arms: Arm[];
}

/** `pattern | pattern => result`. */
export interface Arm extends Span {
  patterns: Pattern[];
  result: Block | Expression;
}

/** What `match` and `if let` test a value against. */
export type Pattern =
  | (Span & { kind: "constant"; value: Code })
  | (Span & { kind: "_" })
  | (Span & { kind: "None" })
  | (Span & { kind: "Some" | "Ok" | "Err"; binding: Code });

/** `await pattern = source { … } pending { … } catch error { … }`. */
export interface Await extends Span {
  kind: "await";
  pattern: Code;
  source: Code;
  body: Block;
  pending: Block | undefined;
  catch: { binding: Code | undefined; body: Block } | undefined;
}

/** A block whose head has an error, kept for the sake of its body. */
export interface BrokenBlock extends Span {
  kind: "broken-block";
  body: Block;
}
