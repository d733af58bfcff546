import { jsxEngine } from "./_jsx.ts";
import { pages } from "./pages.jsx";

export const engine = jsxEngine(pages, String);
