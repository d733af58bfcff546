/** Users' own profile, e-mail address and password. @module */
import { Hono } from "hono";
import { parseForm } from "../lib/form.ts";
import { hashPassword, verifyPassword } from "../lib/passwords.ts";
import { AccountSchema, ProfileSchema } from "../lib/schemas.ts";
import type { AppContext, Env } from "../server/env.ts";
import { setFlash } from "../server/flash.ts";
import { redirect, render } from "../server/respond.ts";
import { requireUser, signIn, userOf } from "../server/session.ts";
import { SettingsPage, type SettingsPageProps } from "../templates/mod.ts";

export const settings = new Hono<Env>();

settings.use("/settings/*", requireUser);

settings.get("/settings", (c) => show(c));

// A refused form leaves its own address in the address bar.
settings.get("/settings/profile", (c) => show(c));
settings.get("/settings/account", (c) => show(c, { tab: 1 }));

settings.post("/settings/profile", async (c) => {
  const { users } = c.var.db;
  const { id } = userOf(c);
  const { data, ...form } = parseForm(ProfileSchema, await c.req.parseBody());
  if (!data) return show(c, { profileForm: form });

  if ((users.profile(data.username)?.id ?? id) !== id) {
    form.errors = { username: "That username is taken." };
    return show(c, { profileForm: form });
  }
  users.updateProfile({ id, ...data });
  setFlash(c, "Your profile has been saved.");
  return redirect(c, "/settings");
});

settings.post("/settings/account", async (c) => {
  const { users, sessions } = c.var.db;
  const { id, email } = userOf(c);
  const { data, ...form } = parseForm(AccountSchema, await c.req.parseBody());
  const refuse = (errors = form.errors) =>
    show(c, { tab: 1, accountForm: { ...form, errors } });
  if (!data) return refuse();
  // A refused form comes back with its passwords empty, which is easy to miss.
  if (data.hadNewPassword && !data.newPassword) {
    return refuse({ newPassword: "Enter your new password again." });
  }

  const stored = users.credentials(email)?.passwordHash;
  if (!await verifyPassword(data.password, stored)) {
    return refuse({ password: "That is not your current password." });
  }
  const passwordHash = data.newPassword
    ? await hashPassword(data.newPassword)
    : undefined;
  if ((users.credentials(data.email)?.id ?? id) !== id) {
    return refuse({ email: "That address already has an account." });
  }
  users.updateCredentials(id, data.email, passwordHash);
  // Whoever knew the old password may still be signed in somewhere else.
  sessions.deleteAllOf(id);
  signIn(c, id);
  setFlash(c, "Saved. You have been signed out everywhere else.");
  return redirect(c, "/settings");
});

/** Sends the page, with the form that has been refused if there is one. */
function show(
  c: AppContext,
  state: Pick<SettingsPageProps, "tab" | "profileForm" | "accountForm"> = {},
): Promise<Response> {
  const user = userOf(c);
  const { articles } = c.var.db.articles.list({ authorId: user.id });
  return render(c, SettingsPage({ user, articles, ...state }), {
    status: state.profileForm || state.accountForm ? 422 : 200,
  });
}
