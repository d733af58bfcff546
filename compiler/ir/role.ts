/** What a piece of generated code stands for in the template. @module */

/** The constructs that have a mapping of their own. */
export type Role =
  /** A component's name in its props type, or a respelled path, name or type. */
  | "name"
  /** The argument for `{value}`, `{!raw}`, an attribute, or `ruitl:content`. */
  | "value"
  | "raw"
  | "attribute"
  | "content"
  | "spread"
  /** The value of `ruitl:tag`, and the key of `ruitl:once` or `ruitl:head`. */
  | "tag"
  | "directive"
  /** The value of `ruitl:class`. */
  | "class-merger"
  /** The name of the function around a boolean attribute's value. */
  | "on-off"
  /** The props object of a call; the source is the component's name. */
  | "call"
  /** The `children` that a call's body becomes; the source is its `{`. */
  | "body"
  /** The parameters of a slot, in their parentheses. */
  | "parameters"
  /** The proof that a `match` has every case; the source is its subject. */
  | "unmatched"
  /** The test or the binding for a pattern of `match` or `if let`. */
  | "pattern"
  /** A whole statement or declaration, for errors that nothing nearer claims. */
  | "statement";
