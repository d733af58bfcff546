/** The HTML document that new pages and layouts start from. @module */
/** The parts of a whole page that differ between templates. */
export interface DocumentParts {
  /** What goes in `<title>`. */
  title: string;
  /** More lines of the head. */
  head?: string;
  body: string;
}

/** The markup of a whole page, with live reload, for a component's body. */
export function documentOf({ title, head, body }: DocumentParts): string {
  return `  <!DOCTYPE html>
  <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${title}</title>
${head ? `${indent(head, 6)}\n` : ""}\
      // Only \`ruitl dev\` sets this.
      if context.env.RUITL_RELOAD_URL {
        <script src={context.env.RUITL_RELOAD_URL} defer></script>
      }
    </head>
    <body>
${indent(body, 6)}
    </body>
  </html>`;
}

/** The head's line for a layout's optional `description`. */
export const DESCRIPTION = `if description {
  <meta name="description" content={description}>
}`;

/** Moves every line that is not empty to the right. */
export function indent(lines: string, spaces: number): string {
  return lines.replace(/^(?=.)/gm, " ".repeat(spaces));
}
