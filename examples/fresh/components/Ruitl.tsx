import { ComponentContext, type Html } from "@ruitl/runtime";

/** Puts markup that does not wait into JSX. RUITL has escaped its values. */
export function Ruitl({ html, request }: { html: Html; request: Request }) {
  const context = ComponentContext.fromRequest(request);
  const markup = { __html: html.render({ context }) };
  return <div style="display: contents" dangerouslySetInnerHTML={markup} />;
}
