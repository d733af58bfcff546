import {
  assert,
  assertEquals,
  assertMatch,
  assertRejects,
  assertStringIncludes,
} from "@std/assert";
import { serveDir } from "@std/http/file-server";
import { join } from "@std/path";
import manifest from "../deno.json" with { type: "json" };
import { compileDir, CompileError } from "../mod.ts";
import {
  CHECKOUT,
  type Outcome,
  type Project,
  run,
  tempProject,
  testWith,
} from "./support/mod.ts";

const BUTTON = `ruitl Button(text: string, variant: string = "plain") {
  <button class={variant}>{text} é 😀</button>
}
`;
const TYPO = `ruitl Page() {
  @Button(text: "Go", varient: "ghost")
}
`;
const SITE = { "templates/Button.ruitl": BUTTON };
const CLI = ["run", "-q", "--config", join(CHECKOUT, "deno.json")];
const notOnLinux = Deno.build.os !== "linux";

function assertOneLine({ code, stderr }: Outcome, line: string) {
  assertEquals([code, stderr], [1, `${line}\n`]);
}

Deno.test("compile gives modules that render, and then has nothing to do", async () => {
  await using project = await tempProject({
    ...SITE,
    "src/templates/Hi.ruitl": "ruitl Hi() { <p>hi</p> }",
    "main.ts": `import { Button } from "./templates/mod.ts";
      import { Hi } from "./src/templates/mod.ts";
      console.log(Button({ text: "<" }).render() + Hi().render());`,
  });
  assertEquals(await project.ruitl(["compile"]), {
    code: 0,
    stdout: "2 templates: 4 files written\n",
    stderr: "",
  });
  assertEquals(
    (await project.deno(["run", "-q", "main.ts"])).stdout,
    '<button class="plain">&lt; é 😀</button><p>hi</p>\n',
  );
  assertEquals(
    (await project.ruitl(["compile"])).stdout,
    "2 templates: up to date\n",
  );
});

Deno.test("an error shows as a frame, or as data", async () => {
  await using project = await tempProject({
    ...SITE,
    "templates/Page.ruitl": TYPO,
  });
  const frame = `error[unknown-prop]: \`Button\` has no prop \`varient\`
 --> templates/Page.ruitl:2:23
  |
2 |   @Button(text: "Go", varient: "ghost")
  |                       ^^^^^^^
  = help: did you mean \`variant\`?`;
  // Not a terminal, so there is no colour even without NO_COLOR.
  assertEquals(await project.ruitl(["compile"], { env: { NO_COLOR: "" } }), {
    code: 1,
    stdout: "2 templates: 1 error, 2 files written\n",
    stderr: `${frame}\n\n`,
  });

  const { code, stdout, stderr } = await project.ruitl([
    "--format",
    "json",
    "compile",
  ]);
  assertEquals([code, stderr], [1, ""]);
  assertEquals(JSON.parse(stdout), {
    ok: false,
    problems: [{
      severity: "error",
      code: "unknown-prop",
      message: "`Button` has no prop `varient`",
      help: "did you mean `variant`?",
      file: "templates/Page.ruitl",
      start: { line: 2, column: 23 },
      end: { line: 2, column: 30 },
      rendered: frame,
    }],
    templates: 2,
    written: [],
    removed: [],
    held: [],
  });
});

Deno.test("--check fails on stale output and writes nothing", async () => {
  await using project = await tempProject({
    ...SITE,
    "templates/Old.ruitl": "ruitl Old() { x }",
  });
  await compileDir(project.path("templates"));
  assertEquals((await project.ruitl(["compile", "--check"])).code, 0);
  await Deno.rename(
    project.path("templates/Old.ruitl"),
    project.path("templates/New.ruitl"),
  );
  assertOneLine(
    await project.ruitl(["compile", "--check"]),
    [
      "templates/New_ruitl.ts is missing",
      "templates/mod.ts is stale",
      "templates/Old_ruitl.ts has lost its template",
    ].map((it) => `error[stale-output]: ${it}; run \`ruitl compile\``).join(
      "\n",
    ),
  );
  assert(!await project.exists("templates/New_ruitl.ts"));
});

