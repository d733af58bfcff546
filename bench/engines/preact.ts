import { render } from "npm:preact-render-to-string@6.8.4";
import { jsxEngine } from "./_jsx.ts";
import { pages } from "./pages.jsx";

// The type of JSX depends on which engines are checked together, so it is not relied on.
export const engine = jsxEngine<unknown>(
  pages,
  (node) => render(node as Parameters<typeof render>[0]),
);
