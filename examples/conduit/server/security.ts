/** The middleware that protects every route. @module */
import { bodyLimit } from "hono/body-limit";
import { csrf } from "hono/csrf";
import { HTTPException } from "hono/http-exception";
import { NONCE, secureHeaders } from "hono/secure-headers";

/** Only scripts and styles that are written in a template get the nonce. */
export const securityHeaders = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: ["'none'"],
    scriptSrc: [NONCE],
    styleSrc: ["'self'", NONCE],
    imgSrc: ["'self'", "https:"],
    connectSrc: ["'self'"],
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

export const limitBody = bodyLimit({
  maxSize: 512 * 1024,
  onError() {
    throw new HTTPException(413, { message: "That is too much to send." });
  },
});