Deno.test("--emit-ast works on fresh files, and --verbose names what it wrote", async () => {
  await using project = await tempProject(SITE);
  await compileDir(project.path("templates"));
  const { stderr } = await project.ruitl(["compile", "--emit-ast"], {
    env: { RUITL_DEBUG: "1" },
  });
  assertEquals(
    stderr,
    "1 template unchanged\nwrote templates/Button.ast.txt\n",
  );
  assertStringIncludes(
    await project.read("templates/Button.ast.txt"),
    "Button",
  );
});

Deno.test("flags beat the environment, which beats the file", async () => {
  await using project = await tempProject({
    "conf/site.toml":
      '[build]\ntemplate_dir = "a"\n[env.ci.build]\ntemplate_dir = "b"',
    "conf/a/Button.ruitl": BUTTON,
    "conf/b/Button.ruitl": BUTTON,
    "c/Button.ruitl": BUTTON,
  });
  for (
    const [folder, ...flags] of [
      ["conf/a"],
      ["conf/b", "--env", "ci"],
      ["c", "--env=ci", "--src-dir", "c"],
    ]
  ) {
    const { stderr } = await project.ruitl([
      "compile",
      "-v",
      "--config",
      "conf/site.toml",
      ...flags,
    ]);
    assertEquals(
      stderr,
      `wrote ${folder}/Button_ruitl.ts\nwrote ${folder}/mod.ts\n`,
    );
  }
});

Deno.test("wrong usage exits with 2 and says what was meant", async () => {
  await using project = await tempProject(SITE);
  for (
    const [line, hint] of [
      ["compiel", "did you mean `compile`?"],
      ["--src-dir x compile --chekc", "did you mean `--check`?"],
      ["compile views", "write `--src-dir views`"],
      ["init", "did you mean `scaffold`?"],
      ["scaffold blog", "write `--name blog`"],
      ["check views/Card.ruitl", "leave it out"],
      ["build --out site", "did you mean `--out-dir`?"],
      ["dev --port 4000", "set `[server] port` in ruitl.toml"],
      ["compile --src-dir", "`--src-dir` needs a value"],
      ["compile --format xml", "takes text or json, not `xml`"],
      ["compile --check --watch", "cannot go with `--watch`"],
      ["dev --reload-port http", "takes a number"],
      ["compile --_ x", "has no option `--_`"],
      ["compile -_", "has no option `-_`"],
      ["compile --__proto__.x=1", "has no option `--__proto__.x`"],
      ["compile 007", "the argument `007`"],
      ["compile -- --007", "the argument `--007`"],
      ["--nope", "has no option `--nope`"],
    ]
  ) {
    const { code, stdout, stderr } = await project.ruitl(line.split(" "));
    assertEquals([code, stdout], [2, ""], line);
    assertStringIncludes(stderr, hint);
  }
});

Deno.test("every command has help that fits a terminal", async (t) => {
  await using project = await tempProject();
  const { stdout } = await project.ruitl([]);
  const names = /Commands:\n(.*?)\n\n/s.exec(stdout)![1].match(
    /(?<=^ {2})\S+/gm,
  )!;
  assertEquals(names.length, 12);
  for (const name of names) {
    await t.step(name, async () => {
      const help = await project.ruitl(["help", name]);
      assertStringIncludes(help.stdout, `Usage: ruitl ${name} `);
      assertEquals(help.stdout.match(/^.{81,}$/gm), null);
    });
  }
  for (const arg of ["version", "--version"]) {
    assertEquals(
      (await project.ruitl([arg])).stdout,
      `ruitl ${manifest.version}\n`,
    );
  }
});

