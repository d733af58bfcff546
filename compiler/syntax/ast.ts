/**
 * The syntax tree. Every node has a span, and nothing that the author wrote is
 * dropped: the formatter rebuilds a file from this tree and its text.
 *
 * @module
 */
import type { Diagnostic } from "../diagnostics/mod.ts";
import type { Span } from "../source/mod.ts";
import type { TsNode } from "../typescript/mod.ts";
import type { Plugins } from "./plugins.ts";

/** A parsed `.ruitl` file. */
export interface Template {
  /** The source, with `\n` line ends. */
  text: string;
  /** The top level, in order. */
  declarations: Declaration[];
  /** Every `//` and `/*` comment in order, whether or not it is also a node. */
  comments: Comment[];
  /** Syntax errors. The tree holds whatever could be recovered. */
  diagnostics: Diagnostic[];
  /** The plugins that it was parsed with. */
  plugins: Plugins;
  /** The plugins that it needs and was not given. */
  missingPlugins: (keyof Plugins)[];
}

/** A name as it is spelled in the source. */
export interface Name extends Span {
  /** The name itself. */
  text: string;
}

/** A TypeScript expression, type, binding pattern or statement. */
export interface Code extends Span {
  /** Tells it from other nodes. */
  kind: "code";
  /** Absent when the code does not parse, which has then been reported. */
  ast: TsNode | undefined;
}

/**
 * `ruitl { … }` inside an expression. It is a leaf of the TypeScript tree, and
 * `markupIn` finds those of a piece of code.
 */
export interface MarkupValue extends Span {
  /** Tells it from the other nodes of a TypeScript tree. */
  type: "MarkupValue";
  /** The markup. */
  body: Block;
}

/** `if test { a } else { b }` in a value's place. */
export interface IfExpression extends Span {
  /** Tells it from other nodes. */
  kind: "if-expression";
  /** The condition. */
  test: Code;
  /** The value when it holds. */
  consequent: Expression;
  /** The value after `else`. */
  alternate: Expression | undefined;
}

/** Whatever may be printed, or be the value of an attribute or a prop. */
export type Expression = Code | IfExpression;

/** A `//` or `/*` comment, which is not sent. */
export interface Comment extends Span {
  /** Tells it from other nodes. */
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
  /** Tells it from other nodes. */
  kind: "import";
  /** The span includes the quotes; `text` is the path itself. */
  path: Name;
  /** The braces of `import "path" { … }`. Absent in an ES import. */
  list: Span | undefined;
  /** The names that it binds. */
  bindings: ImportBinding[];
}

/** One name that an import binds. */
export interface ImportBinding extends Span {
  /** The exported name, `default`, or `*` for a namespace. */
  imported: string;
  /** Its name in this file. */
  local: Name;
  /** Whether it, or its whole import, is marked `type`. */
  typeOnly: boolean;
}

/** A top-level `type`, `interface`, `const` or `function`. */
export interface Statement extends Span {
  /** Tells it from other nodes. */
  kind: "statement";
  /** The whole declaration. */
  code: Code;
}

/** `component Name { props { … } }`. */
export interface PropsDeclaration extends Span {
  /** Tells it from other nodes. */
  kind: "component";
  /** Whether `private` comes first. The span includes that word. */
  private: boolean;
  /** The component's name. */
  name: Name;
  /** Empty unless the component is generic. */
  typeParameters: TypeParameter[];
  /** The span is that of the braces after `props`. */
  props: PropList | undefined;
}

/** `ruitl Name(…) { … }`. */
export interface BodyDeclaration extends Span {
  /** Tells it from other nodes. */
  kind: "ruitl";
  /** Whether `private` comes first. The span includes that word. */
  private: boolean;
  /** The component's name. */
  name: Name;
  /** Empty unless the component is generic. */
  typeParameters: TypeParameter[];
  /** The parentheses after the name. */
  parameters: PropList;
  /** The component's markup. */
  body: Block;
}

/** `T: A + B = Default`. */
export interface TypeParameter extends Span {
  /** The `T`. */
  name: Name;
  /** What it extends: one type for each side of a `+`. */
  bounds: Code[];
  /** The type after `=`. */
  default: Code | undefined;
}

/** Props between brackets, which the span includes. */
export interface PropList extends Span {
  /** The props, in order. */
  items: Prop[];
}

