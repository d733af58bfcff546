import { assertEquals, assertNotEquals } from "@std/assert";
import { HtmlAssertion } from "@ruitl/testing";
import { renderMarkdown } from "../lib/markdown.ts";
import { localPath } from "../lib/paths.ts";
import { sampleSite } from "./visitor.ts";

const LOAF = "an-overnight-loaf";

Deno.test("a form from another site is refused", async () => {
  using site = await sampleSite();
  const baker = site.visitor("baker");
  for (
    const [origin, relation] of [
      ["https://other.example", "cross-site"],
      ["http://localhost:8000", "same-site"],
      ["null", ""],
      ["", ""],
    ]
  ) {
    const headers = { origin, "sec-fetch-site": relation };
    const { status } = await baker.post(`/editor/${LOAF}/delete`, {}, headers);
    assertEquals(status, 403, origin);
  }
  assertEquals(site.db.articles.find(LOAF)?.slug, LOAF);
});

Deno.test("only its author changes an article or a comment", async () => {
  using site = await sampleSite();
  const article = site.db.articles.find(LOAF)!;
  const comments = site.db.comments.of(article.id);
  const draft = { title: "Mine", description: "Now", body: "Ha" };
  for (
    const path of [
      `/editor/${LOAF}`,
      `/editor/${LOAF}/delete`,
      `/article/${LOAF}/comments/${comments[0].id}/delete`,
    ]
  ) {
    assertEquals((await site.visitor().post(path, draft)).location, "/login");
    const { status } = await site.visitor("gardener").post(path, draft);
    assertEquals(status, 403, path);
  }
  assertEquals(site.db.articles.find(LOAF), article);
  assertEquals(site.db.comments.of(article.id), comments);
});

Deno.test("a body that is no plain form is refused", async () => {
  using site = await sampleSite();
  for (const type of ["application/json", "multipart/form-data"]) {
    const { status } = await site.visitor("baker")
      .post(`/editor/${LOAF}/delete`, {}, { "content-type": type });
    assertEquals(status, 415, type);
  }
});

Deno.test("a form that is too large is refused", async () => {
  using site = await sampleSite();
  const body = "x".repeat(5_000_000);
  const { status } = await site.visitor("baker").post("/editor", { body });
  assertEquals(status, 413);
});

Deno.test("each page has a new nonce", async () => {
  using site = await sampleSite();
  const baker = site.visitor("baker");
  const nonce = async () => {
    const { headers, html } = await baker.get("/settings");
    const policy = headers.get("content-security-policy")!;
    const [, value] = policy.match(/script-src 'nonce-(.+?)';/)!;
    html.elementCount(`:is(script, style):not([nonce="${value}"])`, 0);
    return value;
  };
  assertNotEquals(await nonce(), await nonce());
});

Deno.test("a redirect never leaves the site", () => {
  const origin = "https://example.com";
  assertEquals(localPath("/tag/a?page=2", origin), "/tag/a?page=2");
  for (
    const url of [
      "https://other.example/a",
      "//other.example/a",
      "/\\other.example/a",
      "/.//other.example",
      "blob:https://example.com/a",
      "javascript:alert(1)",
      "http://",
    ]
  ) assertEquals(localPath(url, origin), "/", url);
});

Deno.test("Markdown makes no element or link that runs code", () => {
  const html = renderMarkdown([
    "<script>alert(1)</script> <img src=x onerror=alert(1)>",
    "[a](javascript:alert(1)) [b](JaVa&#83;cript:alert(1)) <vbscript:x>",
    "![c](data:image/svg+xml,x) [d](/tag/tea 'x\" onclick=\"alert(1)')",
  ].join("\n\n"));
  new HtmlAssertion(html).elementCount(":not(p, a), [onclick]", 0)
    .elementCount("a", 1)
    .elementCount('a[href="/tag/tea"][rel="nofollow ugc"]', 1);
});
