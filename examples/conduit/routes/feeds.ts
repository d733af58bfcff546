/** The home page's lists of articles, and the Atom feed. @module */
import { Hono } from "hono";
import type { ArticleQuery } from "../db/articles.ts";
import type { AppContext, Env } from "../server/env.ts";
import { render } from "../server/respond.ts";
import { requireUser, userOf } from "../server/session.ts";
import { AtomFeed, HomePage } from "../templates/mod.ts";
import { listArticles } from "./lists.ts";

export const feeds = new Hono<Env>();

feeds.get("/", (c) => show(c, "All articles", {}));

feeds.get("/following", requireUser, (c) => {
  return show(c, "Your feed", { followedBy: userOf(c).id });
});

feeds.get("/tag/:tag", (c) => {
  const tag = c.req.param("tag");
  return show(c, `#${tag}`, { tag });
});

feeds.get("/feed.xml", (c) => {
  const { articles } = c.var.db.articles.list({ pageSize: 20 });
  return AtomFeed({ origin: c.var.origin, articles }).toResponse({
    headers: { "content-type": "application/atom+xml; charset=utf-8" },
  });
});

function show(
  c: AppContext,
  title: string,
  filter: ArticleQuery,
): Promise<Response> {
  const list = listArticles(c, filter);
  const tags = c.var.db.articles.popularTags();
  return render(c, HomePage({ title, list, tags, tag: filter.tag }));
}
