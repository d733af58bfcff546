/** Keeps the output under `ruitl:xml` well formed, whatever its values are. @module */

// deno-lint-ignore no-control-regex
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;

/** A comment's text (1) and end (2), CDATA and its end (3), or that end on its own. */
const SECTION = /<!--([^]*?)(-->|$)|<!\[CDATA\[[^]*?(\]\]>|$)|\]\]>/g;

/** Cleans the pieces of one XML element, in the order in which they are sent. */
export class XmlCleaner {
  /** What of the earlier pieces affects the next: an open section, or a last `]]`. */
  #carried = "";

  clean(piece: string): string {
    const { length } = this.#carried;
    const xml = this.#carried + piece.replace(FORBIDDEN, "\ufffd");
    this.#carried = /\]*$/.exec(xml.slice(-2))![0];
    return xml.replace(SECTION, (all, comment?: string, end?, cdataEnd?) => {
      if (comment !== undefined) {
        if (!end) this.#carried = "<!--";
        return `<!--${comment.replace(/-(?=-|$)/g, "&#45;")}${end}`;
      }
      if (cdataEnd === "") this.#carried = "<![CDATA[" + this.#carried;
      return cdataEnd === undefined ? "]]&gt;" : all;
    }).slice(length);
  }
}

/**
 * A component's HTML `style` element, spelt so that it means the same in XML. It
 * may still move to an HTML head, where entities would not be decoded.
 */
export function styleInXml(html: string): string {
  const [, start, css = ""] = /^(<style[^>]*>)([^]*)<\/style>$/i.exec(html) ??
    [];
  return /<|&(?!#?\w+;)/.test(css) && !css.includes("<![CDATA[")
    ? `${start}/*<![CDATA[*/${css}/*]]>*/</style>`
    : html;
}