/** `name: Type = default where condition`, or `...name: Type`. */
export interface Prop extends Span {
  /** Whether `...` comes first, so that it holds the props that are not declared. */
  rest: boolean;
  /** Without its `?`. The span includes any quotes; `text` does not. */
  name: Name;
  /** Without its `?`. */
  type: Code | undefined;
  /** Where its `?` stands, if it has one. */
  question: "name" | "type" | undefined;
  /** The value after `=`. */
  default: Code | undefined;
  /** The condition after `where`. */
  where: Code | undefined;
}

/** Markup between braces, which the span includes. */
export interface Block extends Span {
  /** What is between the braces. */
  nodes: Node[];
}

/** A piece of markup. Adding a kind makes the type checker list what to change. */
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
  /** Tells it from other nodes. */
  kind: "text";
  /** Heads in it that would start a block, were there a space after the `{`. */
  nearBlocks?: NearBlock[];
}

/** The span runs from the keyword to the `{`. */
export interface NearBlock extends Span {
  /** The code in the head. */
  subject: Code;
}

/** White space between other nodes. `analyze/whitespace.ts` says what is sent. */
export interface Space extends Span {
  /** Tells it from other nodes. */
  kind: "space";
}

/** Source that is sent exactly as written. */
export interface Verbatim extends Span {
  /** Tells it from other nodes. */
  kind: "verbatim";
  /**
   * `body` is CDATA, or the content of a `script`, a `style` or an element with
   * `ruitl:verbatim`. `declaration` is `<!…>` or `<?…>`.
   */
  role: "comment" | "declaration" | "body";
  /** In one of Outlook's conditional comments, the braces that hold an expression. */
  values?: CommentValue[];
}

/** `{expression}` or `name={expression}` inside `<!--[if mso]> … <![endif]-->`. */
export interface CommentValue extends Span {
  /** What is between the braces. */
  expression: Code;
  /** Where it is an attribute's value: the element's name and the attribute's. */
  attribute: { tag: string; name: Name } | undefined;
  /** Whether it starts with a name in scope, as the outline finds. If not, it is text. */
  inScope: boolean;
}

/** An element, from its start tag to its end tag or last child. */
export interface Element extends Span {
  /** Tells it from other nodes. */
  kind: "element";
  /** As the start tag spells it. */
  name: Name;
  /** In the order written. */
  attributes: (Attribute | Spread)[];
  /** From `<` to `>`. */
  startTag: Span;
  /** Whether the start tag ends in `/>`. */
  selfClosing: boolean;
  /** Whether it, or an element around it, has `ruitl:xml`. */
  xml: boolean;
  /** Its children. */
  nodes: Node[];
  /** Absent when the element is void or self-closing, or the tag is omitted. */
  endTag: Span | undefined;
}

/** `name`, `name="text"`, `name={value}` or `name?={condition}`. */
export interface Attribute extends Span {
  /** Tells it from other nodes. */
  kind: "attribute";
  /** Without the `?` of `?=`. */
  name: Name;
  /** Whether it is written with `?=`. */
  conditional: boolean;
  /** Absent for a bare name. */
  value: StaticValue | DynamicValue | undefined;
}

/** The span includes the quotes; `text` does not. */
export interface StaticValue extends Span {
  /** Tells it from other nodes. */
  kind: "static";
  /** As written, with entities left as they are. */
  text: string;
  /** Empty for a value without quotes. */
  quote: '"' | "'" | "";
}

/** The span includes the braces. */
export interface DynamicValue extends Span {
  /** Tells it from other nodes. */
  kind: "dynamic";
  /** What is between the braces. */
  expression: Expression;
}

/** `{...attributes}` in a tag, or `...props` in a call. */
export interface Spread extends Span {
  /** Tells it from other nodes. */
  kind: "spread";
  /** What follows the dots. */
  expression: Expression;
}

/** `{expression}`, or `{!expression}`, whose `!` is not in the expression. */
export interface Value extends Span {
  /** Tells it from other nodes. */
  kind: "value";
  /** Whether it starts with `!`. */
  raw: boolean;
  /** What is printed. */
  expression: Expression;
}

/** Braces that hold only comments. */
export interface Nothing extends Span {
  /** Tells it from other nodes. */
  kind: "nothing";
}

