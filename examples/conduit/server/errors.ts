/** Answers a request that has failed, with a page or with a toast. @module */
import { HTTPException } from "hono/http-exception";
import { text } from "@ruitl/runtime";
import { ErrorPage } from "../templates/mod.ts";
import type { AppContext } from "./env.ts";
import { isPartial, render, toast } from "./respond.ts";

/** Ends the request with a 404, as in `find(slug) ?? notFound()`. */
export function notFound(): never {
  throw new HTTPException(404, {
    message: "There is nothing at this address. It may have been deleted.",
  });
}

/** Ends the request with a 403. */
export function forbidden(message: string): never {
  throw new HTTPException(403, { message });
}

export function handleError(error: Error, c: AppContext): Promise<Response> {
  const isExpected = error instanceof HTTPException;
  if (!isExpected) console.error(error);
  const status = isExpected ? error.status : 500;
  // Any other error's message is for the log, and may hold secrets.
  const message = isExpected
    ? error.message || "The request was refused."
    : "Something went wrong on our side. Please try again.";
  return isPartial(c)
    ? toast(c, text(message), status)
    : render(c, ErrorPage({ status, message }), { status });
}
