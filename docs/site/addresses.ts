/** Maps the repository's files to their addresses in the site. */
import { fromFileUrl, join } from "@std/path";

/** The manual's index, which is the site's first page. */
export const INDEX = "docs/README.md";

const REPOSITORY = fromFileUrl(new URL("../..", import.meta.url));

/** The place on disk of a path that starts at the top of the repository. */
export function onDisk(file: string): string {
  return join(REPOSITORY, file);
}

/** Follows a relative link in `file`, as GitHub would. */
export function resolveLink(
  file: string,
  href: string,
): { file: string; hash: string } {
  const { pathname, hash } = new URL(href, `file:///${file}`);
  const target = decodeURIComponent(pathname).replace(/^\/|\/$/g, "");
  if (!kindOf(target)) {
    throw new Error(`${file} links to ${href}, which does not exist`);
  }
  const readme = `${target}/README.md`;
  return { file: kindOf(readme) ? readme : target, hash };
}

/** Whether a path is a file, a folder, or neither. */
export function kindOf(file: string): "file" | "folder" | undefined {
  try {
    return Deno.statSync(onDisk(file)).isDirectory ? "folder" : "file";
  } catch (error) {
    const { NotFound, NotADirectory } = Deno.errors;
    if (error instanceof NotFound || error instanceof NotADirectory) return;
    throw error;
  }
}

/** Whether a file is a page of the manual, rather than one that it links to. */
export function isInManual(file: string): boolean {
  return file.startsWith("docs/") && file.endsWith(".md");
}

/** The path of a file's page, from the top of the site. It ends in `/`. */
export function addressOf(file: string): string {
  const name = isInManual(file) ? file.slice("docs".length) : `/source/${file}`;
  // A host would take a folder named `app.ts` or `feed.xml` for a file.
  return `${name.replace(/(\/README)?\.md$/, "").replaceAll(".", "-")}/`;
}

/**
 * The way from a file's page up to the top of the site. Links start with it, so
 * that the site also works in a subfolder of its host.
 */
export function rootFrom(file: string): string {
  return "../".repeat(addressOf(file).split("/").length - 2) || "./";
}

/** The link from one file's page to another's. */
export function linkBetween(from: string, to: string): string {
  return rootFrom(from) + encodeURI(addressOf(to).slice(1));
}
