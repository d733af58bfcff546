import { type Context, Hono } from "hono";
import { getCookie } from "hono/cookie";
import { html } from "hono/html";
import { NONCE, secureHeaders } from "hono/secure-headers";
import { ComponentContext, type Html } from "@ruitl/runtime";
import { SHOPPER } from "./shopper.ts";
import { Badge, Order } from "./templates/mod.ts";

/** Streams a page, with the status and the headers that have been set on `c`. */
function send(c: Context, page: Html): Response {
  const context = ComponentContext.fromRequest(c.req.raw)
    .withNonce(c.get("secureHeadersNonce") ?? "")
    .withData(SHOPPER, getCookie(c, "shopper"));
  const response = page.toResponse({ context, onError: console.error });
  c.header("content-type", "text/html; charset=utf-8");
  return c.newResponse(response.body);
}

/** Makes the app. `askCourier` stands for any slow source of data. */
export function createApp(askCourier: (id: string) => Promise<string>): Hono {
  const app = new Hono();
  app.use(secureHeaders({
    contentSecurityPolicy: { scriptSrc: [NONCE], styleSrc: [NONCE] },
  }));

  // Components also go into Hono's own templates, and are not escaped twice.
  app.get(
    "/",
    (c) =>
      c.html(html`<a href="/orders/7">${Badge({ text: "Tea & cake" })}</a>`),
  );

  app.get("/orders/:id", (c) => {
    const id = c.req.param("id");
    c.header("cache-control", "no-store");
    return send(c, Order({ id, delivery: askCourier(id) }));
  });
  return app;
}
