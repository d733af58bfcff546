/** Makes a double click on a form's button count as one, with or without JavaScript. @module */
import { createHash } from "node:crypto";
import { createMiddleware } from "hono/factory";
import type { Env } from "./env.ts";
import { isPartial } from "./respond.ts";

const REMEMBER_MS = 10_000;

interface Answer {
  time: number;
  /** Nothing if the form was refused, since sending it again may then succeed. */
  response: Promise<{ body: Blob | null; init: ResponseInit } | undefined>;
}

/**
 * Gives a repeat of a `PostForm` the answer to the first, cookies included, since
 * the browser has dropped that one. Only the same browser can send a repeat,
 * because each form has a random `formId`.
 */
export function ignoreRepeats() {
  const answers = new Map<string, Answer>();
  return createMiddleware<Env>(async (c, next) => {
    const form = c.req.method === "POST" ? await c.req.parseBody() : {};
    if (!form.formId) return await next();
    for (const [key, { time }] of answers) {
      if (time < Date.now() - REMEMBER_MS) answers.delete(key);
    }
    const key = createHash("sha256")
      .update(JSON.stringify([c.req.url, isPartial(c), form])).digest("hex");
    const first = answers.has(key) && await answers.get(key)!.response;
    if (first) return new Response(first.body, first.init);

    const response = next().then(async () => {
      const { status, headers, body } = c.res;
      // A whole page is a refusal or a preview, and needs a new nonce each time.
      if (status >= 400 || (status === 200 && !isPartial(c))) return;
      const init = { status, headers: new Headers(headers) };
      return { body: body && await c.res.clone().blob(), init };
    });
    answers.set(key, { time: Date.now(), response });
    await response;
  });
}
