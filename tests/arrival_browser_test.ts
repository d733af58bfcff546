// A component looks the same however it arrives: the table in docs/guides/styling.md.
import { assertEquals } from "@std/assert";
import { ComponentContext, type Html } from "@ruitl/runtime";
import { serveAssets } from "@ruitl/runtime/assets";
import { respond } from "@ruitl/runtime/htmx";
import { toFileUrl } from "@std/path";
import { openBrowser, type Page } from "./support/browser.ts";
import { tempProject, testWith, waitFor } from "./support/mod.ts";
import { collectErrors, styleOf } from "./support/page_checks.ts";
import { serveLocally } from "./support/served.ts";

const TEMPLATE = `
ruitl Item() {
  <style ruitl:scoped>
    li { color: rgb(0, 128, 0) }
    li:first-child { padding-top: 1px }
    li:nth-child(even) { padding-left: 1px }
  </style>
  <li>Item</li>
}

ruitl Items() { @Item() @Item() @Item() }

private ruitl Page(library: string) {
  <!DOCTYPE html>
  <html>
    <head>
      <title>Page</title>
      <meta name="htmx-config" content='{"includeIndicatorStyles":false,"includeIndicatorCSS":false}'>
      if context.env.STYLES === "linked" {
        <link ruitl:asset rel="stylesheet" href="ruitl:scoped.css">
      }
      match library {
        "htmx 2" => { <script ruitl:asset src="npm:htmx.org@2.0.11"></script> }
        "htmx 4" => { <script ruitl:asset src="npm:htmx.org@4.0.1"></script> }
        "Alpine" => { <script ruitl:asset type="module" src="./alpine.ts"></script> }
        "Datastar" => { <script ruitl:asset type="module" src="./datastar.ts"></script> }
        "EventSource" => { <script ruitl:asset type="module" src="./events.ts"></script> }
        _ => {}
      }
    </head>
    <body>{children}</body>
  </html>
}

ruitl Start(library: string) {
  @Page(library) {
    <a id="boost" href="/whole" hx-boost="true">Go</a>
    <button id="fragment" hx-get="/whole" hx-target="ul">Go</button>
    <button id="select" hx-get="/select" hx-select="ul" hx-target="ul" hx-swap="outerHTML">Go</button>
    <button id="oob" hx-get="/oob" hx-swap="none">Go</button>
    <button id="datastar" data-on-click="@get('/datastar')">Go</button>
    <ul id="list"></ul>
  }
}

ruitl Whole(library: string) {
  @Page(library) {
    <script ruitl:asset ruitl:head type="module" src="./widget.ts"></script>
    <ul id="list">
      fragment "items" {
        await _ = Promise.resolve() { @Items() } pending { <li>Wait</li> }
      }
    </ul>
  }
}

ruitl List(oob = false) {
  <style ruitl:scoped>ul { font-style: italic }</style>
  <ul id="list" hx-swap-oob={oob && "true"}>@Items()</ul>
}

ruitl Rows(rows: AsyncIterable<number>) {
  @Page(library: "") { <ul>for await _ in rows { @Item() }</ul> }
}

ruitl Cloned() {
  @Page(library: "Alpine") {
    <ul x-data="rows"><template x-for="row in rows">@Item()</template></ul>
  }
}

ruitl Shadow() {
  @Page(library: "") { <div><template shadowrootmode="open">@Item()</template></div> }
}
`;

const SCRIPTS = {
  "templates/alpine.ts": `import Alpine from "npm:@alpinejs/csp@3.17.4";
    Alpine.data("rows", () => ({ rows: [1, 2, 3] }));
    Alpine.start();`,
  "templates/datastar.ts":
    'import "npm:@starfederation/datastar@1.0.0-beta.11/bundles/datastar";',
  "templates/events.ts": `const events = new EventSource("/events");
    events.onmessage = ({ data }) => {
      document.querySelector("ul").innerHTML = data;
      events.close();
    };`,
  "templates/widget.ts": "window.widgetRan = true;",
};

/** The colour, and the paddings that tell which rules for position apply. */
const LOOK =
  `[...(document.querySelector("div")?.shadowRoot ?? document).querySelectorAll("li")]
  .map((it) => getComputedStyle(it))
  .map((it) => [it.color, it.paddingTop, it.paddingLeft].join(" "))`;
const RIGHT = ["1px 0px", "0px 1px", "0px 0px"].map((it) =>
  `rgb(0, 128, 0) ${it}`
);

interface Row {
  name: string;
  library?: string;
  path?: string;
  click?: string;
  /** What the items look like, if not `RIGHT`. */
  look?: string[];
}

