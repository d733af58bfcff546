/** The catalogue's entries for `ruitl:` attributes, scoped CSS and XML. @module */
import { define, type Fix, replaceWith } from "./diagnostic.ts";

export const badDirective = define(
  "error",
  "bad-directive",
  "A `ruitl:` attribute is unknown, is on the wrong element, or has the wrong kind of value.",
  (_, why: string, help: string, fix?: Fix) => ({
    message: why,
    help,
    ...fix && { fixes: [fix] },
  }),
);

export const badCss = define(
  "error",
  "bad-css",
  "A `<style ruitl:scoped>` is not valid CSS.",
  (_, message: string, help: string, fix?: Fix) => ({
    message,
    help,
    ...fix && { fixes: [fix] },
  }),
);

export const suspectCss = define(
  "warning",
  "suspect-css",
  "A `<style ruitl:scoped>` has another tool's syntax, or an `@scope` whose root is unclear.",
  (_, message: string, help: string) => ({ message, help }),
);

export const malformedXml = define(
  "error",
  "malformed-xml",
  "Under `ruitl:xml`, a name, a character's number or a declaration is one that XML forbids.",
  (_, message: string, help: string) => ({ message, help }),
);

export const htmlEntityInXml = define(
  "error",
  "html-entity-in-xml",
  "Under `ruitl:xml`, an entity is not one of the five that XML has.",
  (span, entity: string) => ({
    message: `XML has no entity \`${entity}\``,
    help: "write the character itself, or its number, as in `&#160;`",
    ...entity === "&nbsp;" && { fixes: [replaceWith(span, "&#160;")] },
  }),
);

export const valueInXmlScript = define(
  "error",
  "value-in-xml-script",
  "Under `ruitl:xml`, a `script` or `style` holds a value, a call or a block.",
  (_, tag: string) => ({
    message: `a browser would run this as part of the \`<${tag}>\``,
    help:
      `give it \`ruitl:content={…}\`, or put fixed code in \`<![CDATA[…]]>\``,
  }),
);
