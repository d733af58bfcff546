import { assertEquals } from "@std/assert";
import { HTMX, sampleSite } from "./visitor.ts";

const LOAF = "/article/an-overnight-loaf";
const DRAFT = { title: "Tea", description: "Hot", body: "Pour.", tags: "" };

Deno.test("each list has its own articles", async () => {
  using site = await sampleSite();
  const baker = site.visitor("baker");
  for (
    const [path, count, first] of [
      ["/", 10, "An overnight loaf"],
      ["/?page=2", 2, "Mulch instead of digging"],
      ["/?order=popular", 10, "Compost: greens & browns"],
      ["/following", 4, "Compost: greens & browns"],
      ["/tag/planets", 2, "Jupiter's moons"],
      ["/profile/stargazer", 4, "Jupiter's moons"],
      ["/profile/gardener/favourites", 2, "An overnight loaf"],
    ] as const
  ) {
    (await baker.get(path)).html.elementCount("article", count)
      .elementCount(`article:first-of-type h2:contains("${first}")`, 1);
  }
  (await baker.get("/?order=popular")).html
    .elementCount('a[rel=next][href="?order=popular&page=2"]', 1);
  (await baker.get("/tag/none")).html.contains("No articles yet.");
});

Deno.test("what does not exist gets the 404 page", async () => {
  using site = await sampleSite();
  const paths = ["/x", "/static/%zz", "/article/x", "/editor/x", "/profile/x"];
  for (const path of [...paths, "/?page=3", "/?page=0", "/?page=1e99"]) {
    const { status, html } = await site.visitor("baker").get(path);
    assertEquals(status, 404, path);
    html.elementCount('h1:contains("Not found")', 1);
  }
});

Deno.test("every title gets an address of its own, which an edit keeps", async () => {
  using site = await sampleSite();
  const baker = site.visitor("baker");
  for (
    const [title, slug] of [
      ["Tea", "tea"],
      ["Tea?", "tea-2"],
      ["Baker's 緑茶", "bakers-緑茶"],
      ["../..", "article"],
    ]
  ) {
    const { location } = await baker.post("/editor", { ...DRAFT, title });
    assertEquals(location, `/article/${encodeURIComponent(slug)}`);
    assertEquals((await baker.get(location!)).status, 200);
  }
  await baker.post("/editor/tea", {
    ...DRAFT,
    title: "Ch\0ai",
    tags: "A, b a",
  });
  const { title, tags } = site.db.articles.find("tea")!;
  assertEquals([title, tags], ["Chai", ["a", "b"]]);
});

Deno.test("a draft that is refused or previewed is not saved", async () => {
  using site = await sampleSite();
  const baker = site.visitor("baker");
  for (const tags of ["a b c d e f", "a/b"]) {
    (await baker.post("/editor", { ...DRAFT, tags })).html
      .elementCount("#tags[aria-invalid]", 1)
      .elementCount('textarea:contains("Pour.")', 1);
  }
  (await baker.post("/editor", { ...DRAFT, intent: "preview" }, HTMX)).html
    .contains("<p>Pour.</p>").elementCount("form", 0);
  assertEquals(site.db.articles.find("tea"), undefined);
});

Deno.test("a favourite sent twice counts once", async () => {
  using site = await sampleSite();
  const baker = site.visitor("baker");
  const referer = "http://localhost/?page=1";
  const path = `${LOAF}/favourite`;
  const { location } = await baker.post(path, { on: "true" }, { referer });
  assertEquals(location, "/?page=1");
  (await baker.post(path, { on: "true" }, HTMX)).html
    .elementCount('button[aria-pressed=true][value=false]:contains("2")', 1)
    .elementCount("form", 0);
  (await baker.post(path, { on: "false" }, HTMX)).html
    .elementCount('button[aria-pressed=false]:contains("1")', 1);
});

Deno.test("an article's page replaces the layout's description", async () => {
  using site = await sampleSite();
  (await site.visitor().get(LOAF)).html
    .elementCount("meta[name=description]", 1)
    .elementCount('head meta[content^="Four ingredients"]', 1);
});
