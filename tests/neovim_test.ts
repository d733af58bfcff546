import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { CARD, PAGE, SHOP } from "./lsp/shop.ts";
import {
  CHECKOUT,
  programPath,
  runOk,
  scriptArguments,
  tempProject,
  testWith,
} from "./support/mod.ts";

const MAIN =
  'import { Card } from "./templates/mod.ts";\n\nCard({ title: "Hi" });\n';

testWith("nvim", "a template is edited in Neovim", async () => {
  await using project = await tempProject({
    ...SHOP,
    "main.ts": MAIN,
    [PAGE]: 'import "../models.ts" { type User }\n\n' +
      'ruitl Page(user: User) {\n@Card( title:"😀" ) {\n<p>😀 {user.nam}</p>\n}\n}\n',
  });
  const server = JSON.stringify([
    Deno.execPath(),
    ...scriptArguments("cli/lsp/main.ts"),
  ]);
  await runOk(programPath("nvim"), [
    "--clean",
    "--headless",
    "-n",
    ...["--cmd", "let &rtp = $PLUGIN . ',' . &rtp"],
    ...["--cmd", "let g:ruitl_treesitter = v:false"],
    ...["--cmd", "let g:ruitl_server = json_decode($SERVER)"],
    ...["-c", "lua dofile(vim.env.SCRIPT)"],
    PAGE,
  ], {
    cwd: project.dir,
    env: {
      PLUGIN: join(CHECKOUT, "editors/neovim"),
      SERVER: server,
      SCRIPT: join(CHECKOUT, "tests/lsp/neovim.lua"),
      RESULT: project.path("seen.txt"),
    },
  });

  assertEquals(JSON.parse(await project.read("seen.txt")), {
    underlined: "nam",
    completions: ["name", "role", "tags"],
    definition: "Card.ruitl: ruitl Card(title: string) {",
  });
  assertEquals(
    await project.read(PAGE),
    'import "../models.ts" { type User }\n\nruitl Page(user: User) {\n' +
      '  @Card(heading: "😀") {\n    <p>😀 {user.name}</p>\n  }\n}\n',
  );
  assertEquals(
    await project.read(CARD),
    SHOP[CARD].replaceAll("title", "heading"),
  );
  assertEquals(await project.read("main.ts"), MAIN.replace("title", "heading"));
});
