/** Builds the site's URLs, with users' text encoded. @module */

export function articlePath({ slug }: { slug: string }): string {
  return `/article/${encodeURIComponent(slug)}`;
}

export function editorPath({ slug }: { slug: string }): string {
  return `/editor/${encodeURIComponent(slug)}`;
}

export function profilePath({ username }: { username: string }): string {
  return `/profile/${encodeURIComponent(username)}`;
}

export function tagPath(tag: string): string {
  return `/tag/${encodeURIComponent(tag)}`;
}

/** The page for signing in or up, which afterwards leads to `next`. */
export function accountPath(page: "login" | "register", next = "/"): string {
  return `/${page}${next === "/" ? "" : `?${new URLSearchParams({ next })}`}`;
}

/** The path and query of `url` if it is on this site, and `/` otherwise. */
export function localPath(url: string | undefined, origin: string): string {
  const parsed = URL.parse(url ?? "/", origin);
  // A browser would read the path `//host` as another site.
  if (parsed?.origin !== origin || !/^\/(?!\/)/.test(parsed.pathname)) {
    return "/";
  }
  return parsed.pathname + parsed.search;
}
