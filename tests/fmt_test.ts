import { assertEquals, assertStringIncludes } from "@std/assert";
import { encodeSource } from "@ruitl/compiler";
import { tempProject } from "./support/mod.ts";

const UNTIDY = "ruitl A(n:number){\n<p>é😀 {n+1}</p>\n}\n";
const TIDY = "ruitl A(n: number) {\n  <p>é😀 {n + 1}</p>\n}\n";
const BROKEN = "ruitl B() {\n      <b>oops\n}\n";

Deno.test("fmt formats the template folder, and then has nothing to do", async () => {
  await using project = await tempProject({
    "templates/ui/A.ruitl": UNTIDY,
    "templates/Tidy.ruitl": TIDY,
    "elsewhere/A.ruitl": UNTIDY,
  });
  const written = () => Deno.statSync(project.path("templates/Tidy.ruitl"));
  const before = written().mtime;
  assertEquals(await project.ruitl(["fmt"]), {
    code: 0,
    stdout: "templates/ui/A.ruitl\nFormatted 1 of 2 templates\n",
    stderr: "",
  });
  assertEquals(await project.read("templates/ui/A.ruitl"), TIDY);
  assertEquals(await project.read("elsewhere/A.ruitl"), UNTIDY);
  assertEquals(written().mtime, before);
  assertEquals(await project.ruitl(["fmt", "--check"]), {
    code: 0,
    stdout: "Nothing to change in 2 templates\n",
    stderr: "",
  });
});

Deno.test("fmt --check shows a diff, fails and writes nothing", async () => {
  await using project = await tempProject({ "A.ruitl": UNTIDY });
  const { code, stdout, stderr } = await project.ruitl(["fmt", "--check", "."]);
  assertEquals(stdout.split("\n"), [
    "--- A.ruitl",
    "+++ A.ruitl",
    "@@ -1,3 +1,3 @@",
    "-ruitl A(n:number){",
    "-<p>é😀 {n+1}</p>",
    "+ruitl A(n: number) {",
    "+  <p>é😀 {n + 1}</p>",
    " }",
    "Would format 1 of 1 template",
    "",
  ]);
  assertStringIncludes(stderr, "A.ruitl is not formatted");
  assertEquals(code, 1);
  assertEquals(await project.read("A.ruitl"), UNTIDY);

  const json = await project.ruitl(["fmt", "--check", ".", "--format", "json"]);
  const { ok, changed } = JSON.parse(json.stdout);
  assertEquals({ ok, changed }, { ok: false, changed: ["A.ruitl"] });
});

Deno.test("fmt leaves bad files alone, and formats the others", async () => {
  const latin1 = Uint8Array.from("ruitl C() {é}", (c) => c.charCodeAt(0));
  await using project = await tempProject({
    "A.ruitl": UNTIDY,
    "B.ruitl": BROKEN,
    "C.ruitl": latin1,
  });
  const { code, stdout, stderr } = await project.ruitl([
    "fmt",
    ".",
    "No.ruitl",
  ]);
  assertEquals(code, 1);
  for (const piece of ["--> B.ruitl:2:7", "--> C.ruitl:1:12", "No.ruitl"]) {
    assertStringIncludes(stderr, piece);
  }
  assertStringIncludes(stdout, "Formatted 1 of 1 template; 2 more had errors");
  assertEquals(await project.read("A.ruitl"), TIDY);
  assertEquals(await project.read("B.ruitl"), BROKEN);
  assertEquals(await Deno.readFile(project.path("C.ruitl")), latin1);
});

Deno.test("fmt keeps each file's encoding and line ends", async () => {
  const formats = [
    { encoding: "utf-8", lineEnd: "\r\n" },
    { encoding: "utf-8-bom", lineEnd: "\r" },
    { encoding: "utf-16le", lineEnd: "\r\n" },
    { encoding: "utf-16be", lineEnd: "\n" },
  ] as const;
  await using project = await tempProject(Object.fromEntries(
    formats.map((how) => [`${how.encoding}.ruitl`, encodeSource(UNTIDY, how)]),
  ));
  assertEquals((await project.ruitl(["fmt", "."])).code, 0);
  for (const how of formats) {
    const bytes = await Deno.readFile(project.path(`${how.encoding}.ruitl`));
    assertEquals(bytes, encodeSource(TIDY, how));
  }
});

Deno.test("fmt - goes from standard input to standard output", async () => {
  await using project = await tempProject();
  const fmt = (stdin: string, ...more: string[]) =>
    project.ruitl(["fmt", "-", ...more], { stdin });
  assertEquals(await fmt(UNTIDY), { code: 0, stdout: TIDY, stderr: "" });
  assertEquals(await fmt(TIDY, "--check"), { code: 0, stdout: "", stderr: "" });
  assertEquals((await fmt(UNTIDY, "--check")).code, 1);
  assertEquals((await fmt("", "A.ruitl")).code, 2);

  const { code, stdout, stderr } = await fmt(BROKEN);
  assertEquals([code, stdout], [1, ""]);
  assertStringIncludes(stderr, "--> <stdin>:2:7");
});
