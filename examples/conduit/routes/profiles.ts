/** Authors' pages, and following them. @module */
import { Hono } from "hono";
import type { Profile } from "../db/users.ts";
import type { AppContext, Env } from "../server/env.ts";
import { forbidden, notFound } from "../server/errors.ts";
import {
  isPartial,
  previousPath,
  redirect,
  render,
} from "../server/respond.ts";
import { requireUser, userOf } from "../server/session.ts";
import { FollowButton, ProfilePage } from "../templates/mod.ts";
import { listArticles } from "./lists.ts";

export const profiles = new Hono<Env>();

profiles.get("/profile/:username", (c) => show(c, "authorId"));

profiles.get("/profile/:username/favourites", (c) => show(c, "favouriteOf"));

profiles.post("/profile/:username/follow", requireUser, async (c) => {
  const isFollowing = (await c.req.parseBody()).on === "true";
  const author = findProfile(c);
  const { id } = userOf(c);
  if (author.id === id) forbidden("You cannot follow yourself.");
  c.var.db.users.setFollowing(id, author.id, isFollowing);
  return isPartial(c)
    ? render(c, FollowButton({ author, isFollowing }), { fragment: "button" })
    : redirect(c, previousPath(c));
});

function show(
  c: AppContext,
  filter: "authorId" | "favouriteOf",
): Promise<Response> {
  const profile = findProfile(c);
  const list = listArticles(c, { [filter]: profile.id });
  const isFollowing = c.var.db.users.isFollowing(c.var.viewer?.id, profile.id);
  return render(c, ProfilePage({ profile, isFollowing, list }));
}

function findProfile(c: AppContext): Profile {
  return c.var.db.users.profile(c.req.param("username")!) ?? notFound();
}
