/** `ruitl check --fix`, run as a user runs it. */
import { assertEquals, assertStringIncludes } from "@std/assert";
import { decodeSource, encodeSource } from "../compiler/mod.ts";
import { tempProject } from "./support/mod.ts";

const PAGE = "templates/Page.ruitl";
const page = (...lines: string[]) =>
  `ruitl Page(items: string[], title: string) {\n${
    lines.map((line) => `  ${line}\n`).join("")
  }}\n`;
const projectWith = (source: string | Uint8Array) =>
  tempProject({ [PAGE]: source });

Deno.test("--fix applies the certain fixes, also those that another reveals", async () => {
  const form = { encoding: "utf-16le", lineEnd: "\r\n" } as const;
  const before = page(
    "<h1>{{ title }}</h1>",
    '{items.map((x) => <p className="a">{{ x }}</p>)}',
  );
  await using project = await projectWith(encodeSource(before, form));

  const plain = await project.ruitl(["check"]);
  assertEquals(plain.code, 1);
  assertStringIncludes(
    plain.stdout + plain.stderr,
    "`ruitl check --fix` can fix 4 problems",
  );
  const read = () => Deno.readFileSync(project.path(PAGE));
  assertEquals(decodeSource(read()).text, before);

  const { code, stdout } = await project.ruitl([
    "check",
    "--fix",
    "--format",
    "json",
  ]);
  const { fixed, problems } = JSON.parse(stdout);
  assertEquals({ code, fixed, problems }, {
    code: 0,
    fixed: [PAGE],
    problems: [],
  });
  const after = page(
    "<h1>{title}</h1>",
    'for x in items { <p class="a">{x}</p> }',
  );
  assertEquals(read(), encodeSource(after, form));
  assertEquals(await project.exists("templates/Page_ruitl.ts"), true);
});

Deno.test("--fix leaves guesses to the author, and still reports them", async () => {
  const source = page(
    "<p>{{ message }}</p>",
    '<a :href="title">a</a>',
    "{% if user.posts %}a{% endif %}",
  );
  await using project = await projectWith(source);
  const { code, stdout } = await project.ruitl([
    "check",
    "--fix",
    "--format",
    "json",
  ]);
  const { fixed, problems } = JSON.parse(stdout);
  assertEquals([code, fixed, problems.length], [1, [], 3]);
  assertEquals(await project.read(PAGE), source);
});
