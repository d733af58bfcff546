/** The middleware that protects every route. @module */
import { bodyLimit } from "hono/body-limit";
import { csrf } from "hono/csrf";
import { createMiddleware } from "hono/factory";
import { HTTPException } from "hono/http-exception";
import { NONCE, secureHeaders } from "hono/secure-headers";
import { RELOAD_URL } from "./env.ts";

/** Only scripts and styles that are written in a template get the nonce. */
export const securityHeaders = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: ["'none'"],
    scriptSrc: [NONCE],
    styleSrc: ["'self'", NONCE],
    imgSrc: ["'self'", "https:"],
    connectSrc: ["'self'", ...RELOAD_URL ? [new URL(RELOAD_URL).origin] : []],
    formAction: ["'self'"],
    baseUri: ["'none'"],
    frameAncestors: ["'none'"],
  },
  // With the default, `no-referrer`, a form's `Origin` header would be `null`.
  referrerPolicy: "same-origin",
});

/**
 * Refuses a form unless the browser says that it came from this site, in
 * `Sec-Fetch-Site` or `Origin`. Pages cannot forge either header, so forms need
 * no token. This holds as long as no GET changes anything.
 */
export const refuseForgedRequests = csrf({
  origin: (origin, c) => origin === c.get("origin"),
});

/** The check above looks only at forms, and the site takes no other body. */
export const acceptOnlyForms = createMiddleware((c, next) => {
  const [type] = (c.req.header("content-type") ?? "").split(";");
  if (c.req.method === "POST" && type !== "application/x-www-form-urlencoded") {
    throw new HTTPException(415, { message: "Only forms can be sent here." });
  }
  return next();
});

/**
 * A form takes nine bytes for a Japanese character. This leaves room for an
 * article that is far too long, so that its author gets it back with the error.
 */
export const limitBody = bodyLimit({
  maxSize: 4 * 1024 * 1024,
  onError() {
    throw new HTTPException(413, { message: "That is too much to send." });
  },
});