// Alpine's own `template` is the first child, and a shadow root's `style` is.
const SHIFTED = ["0px 1px", "0px 0px", "0px 1px"].map((it) =>
  `rgb(0, 128, 0) ${it}`
);

const ROWS: Row[] = [
  { name: "a placeholder", path: "/whole" },
  { name: "rows that are streamed one by one", path: "/rows" },
  { name: "a shadow root", path: "/shadow", look: SHIFTED.slice(0, 1) },
  { name: "Alpine's x-for", path: "/cloned", look: SHIFTED },
  { name: "a server-sent event", library: "EventSource" },
  {
    name: "Datastar",
    library: "Datastar",
    click: "#datastar",
  },
  ...["htmx 2", "htmx 4"].flatMap((library) => [
    { name: `${library}, a fragment`, library, click: "#fragment" },
    { name: `${library}, hx-boost`, library, click: "#boost" },
    {
      name: `${library}, hx-select`,
      library,
      click: "#select",
    },
    {
      name: `${library}, out of band`,
      library,
      click: "#oob",
    },
  ]),
];

async function* slowRows() {
  for (const row of [1, 2, 3]) {
    await new Promise((resolve) => setTimeout(resolve, 5));
    yield row;
  }
}

type Components = Record<string, (props?: object) => Html>;

function handle(
  request: Request,
  all: Components,
  library: string,
  inlineStyles: boolean,
) {
  // Inline styles need the page's nonce. With the stylesheet, each response has its own.
  const nonce = inlineStyles ? "same" : crypto.randomUUID();
  const context = new ComponentContext().withNonce(nonce).withEnv(
    "STYLES",
    inlineStyles ? "inline" : "linked",
  );
  // Datastar runs its attributes with `Function`.
  const scripts = `'nonce-${nonce}' 'strict-dynamic'${
    library === "Datastar" ? " 'unsafe-eval'" : ""
  }`;
  const policy =
    `default-src 'none'; connect-src 'self'; script-src ${scripts}; style-src 'self' 'nonce-${nonce}'`;
  const options = {
    context,
    inlineStyles,
    headers: { "content-security-policy": policy },
  };
  const event = (text: string) =>
    new Response(`${text}\n\n`, {
      headers: { "content-type": "text/event-stream" },
    });
  const { pathname } = new URL(request.url);
  if (pathname === "/events") {
    return event(`data: ${all.Items().render(options)}`);
  }
  if (pathname === "/datastar") {
    return event(
      `event: datastar-merge-fragments\ndata: fragments ${
        all.List().render({ ...options, libraries: ["datastar"] })
      }`,
    );
  }
  if (pathname === "/whole") {
    return respond(request, all.Whole({ library }), {
      ...options,
      fragment: "items",
    });
  }
  const pages: Record<string, () => Html> = {
    "/select": () => all.Whole({ library }),
    "/oob": () => all.List({ oob: true }),
    "/rows": () => all.Rows({ rows: slowRows() }),
    "/cloned": all.Cloned,
    "/shadow": all.Shadow,
  };
  return respond(
    request,
    pages[pathname]?.() ?? all.Start({ library }),
    options,
  );
}

async function assertLook(page: Page, expected: string[]) {
  await waitFor("the items", async () => {
    assertEquals(await page.evaluate(LOOK), expected);
    return true;
  });
}

testWith(
  "chromium",
  "a component looks the same however it arrives",
  async (t) => {
    await using project = await tempProject({
      "templates/All.ruitl": TEMPLATE,
      ...SCRIPTS,
    });
    assertEquals((await project.ruitl(["assets"])).stderr, "");
    const all = await import(toFileUrl(project.path("templates/mod.ts")).href);
    const assets = serveAssets(project.path("build/assets"));
    await using browser = await openBrowser();
    const page = await browser.newPage();
    const errors = collectErrors(page);

    for (const inline of [false, true]) {
      for (
        const { name, library = "", path = "/", click, look = RIGHT } of ROWS
      ) {
        await t.step(
          `${inline ? "inline" : "with the stylesheet"}: ${name}`,
          async () => {
            await using server = serveLocally((request) =>
              assets(request) ?? handle(request, all, library, inline)
            );
            errors.length = 0;
            await page.goto(server.url + path);
            if (click) await page.click(click);
            await assertLook(page, look);
            if (click === "#oob" || click === "#datastar") {
              assertEquals(await styleOf(page, "ul", "font-style"), "italic");
            }
            if (click === "#boost") {
              await waitFor(
                "the script",
                () => page.evaluate("window.widgetRan"),
              );
            }
            assertEquals(errors, []);
          },
        );
      }
    }
  },
);
