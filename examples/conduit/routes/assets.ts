/** The files that pages load: htmx from its package, and `static/`. @module */
import { serveDir } from "@std/http/file-server";
import { Hono } from "hono";
import { etag } from "hono/etag";
import htmx from "htmx.org/dist/htmx.min.js" with { type: "text" };

export const assets = new Hono();

assets.get("/static/htmx.js", etag(), (c) => {
  return c.body(htmx, 200, {
    "content-type": "text/javascript; charset=utf-8",
  });
});

assets.get("/static/:file{[\\w./-]+}", (c) =>
  serveDir(c.req.raw, {
    fsRoot: `${import.meta.dirname}/../static`,
    urlRoot: "static",
    quiet: true,
  }));
