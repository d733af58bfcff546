/** The fields of each form, with their rules and error messages. @module */
import * as v from "valibot";

const atMost = (max: number) =>
  v.maxLength<string, number, string>(
    max,
    `Use at most ${max.toLocaleString("en")} characters.`,
  );

const text = (max: number) => v.pipe(v.string(), v.trim(), atMost(max));

const requiredText = (max: number, message: string) =>
  v.pipe(text(max), v.nonEmpty(message));

const username = v.pipe(
  requiredText(30, "Choose a username."),
  v.regex(/^[\w-]+$/, "Use only the letters A to Z, digits, - and _."),
);

const email = v.pipe(
  requiredText(254, "Enter your e-mail address."),
  v.rfcEmail("Enter an address such as name@example.com."),
);

const password = v.pipe(v.string(), v.nonEmpty("Enter your password."));

const newPassword = v.pipe(
  v.string(),
  v.minLength(12, "Use at least 12 characters."),
  v.maxLength(200, "Use at most 200 characters."),
);

export const LoginSchema = v.object({ email, password });

export const RegisterSchema = v.object({
  username,
  email,
  password: newPassword,
});

export const ProfileSchema = v.object({
  username,
  image: v.pipe(
    text(500),
    v.check(
      (url) => url === "" || (url.startsWith("https://") && URL.canParse(url)),
      "Enter an address that starts with https://.",
    ),
  ),
  bio: text(500),
});

export const AccountSchema = v.object({
  email,
  newPassword: v.union([v.literal(""), newPassword]),
  /** Not empty if this form was refused before, when it had a new password. */
  hadNewPassword: v.string(),
  password,
});

export const ArticleSchema = v.object({
  title: requiredText(120, "Enter a title."),
  description: requiredText(240, "Say what the article is about."),
  // Spaces at the start stay, since in Markdown they make a block of code.
  body: v.pipe(
    v.string(),
    v.trimEnd(),
    atMost(50_000),
    v.nonEmpty("Write the article."),
  ),
  tags: v.pipe(
    v.string(),
    v.transform((tags) => [...new Set(tags.toLowerCase().match(/[^\s,]+/g))]),
    v.maxLength(5, "Use at most 5 tags."),
    v.everyItem(
      (tag) => /^[\p{L}\p{M}\p{N}-]{1,30}$/u.test(tag),
      "A tag has up to 30 letters, digits and hyphens.",
    ),
  ),
});

export const CommentSchema = v.object({
  body: requiredText(2000, "Write a comment."),
});