/** `const pattern: Type = value;`. */
export interface Const extends Span {
  /** Tells it from other nodes. */
  kind: "const";
  /** A name, or a destructuring pattern. */
  pattern: Code;
  /** The type after `:`. */
  type: Code | undefined;
  /** What follows `=`. */
  value: Expression;
}

/** `@Name(…)` or `@namespace.Name(…)`, with or without a body. */
export interface Call extends Span {
  /** Tells it from other nodes. */
  kind: "call";
  /** What comes before the dot. */
  namespace: Name | undefined;
  /** The component's name. */
  name: Name;
  /** The angle brackets after it, and the types between them. */
  typeArguments: (Span & { items: Code[] }) | undefined;
  /** The parentheses and what is between them. */
  list: Span;
  /** The props, in the order written. */
  arguments: (Argument | Spread)[];
  /** The children, and any slots. */
  body: Block | undefined;
}

/** `name: value`, `name=value`, or the shorthand `name`. */
export interface Argument extends Span {
  /** Tells it from other nodes. */
  kind: "argument";
  /** The prop's name. The span includes any quotes; `text` does not. */
  name: Name;
  /** Absent in the shorthand. */
  separator: ":" | "=" | undefined;
  /** For the shorthand, the name again. */
  value: Expression;
}

/** `slot name { … }` or `slot name(parameters) { … }`. */
export interface Slot extends Span {
  /** Tells it from other nodes. */
  kind: "slot";
  /** The prop that it fills. */
  name: Name;
  /** The parentheses and their patterns, if the prop is a function. */
  parameters: (Span & { items: Code[] }) | undefined;
  /** The markup that is passed. */
  body: Block;
}

/** `fragment "name" { … }`, or ``fragment `row-${id}` { … }``. */
export interface Fragment extends Span {
  /** Tells it from other nodes. */
  kind: "fragment";
  /** The span includes the quotes; `text` is the name itself. */
  name: Name;
  /** The name as code, if it holds values. `name.text` is then its source. */
  value: Code | undefined;
  /** Its markup. */
  body: Block;
}

/** `if … { … } else if … { … } else { … }`. */
export interface If extends Span {
  /** Tells it from other nodes. */
  kind: "if";
  /** The `if`, and then each `else if`. */
  branches: Branch[];
  /** The last `else`. */
  otherwise: Block | undefined;
}

/** `if test { … }`, or with a pattern, `if let pattern = test { … }`. */
export interface Branch extends Span {
  /** Only in `if let`. */
  pattern: Pattern | undefined;
  /** The condition, or the value for the pattern. */
  test: Code;
  /** What is printed when it holds. */
  body: Block;
}

/** `for pattern, index in iterable { … } else { … }`, or `for await`. */
export interface For extends Span {
  /** Tells it from other nodes. */
  kind: "for";
  /** Whether it is `for await`. */
  awaits: boolean;
  /** What each item is bound to. */
  pattern: Code;
  /** The name after the comma. */
  index: Name | undefined;
  /** The two mean the same. */
  keyword: "in" | "of";
  /** Where the items come from. */
  iterable: Code;
  /** What is printed for each item. */
  body: Block;
  /** What is printed when there is none. */
  otherwise: Block | undefined;
}

/** `match subject { … }`. */
export interface Match extends Span {
  /** Tells it from other nodes. */
  kind: "match";
  /** The value that is tested. */
  subject: Code;
  /** The braces around the arms. */
  braces: Span;
  /** In the order in which they are tried. */
  arms: Arm[];
}

/** `pattern | pattern => result`. */
export interface Arm extends Span {
  /** The alternatives, of which one has to fit. */
  patterns: Pattern[];
  /** What follows `=>`. */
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
  /** Tells it from other nodes. */
  kind: "await";
  /** What the result is bound to. */
  pattern: Code;
  /** What is waited for. */
  source: Code;
  /** What is printed once it has arrived. */
  body: Block;
  /** The placeholder that a stream sends meanwhile. */
  pending: Block | undefined;
  /** What is printed if it fails. */
  catch: { binding: Code | undefined; body: Block } | undefined;
}

/** A block whose head has an error, kept for the sake of its body. */
export interface BrokenBlock extends Span {
  /** Tells it from other nodes. */
  kind: "broken-block";
  /** The markup after the faulty head. */
  body: Block;
}
