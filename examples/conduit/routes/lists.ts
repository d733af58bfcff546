import type { ArticleList, ArticleQuery } from "../db/articles.ts";
import type { AppContext } from "../server/env.ts";
import { notFound } from "../server/errors.ts";

/** Lists articles, at the page and in the order that the URL asks for. */
export function listArticles(c: AppContext, filter: ArticleQuery): ArticleList {
  const page = c.req.query("page") ?? "1";
  if (!/^[1-9]\d{0,5}$/.test(page)) notFound();
  const list = c.var.db.articles.list({
    ...filter,
    viewerId: c.var.viewer?.id,
    order: c.req.query("order") === "popular" ? "popular" : "newest",
    page: Number(page),
  });
  return list.page <= list.pageCount ? list : notFound();
}
