/**
 * Rewrites the IR into a form that does less when it runs. Each pass is a function
 * from one list of operations to another, and none changes the page.
 *
 * @module
 */
import { bodiesOf, type Body, type Operation } from "../ir/mod.ts";
import { splitClassLists } from "./class_lists.ts";
import { joinStatic } from "./join_static.ts";
import { expandStartTags } from "./start_tags.ts";
import { foldStyleObjects } from "./style_objects.ts";
import { splitTemplateLiterals } from "./template_literals.ts";

/** In order: each works on what those before it leave. */
const PASSES: ((operations: Operation[]) => Operation[])[] = [
  splitClassLists,
  expandStartTags,
  foldStyleObjects,
  splitTemplateLiterals,
  joinStatic,
];

/** Runs every pass on a body, and on all the bodies inside it. */
export function optimize(outermost: Body): void {
  const bodies = [outermost];
  for (const body of bodies) {
    for (const pass of PASSES) body.operations = pass(body.operations);
    for (const operation of body.operations) {
      for (const inner of bodiesOf(operation)) bodies.push(inner);
    }
  }
}
