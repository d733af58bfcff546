/** Writing, previewing, changing and deleting articles. @module */
import { Hono } from "hono";
import type { Article } from "../db/articles.ts";
import { parseForm } from "../lib/form.ts";
import { articlePath, profilePath } from "../lib/paths.ts";
import { ArticleSchema } from "../lib/schemas.ts";
import type { AppContext, Env } from "../server/env.ts";
import { forbidden } from "../server/errors.ts";
import { setFlash } from "../server/flash.ts";
import { redirect, render } from "../server/respond.ts";
import { requireUser, userOf } from "../server/session.ts";
import { EditorPage } from "../templates/mod.ts";
import { findArticle } from "./articles.ts";

export const editor = new Hono<Env>();

editor.use("/editor/*", requireUser);

editor.get("/editor", (c) => render(c, EditorPage()));

editor.get("/editor/:slug", (c) => {
  const article = findOwnArticle(c);
  const values = { ...article, tags: article.tags.join(" ") };
  return render(c, EditorPage({ article, form: { values } }));
});

editor.post("/editor/:slug?", async (c) => {
  const body = await c.req.parseBody();
  const article = c.req.param("slug") ? findOwnArticle(c) : undefined;
  const { data, ...form } = parseForm(ArticleSchema, body);
  if (body.intent === "preview") {
    const { values } = form;
    const page = EditorPage({ article, form: { values }, preview: true });
    return render(c, page, { fragment: "preview" });
  }
  if (!data) return render(c, EditorPage({ article, form }), { status: 422 });

  const { articles } = c.var.db;
  if (article) articles.update(article.id, data);
  const slug = article?.slug ?? articles.create(userOf(c).id, data);
  setFlash(c, article ? "Your changes are saved." : "Your article is out.");
  return redirect(c, articlePath({ slug }));
});

editor.post("/editor/:slug/delete", (c) => {
  c.var.db.articles.delete(findOwnArticle(c).id);
  setFlash(c, "The article has been deleted.");
  return redirect(c, profilePath(userOf(c)));
});

function findOwnArticle(c: AppContext): Article {
  const article = findArticle(c);
  return article.author.id === userOf(c).id
    ? article
    : forbidden("Only its author can change an article.");
}
