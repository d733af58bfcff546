import { escapeHtml } from "npm:@kitajs/html@4.2.13";
import { jsxEngine } from "./_jsx.ts";
import { escapeWith, pages } from "./pages.jsx";

escapeWith(escapeHtml);

export const engine = jsxEngine(pages, String);
