// Each position gets two frames, with no content security policy: a compiled
// template, and as a control the same markup with the same text pasted into it.
import { assertEquals } from "@std/assert";
import { RenderError } from "@ruitl/runtime";
import htmx from "htmx.org/dist/htmx.min.js" with { type: "text" };
import { openBrowser } from "./support/browser.ts";
import { POSITIONS, unguarded } from "./support/guarded_positions.ts";
import { testWith, waitFor } from "./support/mod.ts";
import { loadComponents, serveLocally } from "./support/served.ts";

const LISTENER = `<!DOCTYPE html><body><script>
  const heard = [];
  onmessage = ({ data }) => heard.push(data);
</script>`;

const report = (message: string) => `top.postMessage(\`${message}\`,\`*\`)`;

/** A frame's document, which sets off whatever waits for a click. */
function frameAround(markup: string, name: string): string {
  return `<!DOCTYPE html><body>
    ${markup.includes("hx-") ? '<script src="/htmx.js"></script>' : ""}
    <script>
      onpagehide = () => ${report(`done/${name}`)};
      // An SVG animation starts only after the load.
      onload = () => requestAnimationFrame(() => setTimeout(() => {
        const target = document.querySelector(".go") ?? document.body;
        target.dispatchEvent(new MouseEvent("click", { bubbles: true }));
        if (getComputedStyle(target).getPropertyValue("--added")) ${
    report(name)
  };
        ${report(`done/${name}`)};
      }));
    </script>${markup}`;
}

testWith(
  "chromium",
  "script-like text runs in no guarded position",
  async () => {
    const components = await loadComponents(
      POSITIONS.map(({ markup }, i) => `ruitl P${i}(x: string) {\n${markup}\n}`)
        .join("\n"),
    );
    const documents = new Map([["/", LISTENER], ["/htmx.js", htmx]]);
    for (const [i, position] of POSITIONS.entries()) {
      const add = (name: string, markup: string) =>
        documents.set(`/${name}`, frameAround(markup, name));
      const textFor = (name: string) => position.text(report(name));
      add(`control/${i}`, unguarded(position, textFor(`control/${i}`)));

      const guarded = components[`P${i}`]({ x: textFor(`guarded/${i}`) });
      let refused = false;
      try {
        add(`guarded/${i}`, await guarded.toResponse().text());
      } catch (error) {
        if (!(error instanceof RenderError)) throw error;
        refused = true;
      }
      assertEquals(refused, position.refused ?? false, position.markup);
    }

    await using server = serveLocally(({ url }) => {
      const body = documents.get(new URL(url).pathname);
      const type = url.endsWith(".js") ? "text/javascript" : "text/html";
      const headers = { "content-type": `${type}; charset=utf-8` };
      return new Response(body, { status: body ? 200 : 404, headers });
    });
    await using browser = await openBrowser();
    const page = await browser.newPage();
    await page.goto(server.url);
    const heard = () => page.evaluate<string[]>("heard");

    async function show(name: string, until: string, markup: string) {
      await page.evaluate(`document.body.append(Object.assign(
      document.createElement("iframe"), { src: "/${name}", width: 40, height: 40 }))`);
      await waitFor(
        `${until}, from ${markup}`,
        async () => (await heard()).includes(until),
      );
    }

    // All the controls come later, so a guarded frame has had longer than they need.
    for (const [i, { markup, refused }] of POSITIONS.entries()) {
      if (!refused) await show(`guarded/${i}`, `done/guarded/${i}`, markup);
    }
    for (const [i, { markup }] of POSITIONS.entries()) {
      await show(`control/${i}`, `control/${i}`, markup);
    }
    const messages = await heard();
    const ran = POSITIONS.filter((_, i) => messages.includes(`guarded/${i}`));
    assertEquals(ran.map(({ markup }) => markup), []);
  },
);
