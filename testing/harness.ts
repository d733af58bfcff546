import { type Component, ComponentContext, type Html } from "@ruitl/runtime";
import { rethrowTraced } from "./_trace.ts";

/**
 * The props, as an argument that may be left out when none is required.
 *
 * @internal
 */
type PropsArgument<P> = Record<never, never> extends P ? [props?: P]
  : [props: P];

/**
 * Renders one component with a chosen context.
 *
 * ```ts
 * import { ComponentContext, html } from "@ruitl/runtime";
 * import { assertRendersTo, ComponentTestHarness } from "@ruitl/testing";
 *
 * const Hello = (props: { name: string }) => html`<p>Hi, ${props.name}</p>`;
 * const harness = new ComponentTestHarness(Hello)
 *   .withContext(new ComponentContext().withPath("/about"));
 *
 * assertRendersTo(harness.renderString({ name: "you" }), "<p>Hi, you</p>");
 * ```
 *
 * @typeParam P The component's props.
 */
export class ComponentTestHarness<P> {
  #component: Component<P>;
  #context = new ComponentContext();

  /** Takes the component itself, not the result of calling it. */
  constructor(component: Component<P>) {
    if (typeof component !== "function") {
      throw new TypeError(
        "Expected a component: pass `Page` itself, not `Page(props)`",
      );
    }
    this.#component = component;
  }

  /** A new harness that renders with `context`. This one stays as it is. */
  withContext(context: ComponentContext): ComponentTestHarness<P> {
    const harness = new ComponentTestHarness(this.#component);
    harness.#context = context;
    return harness;
  }

  /** Renders the component. Throws if it has to wait. */
  renderString(...[props]: PropsArgument<P>): string {
    try {
      return this.#call(props).render({ context: this.#context });
    } catch (error) {
      rethrowTraced(error);
    }
  }

  /** Renders a component that may wait, once everything in it has arrived. */
  async renderStringAsync(...[props]: PropsArgument<P>): Promise<string> {
    try {
      return await this.#call(props).renderAsync({ context: this.#context });
    } catch (error) {
      rethrowTraced(error);
    }
  }

  #call(props = {} as P): Html {
    return this.#component(props);
  }
}
