/** Signs users in and out, and keeps visitors off users' routes. @module */
import { createMiddleware } from "hono/factory";
import { SESSION_SECONDS } from "../db/sessions.ts";
import type { User } from "../db/users.ts";
import { accountPath } from "../lib/paths.ts";
import { ResendPage, SignInAgain } from "../templates/mod.ts";
import { readCookie, writeCookie } from "./cookies.ts";
import type { AppContext, Env } from "./env.ts";
import { isPartial, previousPath, redirect, render, toast } from "./respond.ts";

/** Sets `c.var.viewer` from the session's cookie. */
export const loadViewer = createMiddleware<Env>((c, next) => {
  const token = readCookie(c, "session");
  c.set("viewer", token ? c.var.db.sessions.user(token) : undefined);
  return next();
});

/** Sends a visitor to sign in, and keeps what they have typed. The handlers after it can call `userOf`. */
export const requireUser = createMiddleware<Env>(async (c, next) => {
  if (c.var.viewer) return await next();
  const from = c.req.method === "POST"
    ? previousPath(c)
    : new URL(c.req.url).pathname;
  const form = c.req.method === "POST" ? await c.req.parseBody() : {};
  // A password is never sent back, so a form that has one starts again.
  if (!form.formId || "password" in form) {
    return redirect(c, accountPath("login", from));
  }
  if (isPartial(c)) return toast(c, SignInAgain(), 401);
  const page = ResendPage({
    action: new URL(c.req.url).pathname,
    fields: form,
  });
  return render(c, page, { status: 401 });
});

/** The user who is signed in, on a route that has `requireUser`. */
export function userOf(c: AppContext): User {
  if (!c.var.viewer) throw new Error(`${c.req.path} needs requireUser`);
  return c.var.viewer;
}

/** Always makes a new token, so one planted before the sign-in is useless. */
export function signIn(c: AppContext, userId: number): void {
  deleteSession(c);
  writeCookie(c, "session", c.var.db.sessions.create(userId), SESSION_SECONDS);
}

export function signOut(c: AppContext): void {
  deleteSession(c);
  writeCookie(c, "session", "", 0);
}

function deleteSession(c: AppContext): void {
  const token = readCookie(c, "session");
  if (token) c.var.db.sessions.delete(token);
}
