import { jsxEngine } from "./_jsx.ts";

export const engine = jsxEngine(String);
