/** Parsing that loads a plugin only when a template needs it. @module */
import { parse } from "./parse/mod.ts";
import type { Plugins, Template } from "./syntax/mod.ts";

const LOADERS: Record<keyof Plugins, () => Promise<Plugins>> = {
  rust: () => import("./migrate/rust/mod.ts").then(({ rust }) => ({ rust })),
  repair: () => import("./recover/mod.ts").then(({ repair }) => ({ repair })),
  css: () => import("./css/mod.ts").then(({ css }) => ({ css })),
};

/**
 * Parses a template, and parses it again if it turns out to need plugins. The
 * result is the same as if every plugin had been given from the start.
 */
export async function parseAsync(text: string): Promise<Template> {
  let template = parse(text);
  while (template.missingPlugins.length > 0) {
    const loaded = await Promise.all(
      template.missingPlugins.map((name) => LOADERS[name]()),
    );
    template = parse(text, Object.assign({}, template.plugins, ...loaded));
  }
  return template;
}
