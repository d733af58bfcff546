import { assert, assertEquals, assertMatch } from "@std/assert";
import { SAMPLE_LOGIN } from "../db/sample_data.ts";
import { SESSION_SECONDS } from "../db/sessions.ts";
import { HTMX, sampleSite } from "./visitor.ts";

const NEW_USER = {
  username: "potter",
  email: "potter@example.com",
  password: "a dozen letters",
};

Deno.test("signing up stores a hash, and greets the user once", async () => {
  using site = await sampleSite();
  const potter = site.visitor();
  assertEquals((await potter.post("/register", NEW_USER)).location, "/");
  (await potter.get("/")).html.contains("Welcome, potter.");
  (await potter.get("/")).html.notContains("Welcome").contains("/settings");
  const { passwordHash } = site.db.users.credentials(NEW_USER.email)!;
  assertMatch(passwordHash, /^32768\$8\$3\$[\w+/=]{24}\$[\w+/=]{44}$/);
});

Deno.test("a refused form marks the field, and keeps all but the password", async () => {
  using site = await sampleSite();
  for (
    const [name, value] of [
      ["username", ""],
      ["username", "two words"],
      ["username", "BAKER"],
      ["email", "potter"],
      ["email", "Baker@example.com"],
      ["password", "too-short"],
    ]
  ) {
    const sent = { ...NEW_USER, [name]: value };
    const { status, html } = await site.visitor().post("/register", sent);
    assertEquals(status, 422, `${name}=${value}`);
    html.elementCount("[aria-invalid]", 1)
      .elementCount(`#${name}[aria-invalid][autofocus]`, 1)
      .elementCount(`#email[value="${sent.email}"]`, 1)
      .notContains(sent.password);
  }
});

Deno.test("of two sign-ups at once for one name, one is refused", async () => {
  using site = await sampleSite();
  const signUp = () => site.visitor().post("/register", NEW_USER);
  const answers = await Promise.all([signUp(), signUp()]);
  assertEquals(answers.map(({ status }) => status).sort(), [303, 422]);
});

Deno.test("a wrong password and an unknown address get one message", async () => {
  using site = await sampleSite();
  for (const wrong of [{ password: "wrong" }, { email: "no@example.com" }]) {
    const visitor = site.visitor();
    const { html } = await visitor.post("/login", {
      ...SAMPLE_LOGIN,
      ...wrong,
    });
    html.contains("The e-mail address or the password is wrong.");
    assertEquals(visitor.cookies.size, 0);
  }
});

Deno.test("signing in leads back to the page that needed it", async () => {
  using site = await sampleSite();
  const visitor = site.visitor();
  const { location } = await visitor.get("/settings");
  assertEquals(location, "/login?next=%2Fsettings");
  const answer = await visitor.post(location!, SAMPLE_LOGIN);
  assertEquals(answer.location, "/settings");
  assertEquals((await visitor.get("/settings")).status, 200);
});

Deno.test("over HTTPS, the cookie is bound to the host", async () => {
  using site = await sampleSite("https://example.com");
  const visitor = site.visitor();
  const { headers } = await visitor.post("/login", SAMPLE_LOGIN);
  assertMatch(
    headers.get("set-cookie")!,
    /^__Host-session=[\w-]{43};.* HttpOnly; Secure; SameSite=Lax$/,
  );
  assertEquals((await visitor.get("/settings")).status, 200);
});

Deno.test("a session ends on the server, at sign-out or when it expires", async () => {
  using site = await sampleSite();
  const baker = site.visitor("baker");
  const token = baker.cookies.get("session")!;
  const { id } = site.db.sessions.user(token)!;
  await baker.post("/logout");
  const expired = site.db.sessions.create(
    id,
    Date.now() - SESSION_SECONDS * 1000,
  );
  for (const stale of [token, expired]) {
    baker.cookies.set("session", stale);
    const { headers } = await baker.post("/profile/gardener/follow", {}, HTMX);
    assertEquals(headers.get("hx-redirect"), "/login");
  }
});

Deno.test("a new password needs the old one, and ends other sessions", async () => {
  using site = await sampleSite();
  const [here, elsewhere] = [site.visitor("baker"), site.visitor("baker")];
  const change = { ...SAMPLE_LOGIN, newPassword: "rye and caraway" };
  for (
    const [name, value] of [
      ["password", "wrong"],
      ["newPassword", "short"],
      ["email", "gardener@example.com"],
    ]
  ) {
    (await here.post("/settings/account", { ...change, [name]: value })).html
      .elementCount(`[role=tabpanel]:not([hidden]) #${name}[aria-invalid]`, 1)
      .notContains("Invalid type");
  }
  assertEquals((await elsewhere.get("/settings")).status, 200);

  await here.post("/settings/account", change);
  assertEquals((await here.get("/settings")).status, 200);
  assertEquals((await elsewhere.get("/settings")).status, 303);
  assertEquals((await elsewhere.post("/login", SAMPLE_LOGIN)).status, 422);
  const login = { ...SAMPLE_LOGIN, password: change.newPassword };
  assertEquals((await elsewhere.post("/login", login)).status, 303);
});

Deno.test("a profile takes a free name and an HTTPS picture", async () => {
  using site = await sampleSite();
  const save = (fields: Record<string, string>) =>
    site.visitor("baker")
      .post("/settings/profile", { username: "baker", ...fields });
  assertEquals((await save({ username: "Gardener" })).status, 422);
  assertEquals((await save({ image: "javascript:alert(1)" })).status, 422);
  await save({ username: "miller", image: "https://example.com/me.png" });
  (await site.visitor().get("/profile/miller")).html
    .contains('src="https://example.com/me.png"');
  assert(!site.db.users.profile("baker"));
});
