import { Hono } from "hono";
import { serveAssets } from "@ruitl/runtime/assets";
import type { Database } from "./db/database.ts";
import { accounts } from "./routes/accounts.ts";
import { articles } from "./routes/articles.ts";
import { editor } from "./routes/editor.ts";
import { feeds } from "./routes/feeds.ts";
import { profiles } from "./routes/profiles.ts";
import { settings } from "./routes/settings.ts";
import type { Env } from "./server/env.ts";
import { handleError, notFound } from "./server/errors.ts";
import { ignoreRepeats } from "./server/repeats.ts";
import {
  acceptOnlyForms,
  limitBody,
  refuseForgedRequests,
  securityHeaders,
} from "./server/security.ts";
import { loadViewer } from "./server/session.ts";

/**
 * Puts the middleware and the routes together. Behind a proxy, pass the site's
 * public `origin`. Without one, each request's own is used.
 */
export function createApp(db: Database, origin?: string): Hono<Env> {
  const assets = serveAssets(new URL("build/assets", import.meta.url));
  return new Hono<Env>()
    .use((c, next) => assets(c.req.raw) ?? next())
    .use((c, next) => {
      c.set("db", db);
      c.set("origin", new URL(origin ?? c.req.url).origin);
      return next();
    })
    .use(securityHeaders, loadViewer)
    .use(refuseForgedRequests, acceptOnlyForms, limitBody, ignoreRepeats())
    .route("/", feeds)
    .route("/", accounts)
    .route("/", settings)
    .route("/", profiles)
    .route("/", articles)
    .route("/", editor)
    .all("*", notFound)
    .onError(handleError);
}
