/** Signing up, in and out. @module */
import { Hono } from "hono";
import { parseForm } from "../lib/form.ts";
import { hashPassword, verifyPassword } from "../lib/passwords.ts";
import { localPath } from "../lib/paths.ts";
import { LoginSchema, RegisterSchema } from "../lib/schemas.ts";
import type { AppContext, Env } from "../server/env.ts";
import { setFlash } from "../server/flash.ts";
import { redirect, render } from "../server/respond.ts";
import { signIn, signOut } from "../server/session.ts";
import { LoginPage, RegisterPage } from "../templates/mod.ts";

export const accounts = new Hono<Env>();

accounts.get("/register", (c) => render(c, RegisterPage({ next: next(c) })));

accounts.post("/register", async (c) => {
  const { users } = c.var.db;
  const { data, ...form } = parseForm(RegisterSchema, await c.req.parseBody());
  const refuse = (errors = form.errors) => {
    const page = RegisterPage({ next: next(c), form: { ...form, errors } });
    return render(c, page, { status: 422 });
  };
  if (!data) return refuse();

  // Hash first. With no `await` between the checks and the insert, no other
  // request can take the name in between.
  const passwordHash = await hashPassword(data.password);
  if (users.profile(data.username)) {
    return refuse({ username: "That username is taken." });
  }
  if (users.credentials(data.email)) {
    return refuse({ email: "That address already has an account." });
  }
  signIn(c, users.create(data.username, data.email, passwordHash));
  setFlash(c, `Welcome, ${data.username}.`);
  return redirect(c, next(c));
});

accounts.get("/login", (c) => render(c, LoginPage({ next: next(c) })));

accounts.post("/login", async (c) => {
  const { data, ...form } = parseForm(LoginSchema, await c.req.parseBody());
  if (data) {
    const account = c.var.db.users.credentials(data.email);
    if (await verifyPassword(data.password, account?.passwordHash) && account) {
      signIn(c, account.id);
      return redirect(c, next(c));
    }
    form.errors = { password: "The e-mail address or the password is wrong." };
  }
  return render(c, LoginPage({ next: next(c), form }), { status: 422 });
});

accounts.post("/logout", (c) => {
  signOut(c);
  setFlash(c, "You have signed out.");
  return redirect(c, "/");
});

/** Where to go after signing in. A link cannot make this another site. */
function next(c: AppContext): string {
  return localPath(c.req.query("next"), c.var.origin);
}
