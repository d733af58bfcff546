/** Reduces a component to what other files need to know of it. @module */
import { type Call, type Parent, type Template, walk } from "../syntax/mod.ts";
import { type Component, type Outline, outlineOf } from "./outline.ts";

/** What other files can know of a component. It is plain data. */
export interface Signature {
  /** The component's name. */
  name: string;
  /** False for a `component` alone, which is only the type `NameProps`. */
  hasBody: boolean;
  /** Null when a lone `props` parameter has a type that is not looked into. */
  props: { name: string; required: boolean }[] | null;
  /** Present if other files cannot use it. */
  isPrivate?: true;
  /** Present if it has rest props, and so takes any name. */
  hasRest?: true;
  /** The names of the fragments in its own markup. */
  fragments: string[];
  /** The templates that it calls, each a {@linkcode Reference}. */
  calls: Reference[];
}

/** How a file names a component: `Card`, or if imported, `./ui/Card.ruitl#Card`. */
export type Reference = string;

/** The signatures of the components that a file declares. */
export function signaturesOf(template: Template): Signature[] {
  const outline = outlineOf(template);
  return outline.components.map((component) => signatureOf(component, outline));
}

function signatureOf(component: Component, outline: Outline): Signature {
  const props = component.props.map(({ name, required }) => ({
    name,
    required,
  }));
  if (component.impliesChildren) {
    props.push({ name: "children", required: false });
  }
  const { fragments, calls } = reachOf(
    component.definition?.body.nodes ?? [],
    outline,
  );
  return {
    name: component.name,
    hasBody: component.definition !== undefined,
    props: component.whole ? null : props,
    ...component.isPrivate && { isPrivate: true as const },
    ...component.rest && { hasRest: true as const },
    fragments,
    calls,
  };
}

/** The fragments in some markup, and the templates that it calls. */
export function reachOf(
  nodes: readonly Parent[],
  outline: Outline,
): Pick<Signature, "fragments" | "calls"> {
  const fragments = new Set<string>();
  const calls = new Set<Reference>();
  walk(nodes, (node) => {
    if (node.kind === "fragment" && !node.value) fragments.add(node.name.text);
    const reference = node.kind === "call" && referenceOf(node, outline);
    if (reference) calls.add(reference);
  });
  return { fragments: [...fragments], calls: [...calls] };
}

/** What a call refers to, unless that is TypeScript and not a template. */
export function referenceOf(
  call: Call,
  outline: Outline,
): Reference | undefined {
  if (outline.localCalls.has(call)) return;
  const declared = outline.top.values.get((call.namespace ?? call.name).text);
  if (!declared) return call.namespace ? undefined : call.name.text;
  if (!declared.import?.from.path.text.endsWith(".ruitl")) return;
  const { from, binding } = declared.import;
  if ((binding.imported === "*") !== (call.namespace !== undefined)) return;
  return `${from.path.text}#${
    call.namespace ? call.name.text : binding.imported
  }`;
}
