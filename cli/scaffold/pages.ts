/** The templates and tests of a new project. @module */
import { DESCRIPTION, documentOf, indent } from "./document.ts";
import type { Files, Plan } from "./plan.ts";

const GREETING =
  `// Says hello. The name is escaped, so it may be anybody's text.
ruitl Greeting(name: string = "world") {
  <h1>Hello, {name}!</h1>
}
`;

const GREETING_TEST = `import { assertRendersTo } from "@ruitl/testing";
import { Greeting } from "../templates/mod.ts";

Deno.test("Greeting escapes the name", () => {
  assertRendersTo(Greeting({ name: "<you>" }), "<h1>Hello, &lt;you&gt;!</h1>");
});
`;

const ABOUT = `ruitl About() {
  @Layout(title: "About", description: "How a request becomes a page.") {
    <h1>About</h1>
    <p class="lead">How a request becomes a page.</p>
    <ol class="path">
      <li><code>src/main.ts</code> listens, and passes each request on.</li>
      <li><code>src/handlers/mod.ts</code> picks a page by its path.</li>
      <li><code>templates/About.ruitl</code> is what you are reading.</li>
    </ol>
  }
}
`;

const NOT_FOUND = `ruitl NotFound() {
  @Layout(title: "Not found") {
    <h1>Not found</h1>
    <p class="lead">There is no page at this address.</p>
    <p><a href="/">Go to the home page</a></p>
  }
}
`;

const STEPS = `const STEPS = [
  { title: "Add a page", task: "ruitl template Contact --type page" },
  { title: "Find type errors", task: "check" },
  { title: "Write a static site", task: "build" },
];`;

const WELCOME = `@Greeting()
<p class="lead">
  Edit <code>templates/Home.ruitl</code> and save to see it change.
</p>
<h2>Next steps</h2>
<ol class="steps">
  for step in STEPS {
    <li>
      <h3>{step.title}</h3>
      <code>deno task {step.task}</code>
    </li>
  }
</ol>`;

const SHOWCASE = `<h2>Components</h2>
<div class="cards">
  @Card(title: "Card", content: "Props have types, and may have defaults.")
  @Card(
    title: "Card with a footer",
    content: "A slot passes markup as a prop.",
    variant: "outlined",
  ) {
    slot footer {
      @Button(text: "Say hello", onclick: js\`alert("Hello!")\`)
      @Button(text: "Disabled", variant: "secondary", disabled: true)
    }
  }
</div>`;

const LINKS = `const LINKS = [
  { href: "/", text: "Home" },
  { href: "/about", text: "About" },
];`;

const NAV = `
  <nav>
    for link in LINKS {
      const here = link.href === context.path;
      <a href={link.href} aria-current={here && "page"}>{link.text}</a>
    }
  </nav>`;

/** The pages of a new project. One page alone needs no layout. */
export function pageFiles(plan: Plan): Files {
  const hasLayout = plan.server || plan.examples;
  return {
    "templates/Greeting.ruitl": GREETING,
    "tests/greeting_test.ts": GREETING_TEST,
    "templates/Home.ruitl": hasLayout ? homeInLayout(plan) : homeAlone(plan),
    ...(hasLayout && { "templates/Layout.ruitl": layout(plan) }),
    ...(plan.server && {
      "templates/About.ruitl": ABOUT,
      "templates/NotFound.ruitl": NOT_FOUND,
    }),
  };
}

function homeAlone(plan: Plan): string {
  const parts = {
    title: "{SITE}",
    head: assets(plan),
    body: frame(plan, WELCOME),
  };
  return `${siteName(plan)}

${STEPS}

ruitl Home() {
${documentOf(parts)}
}
`;
}

function homeInLayout({ examples }: Plan): string {
  return `${STEPS}

ruitl Home() {
  @Layout(title: "Home") {
${indent(examples ? `${WELCOME}\n${SHOWCASE}` : WELCOME, 4)}
  }
}
`;
}

function layout(plan: Plan): string {
  const parts = {
    title: "{title} · {SITE}",
    head: `${DESCRIPTION}\n${assets(plan)}`,
    body: frame(plan, "{children}"),
  };
  return `${siteName(plan)}
${plan.server ? `\n${LINKS}\n` : ""}
// What every page has around its content.
ruitl Layout(title: string, description: string?) {
${documentOf(parts)}
}
`;
}

function siteName({ name }: Plan): string {
  return `const SITE = ${JSON.stringify(name)};`;
}

function assets({ server }: Plan): string {
  return [
    '<link rel="icon" href="/static/icon.svg">',
    '<link ruitl:asset rel="stylesheet" href="../client/styles.css">',
    "// The CSS of every `<style ruitl:scoped>`, in one file.",
    '<link ruitl:asset rel="stylesheet" href="ruitl:scoped.css">',
    ...(server
      ? ['<script ruitl:asset type="module" src="../client/main.ts"></script>']
      : []),
  ].join("\n");
}

function frame({ server }: Plan, content: string): string {
  return `<header class="top">
  <a class="brand" href="/">{SITE}</a>${server ? NAV : ""}
</header>
<main>
${indent(content, 2)}
</main>
<footer class="bottom">Made with RUITL and Deno</footer>`;
}
