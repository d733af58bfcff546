// The language server's tests run this plugin against the server. These are for the rest of it.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import {
  CHECKOUT,
  programPath,
  runOk,
  tempProject,
  testWith,
} from "../../tests/support/mod.ts";

const PAGE = `ruitl Page(items: string[]) {
  <ul
    class="list"
  >
    for item in items {
      <li>if only {item}</li>
      <br>
    } else {
      @Empty(
        text: "None",
      )
    }
  </ul>
}
`;

/** Opens a template with the plugin loaded, runs `lua`, and returns what that writes. */
async function inNeovim(
  text: string,
  setting: string,
  lua: string,
): Promise<string> {
  await using work = await tempProject(
    { "Page.ruitl": text, "test.lua": lua },
    { linked: false },
  );
  const plugin = JSON.stringify(join(CHECKOUT, "editors", "neovim"));
  const { stdout, stderr } = await runOk(programPath("nvim"), [
    ...["--clean", "--headless", "-n"],
    ...[
      "--cmd",
      `lua vim.opt.rtp:prepend(${plugin}); vim.g.ruitl_server = "absent"; ${setting}`,
    ],
    ...["Page.ruitl", "-c", "luafile test.lua", "-c", "quitall!"],
  ], {
    cwd: work.dir,
    env: { XDG_CACHE_HOME: work.path("cache"), XDG_STATE_HOME: work.dir },
  });
  return stdout || stderr;
}

const NO_PARSER = "vim.g.ruitl_treesitter = false";

testWith(
  ["nvim", "cc"],
  "Neovim builds the parser and highlights with it",
  async () => {
    const keywords = await inNeovim(
      PAGE,
      "",
      `
    local function highlighter() return require("vim.treesitter.highlighter").active[1] end
    assert(vim.wait(120000, highlighter))
    local query = highlighter():get_query("ruitl"):query()
    for id, node in query:iter_captures(highlighter().tree:parse()[1]:root(), 1, 0, -1) do
      if query.captures[id]:find("^keyword") then io.write(node:type(), " ") end
    end`,
    );
    assertEquals(keywords, "ruitl for in else ");
  },
);

testWith("nvim", "Neovim indents a template", async () => {
  const indented = await inNeovim(
    PAGE.replace(/^ +/gm, ""),
    NO_PARSER,
    `
    vim.cmd("silent normal! gg=G")
    io.write(table.concat(vim.fn.getline(1, "$"), "\\n"), "\\n")`,
  );
  assertEquals(indented, PAGE);
});

testWith("nvim", "Neovim says so when the server cannot be run", async () => {
  const messages = await inNeovim(
    PAGE,
    NO_PARSER,
    `
    vim.wait(60000, function() return vim.fn.execute("messages"):find("RUITL") end)`,
  );
  assertStringIncludes(
    messages,
    'cannot run "absent", which vim.g.ruitl_server names',
  );
});
