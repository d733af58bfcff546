/** The choices that describe a new project. @module */
import type { Origin } from "./origin.ts";

/** What kind of project to make. */
export interface Plan {
  name: string;
  server: boolean;
  examples: boolean;
  origin: Origin;
}

/** Contents by path, with `/` between folders. */
export type Files = Record<string, string>;
