/** Gives the checks the syntax trees of a template folder. @module */
import { parse, type Template } from "@ruitl/compiler";
import type { TemplateSet } from "@ruitl/compiler/check";
import { ALL_PLUGINS } from "@ruitl/compiler/editor";
import type { TemplateTree } from "../compile/mod.ts";

/** A tree's templates as of its last update, each parsed when first needed. */
export function templateSetOf({ files, index }: TemplateTree): TemplateSet {
  const texts = new Map(files.map(({ name, source }) => [name, source.text]));
  const parsed = new Map<string, Template>();
  return {
    index,
    templateAt(name) {
      const text = texts.get(name);
      if (text !== undefined && !parsed.has(name)) {
        parsed.set(name, parse(text, ALL_PLUGINS));
      }
      return parsed.get(name);
    },
  };
}
