/** Reading an article, commenting on it, and making it a favourite. @module */
import { Hono } from "hono";
import type { Article } from "../db/articles.ts";
import { type FormOf, parseForm } from "../lib/form.ts";
import { articlePath } from "../lib/paths.ts";
import { CommentSchema } from "../lib/schemas.ts";
import type { AppContext, Env } from "../server/env.ts";
import { forbidden, notFound } from "../server/errors.ts";
import {
  isPartial,
  previousPath,
  redirect,
  render,
} from "../server/respond.ts";
import { requireUser, userOf } from "../server/session.ts";
import { ArticlePage, FavouriteButton } from "../templates/mod.ts";

export const articles = new Hono<Env>();

articles.get("/article/:slug", (c) => show(c));

// A refused form leaves its own address in the address bar.
articles.get("/article/:slug/comments/*", (c) => showComments(c));

articles.post("/article/:slug/favourite", requireUser, async (c) => {
  // The form says which state it wants, so sending it twice does no harm.
  const on = (await c.req.parseBody()).on === "true";
  c.var.db.articles.setFavourite(findArticle(c).id, userOf(c).id, on);
  if (!isPartial(c)) return redirect(c, previousPath(c));
  const button = FavouriteButton({ article: findArticle(c) });
  return render(c, button, { fragment: "button" });
});

articles.post("/article/:slug/comments", requireUser, async (c) => {
  const { data, ...form } = parseForm(CommentSchema, await c.req.parseBody());
  if (!data) return show(c, form);
  c.var.db.comments.create(findArticle(c).id, userOf(c).id, data.body);
  return showComments(c);
});

articles.post("/article/:slug/comments/:id/delete", requireUser, async (c) => {
  const { values } = parseForm(CommentSchema, await c.req.parseBody());
  const { comments } = c.var.db;
  const comment = comments.of(findArticle(c).id)
    .find(({ id }) => id === Number(c.req.param("id"))) ?? notFound();
  if (comment.author.id !== userOf(c).id) {
    forbidden("Only its author can delete a comment.");
  }
  comments.delete(comment.id);
  return values?.body ? show(c, { values }) : showComments(c);
});

/** The article that the URL names. */
export function findArticle(c: AppContext): Article {
  const slug = c.req.param("slug")!;
  return c.var.db.articles.find(slug, c.var.viewer?.id) ?? notFound();
}

/** A browser gets the whole page, and htmx its comments. */
function show(
  c: AppContext,
  form?: FormOf<typeof CommentSchema>,
): Promise<Response> {
  const { db, viewer } = c.var;
  const article = findArticle(c);
  const page = ArticlePage({
    article,
    comments: db.comments.of(article.id),
    isFollowing: db.users.isFollowing(viewer?.id, article.author.id),
    commentForm: form,
  });
  return render(c, page, {
    fragment: "comments",
    status: form?.errors ? 422 : 200,
  });
}

/** A browser is redirected, so that a reload does not post the form again. */
function showComments(c: AppContext): Response | Promise<Response> {
  if (isPartial(c)) return show(c);
  return redirect(c, `${articlePath(findArticle(c))}#comments`);
}
