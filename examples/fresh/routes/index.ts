import { ComponentContext } from "@ruitl/runtime";
import { Menu } from "../templates/mod.ts";

/** Vite's script, which reloads the page and shows errors. A build has none. */
const RELOAD_URL = (import.meta as { env?: { DEV: boolean } }).env?.DEV
  ? "/@vite/client"
  : "";

/** A whole page from RUITL: a handler's response goes out as it is. */
export const handler = {
  GET({ req }: { req: Request }): Response {
    const context = ComponentContext.fromRequest(req)
      .withEnv("RUITL_RELOAD_URL", RELOAD_URL);
    return Menu({ teas: findTeas(context.query.get("q") ?? "") })
      .toResponse({ context });
  },
};

/** Stands for a query to a database. */
function findTeas(text: string): Promise<string[]> {
  const teas = ["Assam", "Earl Grey", "Milk & honey"]
    .filter((tea) => tea.toLowerCase().includes(text.toLowerCase()));
  return new Promise((resolve) => setTimeout(resolve, 50, teas));
}
