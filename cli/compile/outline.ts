import {
  hasErrors,
  type Header,
  type Signature,
  signaturesOf,
  type Template,
} from "@ruitl/compiler";

/** What other templates need to know of a parsed one. */
export interface Outline {
  signatures: Signature[];
  broken: boolean;
}

export function outlineOf(template: Template): Outline {
  const broken = hasErrors(template.diagnostics);
  return { signatures: signaturesOf(template), broken };
}

/**
 * What a broken file declares cannot be trusted, and its callers should not be
 * blamed for that. So the last good components stay known, and where a
 * declaration differs from the last good one, its props are not checked.
 */
export function offeredBy(outline: Outline, lastGood?: Header): Signature[] {
  if (!outline.broken) return outline.signatures;

  const offered = new Map(lastGood?.signatures.map((it) => [it.name, it]));
  for (const signature of outline.signatures) {
    const before = offered.get(signature.name);
    if (before?.hasBody && propsOf(before) === propsOf(signature)) continue;
    offered.set(signature.name, { ...signature, hasBody: true, props: null });
  }
  return [...offered.values()];
}

function propsOf({ props }: Signature): string | undefined {
  return props?.map(({ name, required }) => `${name} ${required}`).join();
}
