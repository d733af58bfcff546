/** A small project that most tests edit. @module */

export const CARD = "templates/ui/Card.ruitl";
export const PAGE = "templates/Page.ruitl";
/** A template that is only ever in the editor. */
export const DRAFT = "templates/Draft.ruitl";

export const SHOP = {
  "models.ts": `export interface User {
  /** What to call them. */
  name: string;
  role: "admin" | "guest";
  tags: string[];
}

/** Writes cents as money. */
export function money(cents: number, sign = "$"): string {
  return sign + (cents / 100).toFixed(2);
}
`,
  [CARD]: `// A box with a heading.
component Card {
  props {
    // Shown at the top.
    title: string,
    tone: "calm" | "loud" = "calm",
    footer: Html?,
  }
}

ruitl Card(title: string) {
  <section class={tone}>
    <h2>{title}</h2>
    {children}
    {footer}
  </section>
}
`,
  [PAGE]: `import "../models.ts" { type User, money }

ruitl Page(user: User, note: string?) {
  @Card(title: user.name) {
    <p>{money(150)}</p>
  }
  for tag in user.tags {
    <i>{tag}</i>
  }
  if note {
    <p>{note}</p>
  }
}
`,
};
