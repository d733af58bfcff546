// Runs each command on the oldest Deno that we support, and on the one before.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { DELIMITER, dirname } from "@std/path";
import { OLDEST_DENO } from "../cli/project/deno_version.ts";
import { frame } from "./lsp/client.ts";
import {
  Child,
  freePort,
  installNpmTools,
  run,
  runOk,
  scriptArguments,
  tempProject,
  testWith,
} from "./support/mod.ts";

const HANDSHAKE = [
  { id: 1, method: "initialize", params: { rootUri: null, capabilities: {} } },
  { id: 2, method: "shutdown" },
  { method: "exit" },
].map((it) => frame(JSON.stringify({ jsonrpc: "2.0", ...it }))).join("");

/** The binary, and an environment in which `deno` means it. */
async function installDeno(version: string) {
  const { bin, dir } = await installNpmTools(`deno@${version}`);
  const found = await runOk(bin("deno"), [
    "eval",
    "console.log(Deno.execPath())",
  ]);
  const deno = found.stdout.trim();
  const PATH = dirname(deno) + DELIMITER + Deno.env.get("PATH");
  const env = {
    PATH,
    // Versions of Deno that share a cache keep emptying it.
    DENO_DIR: `${dir}/cache`,
    // An old version does not trust a registry mirror's certificate unless asked.
    DENO_TLS_CA_STORE: "mozilla,system",
  };
  return { deno, env };
}

testWith("npm", `a new project works on Deno ${OLDEST_DENO}`, async (t) => {
  const { deno, env } = await installDeno(OLDEST_DENO);
  await using home = await tempProject({}, { linked: false });
  const scaffold = [
    "scaffold",
    "--name=app",
    "--with-server",
    "--with-examples",
  ];
  await runOk(deno, scriptArguments("cli.ts", ...scaffold), {
    cwd: home.dir,
    env,
  });
  const options = { cwd: home.path("app"), env };
  const port = freePort();
  const toml = await home.read("app/ruitl.toml");
  await home.write({ "app/ruitl.toml": toml.replace("3000", String(port)) });

  for (
    const task of [
      "compile",
      "fmt --check",
      "check",
      "test",
      "build",
      "ruitl migrate",
    ]
  ) {
    await t.step(task, async () => {
      await runOk(deno, ["task", ...task.split(" ")], options);
    });
  }
  assertStringIncludes(await home.read("app/dist/about/index.html"), "<h1>");
  await t.step("dev", async () => {
    const args = scriptArguments("cli.ts", "dev", "--reload-port=0");
    await using dev = new Child(deno, args, options);
    await dev.waitForOutput("Ready at");
    const page = await fetch(`http://127.0.0.1:${port}/about`);
    assertStringIncludes(await page.text(), "<h1>About</h1>");
  });
  await t.step("lsp", async () => {
    const args = scriptArguments("cli.ts", "lsp");
    const { stdout } = await runOk(deno, args, {
      ...options,
      stdin: HANDSHAKE,
    });
    assertStringIncludes(stdout, '"name":"ruitl"');
  });
});

testWith(
  "npm",
  "an older Deno is refused, with the version that is needed",
  async () => {
    const { deno, env } = await installDeno("2.4.4");
    for (const args of [["cli.ts", "compile"], ["cli/lsp/main.ts"]]) {
      const [script, ...rest] = args;
      const { code, stderr } = await run(
        deno,
        scriptArguments(script, ...rest),
        { env },
      );
      assertEquals(code, 1);
      assertStringIncludes(
        stderr,
        `error[old-deno]: RUITL needs Deno ${OLDEST_DENO} or later, and this is Deno 2.4.4`,
      );
    }
  },
);
