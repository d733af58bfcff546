import { assert, assertEquals, assertFalse } from "@std/assert";
import { copy } from "@std/fs";
import { join } from "@std/path";
import { CHECKOUT, type Project, tempProject } from "../tests/support/mod.ts";

async function freshClone() {
  const project = await tempProject({
    "deno.json": JSON.stringify({
      workspace: ["./.std/*"],
      lock: false,
      imports: { "@std/path": "jsr:@std/path@^1" },
    }),
  });
  await copy(join(CHECKOUT, "tools"), project.path("tools"));
  return project;
}

function registry(answer: () => Response) {
  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, answer);
}

const blocked = () => new Response("<h1>Blocked by the proxy</h1>");

/** Returns what it says. Its cache is empty, and `jsr` stands for JSR. */
async function setup(project: Project, jsr: Deno.HttpServer<Deno.NetAddr>) {
  const { code, stderr } = await project.deno(
    ["run", "-qA", "--no-config", "tools/setup.ts"],
    {
      env: {
        DENO_DIR: project.path("cache"),
        JSR_URL: `http://127.0.0.1:${jsr.addr.port}`,
      },
    },
  );
  assertEquals(code, 0, stderr);
  return stderr;
}

Deno.test("setup does nothing where JSR answers", async () => {
  await using project = await freshClone();
  await using jsr = registry(() => Response.json({ versions: {} }));
  assertEquals(await setup(project, jsr), "");
  assertFalse(await project.exists(".std"));
});

Deno.test("without JSR, several setups at once give working stand-ins", async () => {
  await using project = await freshClone();
  await using jsr = registry(blocked);
  const said = await Promise.all([1, 2, 3, 4].map(() => setup(project, jsr)));
  assert(said.some((line) => line.startsWith("JSR cannot be reached")));
  const { stdout, stderr } = await project.deno([
    "eval",
    'import { join } from "@std/path/posix"; console.log(join("a", "b"));',
  ]);
  assertEquals(stdout, "a/b\n", stderr);
  assertEquals(await setup(project, jsr), "");
});

Deno.test("setup follows changed and removed stand-ins", async () => {
  await using project = await freshClone();
  await using jsr = registry(blocked);
  await project.write({
    "tools/std/old/mod.ts": "",
    "tools/std/path/old.ts": "",
  });
  await setup(project, jsr);
  assert(await project.exists(".std/path/old.ts"));

  await project.remove("tools/std/old");
  await project.remove("tools/std/path/old.ts");
  await project.write({ "tools/std/path/mod.ts": "// changed" });
  await setup(project, jsr);
  assertEquals(await project.read(".std/path/mod.ts"), "// changed");
  assertFalse(await project.exists(".std/path/old.ts"));
  assertFalse(await project.exists(".std/old"));
});
