/** `Provide`, the component that sets a value in the context of a part of the page. @module */
import type { ContextKey, Renderable } from "../core/mod.ts";
import type { PageWriter } from "../output/mod.ts";
import { Html } from "../page/mod.ts";

/** The props of {@linkcode Provide}. */
export interface ProvideProps<T> {
  /** A key made by `contextKey`. */
  key: ContextKey<T>;
  /** What `context.get(key)` gives inside. */
  value: NoInfer<T>;
  /** The part of the page that sees the value. */
  children?: Renderable;
}

/**
 * Sets a value in the `context` of all that is printed inside it, at any depth
 * and after any wait. In a template: `@Provide(key: theme, value: "dark") { … }`.
 */
export function Provide<T>(props: ProvideProps<T>): Html {
  const { key, value, children } = props;
  return new Html({ size: 0 }, (w) => {
    const outer = w.context;
    (w as PageWriter).context = outer.withData(key, value);
    w.text(children);
    (w as PageWriter).context = outer;
  }, props);
}
