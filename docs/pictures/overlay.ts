/**
 * Takes the README's picture: it scaffolds a project, runs `ruitl dev`, makes a
 * type error, and photographs the overlay in Chromium.
 *
 * @module
 */
import { launchBrowser } from "../../tests/support/browser.ts";
import { overlayHas } from "../../tests/support/dev_page.ts";
import { freePort, Project, tempProject } from "../../tests/support/mod.ts";

const MISSPELT = `interface Tea { name: string; soldOut?: boolean }

ruitl Menu(title: string, teas: Tea[]) {
  <h1>{title}</h1>
  <ul>
    for tea in teas {
      <li class={{ sold: tea.soldOut }}>{tea.nmae}</li>
    }
  </ul>
}
`;

await using parent = await tempProject({}, { linked: false });
await parent.ruitl(["scaffold", "--name", "teas"]);
const project = new Project(parent.path("teas"));
const port = freePort();
const toml = await project.read("ruitl.toml");
await project.write({ "ruitl.toml": toml.replace("3000", String(port)) });

await using dev = project.startRuitl(["dev", "--reload-port=0"]);
await using browser = await launchBrowser();
await dev.waitForOutput("Ready at");
const page = await browser.newPage({
  viewport: { width: 760, height: 300 },
  deviceScaleFactor: 2,
});
await page.goto(`http://127.0.0.1:${port}/`);
await project.write({ "templates/Menu.ruitl": MISSPELT });
await overlayHas(page, "did you mean `name`?");
const picture = await page.screenshot();
await Deno.writeFile(new URL("overlay.png", import.meta.url), picture);
