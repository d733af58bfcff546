import { jsxEngine } from "./_jsx.ts";
import { pages } from "./kita_pages.jsx";

export const engine = jsxEngine(pages, String);
