import { render } from "npm:preact-render-to-string@6.8.4";
import { jsxEngine } from "./_jsx.ts";
import { pages } from "./pages.jsx";

export const engine = jsxEngine<Parameters<typeof render>[0]>(pages, render);
