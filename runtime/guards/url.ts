/** Keeps a URL from running code when it is followed. @module */

const UNSAFE_URL = "about:invalid#ruitl-unsafe-url";

/** `js:` means nothing to a browser, but htmx runs it. */
const UNSAFE_SCHEME = /^(javascript|vbscript|js|data):/i;

function isSafe(url: string, image: boolean): boolean {
  // Browsers skip leading controls and spaces, and tabs and line ends anywhere.
  let start = 0;
  while (start < url.length && url.charCodeAt(start) <= 32) start++;
  const letter = url.charCodeAt(start) | 32;
  // Nearly every URL is settled by not starting with j, v or d.
  if (letter !== 106 && letter !== 118 && letter !== 100) return true;
  const read = url.slice(start).replace(/[\t\n\r]/g, "");
  return !UNSAFE_SCHEME.test(read) || (image && /^data:image\//i.test(read));
}

/** `url`, or a harmless one if following it would run code. */
export function guardUrl(url: string, image: boolean): string {
  return isSafe(url, image) ? url : UNSAFE_URL;
}

/** The same for a value that has a URL after each `separator`. */
export function guardUrls(
  list: string,
  separator: string | RegExp,
  image: boolean,
): string {
  const safe = list.split(separator).every((url) => isSafe(url, image));
  return safe ? list : UNSAFE_URL;
}

/**
 * The same for a `meta` element's content, if it has the form of a redirect.
 * Unless the element is known to have `http-equiv`, prose such as
 * "2024 data: a review" is let through.
 */
export function guardRefresh(content: string, hasHttpEquiv: boolean): string {
  const delay = /^\s*[\d.]+(?:[\s,;]+|(?=url))(url\s*=\s*)?["']?/i.exec(content)
    ?.[0];
  if (!delay) return content;
  const url = content.slice(delay.length);
  const isProse = !hasHttpEquiv && !/[;=]/.test(delay) &&
    /^\w+: [^(`=<,]*$|^data: [^<]*$/i.test(url);
  return isProse ? content : delay + guardUrl(url, false);
}