Deno.test("a missing folder, bad links and bad TOML each get one line", {
  ignore: Deno.build.os === "windows",
}, async () => {
  await using project = await tempProject(SITE);
  assertOneLine(
    await project.ruitl(["compile", "--src-dir", "views"]),
    "error[no-template-dir]: the template folder views does not exist",
  );
  for (
    const [name, target, line] of [
      [
        "loop",
        ".",
        "error[link-loop]: templates/loop is a symbolic link to a folder that holds it, which makes a loop",
      ],
      [
        "A.ruitl",
        "A.ruitl",
        "error[cannot-read]: cannot read templates/A.ruitl: its symbolic links form a loop",
      ],
      [
        "A.ruitl",
        "gone",
        "error[cannot-read]: cannot read templates/A.ruitl: it is a link to gone, which does not exist",
      ],
    ]
  ) {
    await Deno.symlink(target, project.path("templates", name));
    assertOneLine(await project.ruitl(["compile"]), line);
    await Deno.remove(project.path("templates", name));
  }
  assert(await project.exists("templates/Button_ruitl.ts"));

  await project.write({ "ruitl.toml": "[build\n" });
  const { code, stderr } = await project.ruitl(["compile"]);
  assertEquals(code, 1);
  assertMatch(stderr, /^error\[invalid-toml\]: ruitl\.toml:\d+:\d+ .*\n$/);
});

/** Runs `compile` so that permissions bind it, even if the tests run as root. */
function compileUnprivileged(project: Project) {
  if (Deno.uid() !== 0) return project.ruitl(["compile"]);
  return run("setpriv", [
    "--bounding-set=-dac_override,-dac_read_search",
    Deno.execPath(),
    ...CLI,
    "-A",
    join(CHECKOUT, "cli.ts"),
    "compile",
  ], { cwd: project.dir });
}

async function permissionsAreReported() {
  await using project = await tempProject({
    ...SITE,
    "templates/Icon.ruitl": "ruitl Icon() { <i></i> }",
  });
  await Deno.chmod(project.path("templates"), 0o555);
  const readOnly = await compileUnprivileged(project);
  await Deno.chmod(project.path("templates"), 0o755);
  assertOneLine(
    readOnly,
    "error[cannot-write]: cannot write in templates: permission denied",
  );

  await Deno.chmod(project.path("templates/Icon.ruitl"), 0);
  assertOneLine(
    await compileUnprivileged(project),
    "error[cannot-read]: cannot read templates/Icon.ruitl: permission denied",
  );
  assert(await project.exists("templates/Button_ruitl.ts"));
}

async function unreadableFolderKeepsItsExports() {
  await using project = await tempProject({
    "templates/ui/Icon.ruitl":
      "export const SIZE = 1;\nruitl Icon() { <i></i> }",
    "templates/Page.ruitl": "ruitl Page() { @Icon() }",
  });
  await project.ruitl(["compile"]);
  const before = await project.read("templates/mod.ts");
  for (const mode of [0, 0o444]) {
    await Deno.chmod(project.path("templates/ui"), mode);
    const outcome = await compileUnprivileged(project);
    await Deno.chmod(project.path("templates/ui"), 0o755);
    assertMatch(outcome.stderr, /^error.*cannot read templates.ui.*denied\n$/);
    assertEquals(await project.read("templates/mod.ts"), before);
  }
}

if (!notOnLinux) {
  testWith(
    Deno.uid() === 0 ? "setpriv" : [],
    "an unreadable subfolder keeps its exports in mod.ts",
    unreadableFolderKeepsItsExports,
  );
  testWith(
    Deno.uid() === 0 ? "setpriv" : [],
    "an unreadable file and a read-only folder each get one line",
    permissionsAreReported,
  );
}

Deno.test("compile needs only to read and write the project", async () => {
  await using project = await tempProject(SITE);
  const compile = (...allow: string[]) =>
    project.deno([
      ...CLI,
      "--no-prompt",
      ...allow,
      join(CHECKOUT, "cli.ts"),
      "compile",
    ]);
  assertMatch((await compile("-R=.")).stderr, /^error.*--allow-write flag\n$/);
  assertEquals((await compile("-R=.", "-W=.")).code, 0);
});

Deno.test("a project without the runtime is told how to add it", async () => {
  await using project = await tempProject({ ...SITE, "deno.json": "{}" });
  const { code, stderr } = await project.ruitl(["compile"]);
  assertEquals(code, 0);
  assertStringIncludes(stderr, "`deno add jsr:@ruitl/runtime`");

  await project.write({
    "deno.json": '{ "importMap": "map.json" }',
    "map.json": '{ "imports": { "@ruitl/runtime": "jsr:@ruitl/runtime" } }',
  });
  assertEquals((await project.ruitl(["compile"])).stderr, "");
});

