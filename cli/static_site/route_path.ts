/** Checks a route's path, and names the file that it is written to. @module */
import type { Wording } from "@ruitl/compiler";

/** A last segment that names a file. `/v1.2` and `/node.js` are pages. */
const FILE_NAME = /.\.(?:x?html?|xml|rss|atom|svg|txt|json|webmanifest)$/i;

/** Whether a file of the site is HTML. */
export function isHtml(file: string): boolean {
  return /\.html?$/i.test(file);
}

/** The segments of a URL's path, decoded as a static server decodes them. */
export function segmentsOf(path: string): string[] {
  return path.split("/").filter(Boolean).map((segment) => {
    try {
      return decodeURIComponent(segment);
    } catch {
      return segment;
    }
  });
}

/** The file for a valid route path, relative to `out_dir` and with `/`. */
export function fileOf(path: string): string {
  const segments = segmentsOf(path);
  const isFile = !path.endsWith("/") && FILE_NAME.test(segments.at(-1) ?? "");
  return (isFile ? segments : [...segments, "index.html"]).join("/");
}

/** Why `path` cannot be a route's, if it cannot. */
export function routePathError(path: string): Wording | undefined {
  const shown = `the path ${JSON.stringify(path)}`;
  const segments = segmentsOf(path);
  if (segments.some((it) => it.split(/[\\/]/).includes(".."))) {
    return {
      message: `${shown} has \`..\`, which could leave the output folder`,
      help: "write the page's address from the top of the site",
    };
  }
  if (!path.startsWith("/")) {
    const help = 'write it as in a link, such as "/about"';
    return { message: `${shown} does not start with \`/\``, help };
  }
  if (/[?#]/.test(path)) {
    const help = "a static server picks the file by the path alone";
    return { message: `${shown} has a query or a fragment`, help };
  }
  const odd = segments.find((it) =>
    it === "." || /[\\/\p{Cc}\p{Cs}]/u.test(it)
  );
  if (odd !== undefined) {
    return {
      message: `${shown} has ${JSON.stringify(odd)}, which cannot name a file`,
    };
  }
}
