/**
 * The syntax tree, and the one walk over it.
 *
 * @module
 */
export { astOf, attributeOf } from "./queries.ts";
export {
  type Directive,
  directiveOf,
  DIRECTIVES,
  directiveValue,
  isDirective,
} from "./directives.ts";
export {
  type CssScoper,
  MAY_BE_RUST,
  needsRepair,
  type Plugins,
  type Repairer,
  type RepairHost,
  type RustTranslator,
  type ScopedCss,
} from "./plugins.ts";
export {
  asBlock,
  bindingOf,
  blocksOf,
  branchesOf,
  childListsOf,
  forEachPart,
  isBlank,
  isControl,
  isNode,
  markupIn,
  ownCodeOf,
  type Parent,
  type PartVisitor,
  slotsIn,
  walk,
} from "./walk.ts";
export type * from "./ast.ts";