Deno.test("files as people save them give the same code as clean ones", async (t) => {
  const utf16 = (text: string, littleEndian: boolean) => {
    const view = new DataView(new ArrayBuffer(text.length * 2 + 2));
    `\uFEFF${text}`.split("").forEach((unit, index) =>
      view.setUint16(index * 2, unit.charCodeAt(0), littleEndian)
    );
    return new Uint8Array(view.buffer);
  };
  const variants = {
    "clean": (text: string) => text,
    "a byte-order mark": (text: string) => `\uFEFF${text}`,
    "CRLF": (text: string) => text.replaceAll("\n", "\r\n"),
    "CR": (text: string) => text.replaceAll("\n", "\r"),
    "UTF-16LE and CRLF": (text: string) =>
      utf16(text.replaceAll("\n", "\r\n"), true),
    "UTF-16BE": (text: string) => utf16(text, false),
    "tabs": (text: string) => text.replaceAll("  ", "\t"),
    "no final newline": (text: string) => text.trimEnd(),
  };
  let clean: string;
  for (const [name, save] of Object.entries(variants)) {
    await t.step(name, async () => {
      await using project = await tempProject({
        "ruitl.toml": save('[build]\n  template_dir = "mes modèles #1"\n'),
        "mes modèles #1/Button.ruitl": save(BUTTON),
      });
      assertEquals((await project.ruitl(["compile"])).stderr, "");
      const code = await project.read("mes modèles #1/Button_ruitl.ts");
      assertEquals(code, clean ??= code);
    });
  }
  await t.step("a folder's accents in the other Unicode form", async () => {
    await using project = await tempProject({
      "ruitl.toml": '[build]\ntemplate_dir = "modèles"'.normalize("NFD"),
      "modèles/Button.ruitl": BUTTON,
    });
    assertEquals((await project.ruitl(["compile"])).code, 0);
  });
  await t.step("a legacy code page is refused at its place", async () => {
    await using project = await tempProject({
      "templates/A.ruitl": Uint8Array.from(
        "ruitl A() { café }",
        (it) => it.charCodeAt(0),
      ),
    });
    assertMatch(
      (await project.ruitl(["compile"])).stderr,
      /A\.ruitl:1:16[^]*UTF-8/,
    );
  });
});

Deno.test("the CLI works when its own files are URLs", async () => {
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    (request) => serveDir(request, { fsRoot: CHECKOUT, quiet: true }),
  );
  await using project = await tempProject(SITE);
  const url = `http://127.0.0.1:${server.addr.port}/`;
  const { code, stderr } = await project.deno([
    ...CLI,
    "-A",
    `--reload=${url}`,
    `${url}cli.ts`,
    "compile",
  ]);
  assertEquals([code, stderr], [0, ""]);
  assert(await project.exists("templates/mod.ts"));
});

Deno.test("compile --watch prints a line of JSON for each round", async () => {
  await using project = await tempProject(SITE);
  await using watch = project.startRuitl([
    "compile",
    "--watch",
    "--format=json",
  ]);
  await watch.waitForOutput('"ok":true');
  await project.write({ "templates/Page.ruitl": TYPO });
  await watch.waitForOutput('"ok":false');
  const { code, stdout } = await watch.stop("SIGINT");
  assertEquals(code, 0);
  assertEquals(stdout.trim().split("\n").map((line) => JSON.parse(line).ok), [
    true,
    false,
  ]);
});

Deno.test("compileDir rejects with the frames, after compiling the rest", async () => {
  await using project = await tempProject({
    ...SITE,
    "templates/Page.ruitl": TYPO,
  });
  const { result } = await assertRejects(
    () => compileDir(project.path("templates")),
    CompileError,
    "did you mean `variant`?",
  );
  assertEquals(result.written.length, 2);
  await assertRejects(
    () => compileDir(project.path("none")),
    CompileError,
    "does not exist",
  );
});
