/**
 * The intermediate representation: what a component does when it is written, as a
 * list of operations. Lowering makes it from the tree, the passes rewrite it, and
 * the code generator prints it.
 *
 * @module
 */
export * from "./build.ts";
export type * from "./operands.ts";
export type * from "./operations.ts";
export type { Role } from "./role.ts";
export { bodiesOf } from "./walk.ts";
