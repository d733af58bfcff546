/** The example components of a new project. @module */
import type { Files } from "./plan.ts";

/** What `--with-examples` adds, besides the layout. */
export const EXAMPLE_FILES: Files = {
  "templates/Button.ruitl": `import type { Code } from "@ruitl/runtime";

component Button {
  props {
    text: string,
    variant: "primary" | "secondary" | "danger" = "primary",
    size: "small" | "medium" | "large" = "medium",
    disabled: boolean = false,
    // Code such as js\`save(\${id})\`, so that nobody's text can run by mistake.
    onclick: Code?,
  }
}

ruitl Button() {
  const classes = ["btn", \`btn-\${variant}\`, \`btn-\${size}\`];
  <button type="button" class={classes} disabled={disabled} onclick={onclick}>
    {text}
  </button>
}
`,

  "templates/Card.ruitl": `component Card {
  props {
    title: string,
    content: string,
    // Text, or the markup of \`slot footer { … }\`.
    footer?: string | Html,
    variant: "default" | "outlined" | "elevated" = "default",
  }
}

ruitl Card() {
  <article class={["card", \`card-\${variant}\`]}>
    <h3>{title}</h3>
    <p>{content}</p>
    if footer {
      <footer>{footer}</footer>
    }
  </article>
}
`,

  "examples/render.ts": `import { js } from "@ruitl/runtime";
import { Button, Card, Layout } from "../templates/mod.ts";

// A component is a function from props to Html.
const id = 7;
const button = Button({ text: "Save", onclick: js\`save(\${id})\` });

// Html goes into other components as it is, and strings are escaped.
const card = Card({ title: "Tea & cake", content: "At four.", footer: button });
const page = Layout({ title: "Example", children: card });

for (const html of [button, card, page]) console.log(\`\${html.render()}\\n\`);
`,

  "tests/examples_test.ts":
    `import { assertRendersTo, HtmlAssertion } from "@ruitl/testing";
import { Button, Card } from "../templates/mod.ts";

Deno.test("Button has defaults", () => {
  assertRendersTo(
    Button({ text: "Go" }),
    '<button type="button" class="btn btn-primary btn-medium">Go</button>',
  );
});

Deno.test("Card has a footer only when it is given one", () => {
  const props = { title: "Tea", content: "At four." };
  new HtmlAssertion(Card(props)).elementCount("footer", 0);
  new HtmlAssertion(Card({ ...props, footer: "Free" }))
    .elementCount("footer", 1);
});
`,
};
