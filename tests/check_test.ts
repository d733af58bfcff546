import { applyEdits } from "../compiler/source/span.ts";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { loadConfig } from "../cli/project/config.ts";
import { TemplateTree } from "../cli/compile/tree.ts";
import { checkTypes } from "../cli/type_check/mod.ts";
import type { ProblemReport } from "../cli/report/diagnostic.ts";
import {
  assertSnapshot,
  type Files,
  LINKED_CONFIG,
  type Project,
  tempProject,
} from "./support/mod.ts";

const fixture = (name: string) => new URL(`./check/${name}`, import.meta.url);

/** The named templates of `check/`, with what they call and import. */
function fixtures(...names: string[]): Files {
  const read = (name: string) => Deno.readTextFileSync(fixture(name));
  return Object.fromEntries([
    ["models.ts", read("models.ts")],
    ...["Parts", ...names].map((
      name,
    ) => [`templates/${name}.ruitl`, read(`${name}.ruitl`)]),
  ]);
}

async function diagnosticsOf(project: Project, args: string[] = []) {
  const { code, stdout } = await project.ruitl([
    "check",
    "--format",
    "json",
    ...args,
  ]);
  const { ok, problems } = JSON.parse(stdout);
  assertEquals(code, ok ? 0 : 1);
  return problems as ProblemReport[];
}

async function placesOf(project: Project, args?: string[]) {
  return (await diagnosticsOf(project, args)).map(({ code, file, start }) =>
    start ? `${file}:${start.line}:${start.column} ${code}` : code
  );
}

const configWith = (more: object) =>
  JSON.stringify({ ...LINKED_CONFIG, ...more });

Deno.test("each mistake is shown at its place, in the template's terms", async (t) => {
  const names = [
    "Attributes",
    "Blocks",
    "Calls",
    "Declarations",
    "DesignSystem",
    "Forms",
    "Markup",
    "Values",
  ];
  await using project = await tempProject(fixtures("Kit", ...names));
  const diagnostics = await diagnosticsOf(project);
  for (const name of names) {
    await t.step(name, () => {
      const own = diagnostics.filter(({ file }) =>
        file === `templates/${name}.ruitl`
      );
      return assertSnapshot(
        own.map(({ rendered }) => `${rendered}\n`).join("\n"),
        fixture(`${name}.snap`),
      );
    });
  }
  for (const { file, message, help, rendered } of diagnostics) {
    assert(names.some((name) => file === `templates/${name}.ruitl`), rendered);
    assert(help, rendered);
    assert(
      !/\$[\w.]|_ruitl|file:\/\/|Writer|NoAttribute|(?<!FormDataEntr)[a-z]Value\b/
        .test(
          message + help,
        ),
      rendered,
    );
  }
});

Deno.test("places hold after CRLF, emoji and other encodings", async () => {
  const source = (name: string, end: string) =>
    [
      `ruitl ${name}(user: { name: string }) {`,
      '  <p>👩‍👩‍👧 日本語</p>{"\u2028"}',
      '\t<p>🎉 {"😀" + user.nmae} é {user}</p>',
      "}",
    ].join(end);
  const utf16 = Uint16Array.from(
    `\uFEFF${source("Wide", "\r\n")}`.split(""),
    (unit) => unit.charCodeAt(0),
  );
  await using project = await tempProject({
    "templates/Crlf.ruitl": `\uFEFF${source("Crlf", "\r\n")}`,
    "templates/é #1/Wide.ruitl": new Uint8Array(utf16.buffer),
    "main.ts": '\uFEFFimport { Crlf } from "./templates/mod.ts";\r\n' +
      'console.log("😀", Crlf({ user: { name: 1 } }), Crlf({}));\r\n' +
      '/* 😀 */ import "./gone.ts";\r\n',
  });
  const first = await project.ruitl(["check"]);
  assertEquals(first.code, 1);
  await assertSnapshot(first.stderr + first.stdout, fixture("encodings.snap"));

  // Git may check the generated files out with CRLF as well.
  const generated = "templates/Crlf_ruitl.ts";
  await project.write({
    [generated]: (await project.read(generated)).replaceAll("\n", "\r\n"),
  });
  assertEquals(await project.ruitl(["check"]), first);
});

Deno.test("sound templates pass under the strictest options", async () => {
  const compilerOptions = {
    exactOptionalPropertyTypes: true,
    noImplicitReturns: true,
    noPropertyAccessFromIndexSignature: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    verbatimModuleSyntax: true,
  };
  await using project = await tempProject({
    ...fixtures("Sound"),
    "deno.json": configWith({ compilerOptions }),
  });
  // The runtime is linked, so Deno holds it to these options too.
  assertEquals(await placesOf(project), []);
});

Deno.test("a sound project passes, and gains only the generated files", async () => {
  await using project = await tempProject(fixtures("Sound"));
  assertEquals(await project.ruitl(["check"]), {
    code: 0,
    stdout: "2 templates: no problems\n",
    stderr: "",
  });
  const names = [...Deno.readDirSync(project.dir)].map(({ name }) => name);
  assertEquals(names.sort(), ["deno.json", "models.ts", "templates"]);
});

Deno.test("warnings alone do not fail the run", async () => {
  await using project = await tempProject({
    "templates/A.ruitl": "ruitl A() { <img> }",
  });
  const { code, stdout } = await project.ruitl(["check"]);
  assertEquals([code, stdout], [0, "1 template: 1 warning\n"]);
});

Deno.test("a workspace member's options apply, even to excluded templates", async () => {
  await using project = await tempProject({
    "deno.json": configWith({ workspace: ["web"] }),
    "other.ts": 'export const n: number = "";',
    "web/deno.jsonc": `// Ours.
      { "exclude": ["views"], "compilerOptions": { "noUnusedLocals": true } }`,
    "web/views/A.ruitl": "ruitl A() {\n  const spare = 1;\n}",
  });
  assertEquals(await placesOf(project, ["--src-dir", "web/views"]), [
    "web/views/A.ruitl:2:9 type-error",
  ]);
});

Deno.test("a template that does not compile is not blamed twice, nor are its callers", async () => {
  await using project = await tempProject({
    "templates/A.ruitl": "ruitl A(n: number) { {n.old} }",
    "templates/B.ruitl": "ruitl B(n: number) { {n.size} @A(n) }",
  });
  await project.ruitl(["compile"]);
  await project.write({
    "templates/A.ruitl": "ruitl A(n: number) { <b> }",
    "templates/New.ruitl": "ruitl New() { @Nope() }",
    "main.ts": 'import { New } from "./templates/mod.ts";\nNew();',
  });
  assertEquals(await placesOf(project), [
    "templates/A.ruitl:1:22 unclosed-element",
    "templates/B.ruitl:1:25 unknown-field",
    "templates/New.ruitl:1:16 unknown-component",
  ]);
  assertStringIncludes(
    (await project.ruitl(["check"])).stdout,
    "some types go unchecked",
  );
});

Deno.test("whatever keeps Deno from checking is one error", async () => {
  await using project = await tempProject({
    "templates/A.ruitl": 'import "../a.ts" { a }\nruitl A() { {a} }',
    "templates/B.ruitl": "ruitl B() { <br> }",
    "a.ts": 'export const a = "😀" + ;',
  });
  assertEquals(await placesOf(project), ["a.ts:1:25 bad-module"]);
  await project.write({ "a.ts": "export const a = 1;", "deno.json": "{}" });
  assertEquals(await placesOf(project), ["runtime-missing"]);
  await project.write({ "deno.json": "{" });
  assertEquals(await placesOf(project), ["deno-failed"]);
});

Deno.test("the fixes that come with type errors put them right", async () => {
  const path = "templates/Fix.ruitl";
  await using project = await tempProject({
    ...fixtures("Kit"),
    [path]: `import "../models.ts" { type User, type Status, Level, rows }
import "../models" { Chip }
ruitl Fix(user: User, status: Status, other: Status, on: boolean, level: Level) {
  {usr.name} {user.nmae} {user.address.city} {user.tags.size}
  <a onclick={\`go(\${on})\`} x-data={user}>a</a>
  match status {
    "new" => 1
  }
  match on { true => 1 }
  match other { "piad" => 1, _ => 2 }
  match level { Level.Hihg => 1, _ => 2 }
  for row in rows() { }
  @Button(text: 5, variant: "gohst", count: "1")
  @Action(className: "a") @Action(type: "sumbit", disabled: "false")
  @Each(items: [1], title: user.name) { slot item { a } slot empty(n) { b } }
  @Each(items: [1], item: ruitl { a })
  <input required={user.name}>
}`,
  });
  const tree = new TemplateTree(project.path("templates"));
  const check = async () => {
    assertEquals((await tree.update()).diagnostics, []);
    return (await checkTypes([tree], loadConfig({ cwd: project.dir })))
      .diagnostics;
  };
  const diagnostics = await check();
  assertEquals(diagnostics.length, 23);
  const edits = diagnostics.flatMap((one) =>
    "fixes" in one && one.fixes?.[0].edits || []
  );
  await project.write({ [path]: applyEdits(await project.read(path), edits) });
  assertEquals(await check(), []);
});

Deno.test("a string in a boolean attribute is a warning of `check` alone", async () => {
  const field = (comment: string) =>
    `ruitl Field(note: string) {\n  ${comment}\n  <input disabled={note}>\n}`;
  await using project = await tempProject({
    "templates/Field.ruitl": field(""),
  });
  assertEquals(await placesOf(project), [
    "templates/Field.ruitl:3:10 boolean-string",
  ]);
  assertEquals((await project.deno(["check", "."])).code, 0);
  await project.write({
    "templates/Field.ruitl": field("// ruitl-ignore boolean-string"),
  });
  assertEquals(await placesOf(project), []);
});

Deno.test("a library's components get the same help, and its warnings stay its own", async () => {
  await using project = await tempProject({
    "deno.json": configWith({ workspace: ["ui"] }),
    "ui/deno.json":
      '{ "name": "@acme/ui", "version": "1.0.0", "exports": "./templates/mod.ts" }',
    "ui/templates/Button.ruitl": `export type Tone = "calm" | "loud";
ruitl Button(tone: Tone = "calm", ...attrs: HtmlAttributes<"button">) {
  <button {...attrs} hidden={tone}></button>
}`,
    "templates/Page.ruitl": `import { Button } from "@acme/ui";
ruitl Page() {
  @Button(tpye: "submit") @Button(href: "/") @Button(tone: "big")
}`,
  });
  await project.ruitl(["compile"], { cwd: "ui" });
  assertEquals((await diagnosticsOf(project)).map(({ help }) => help), [
    "did you mean `type`?",
    "it takes `tone`, and the attributes of `<button>`",
    'write `"calm"` or `"loud"`',
  ]);
});

Deno.test("a component with thousands of branches is checked to its end", async () => {
  const branches = Array.from(
    { length: 2500 },
    (_, i) => `if user.age > ${i} { <b>{user.age}</b> }\n`,
  );
  await using project = await tempProject({
    "templates/Big.ruitl": `ruitl Big(user: { age: number }) {\n${
      branches.join("")
    }{user.aeg}\n}`,
  });
  assertEquals(await placesOf(project), [
    "templates/Big.ruitl:2502:7 unknown-field",
  ]);
});

Deno.test("advice for a library's author, beside scripts that are only served", async () => {
  await using project = await tempProject({
    "static/vendor.js": 'import "not-a-dependency";\n',
    "main.ts": 'export const options = { fragment: "lsit" };\n',
    "templates/Page.ruitl": `import { contextKey } from "@ruitl/runtime";
const FIELD = contextKey<{ id: string }>("field");
ruitl Box(attrs: HtmlAttributes<"p">, look: ClassValue?) {
  <p {...attrs} class={look}></p>
}
ruitl Page() {
  const { id } = context.get(FIELD);
  fragment "list" { @Box(attrs: { id, onclick: "go()" }) }
}`,
    "templates/Long.ruitl": `ruitl Long(n: number, user: { name: string }) {
      ${"if n > 1 { {user.name} }\n".repeat(2500)}
    }`,
  });
  const problems = await diagnosticsOf(project);
  assertEquals(problems.map(({ message, help }) => `${message}: ${help}`), [
    'no template has the fragment `lsit`: did you mean `"list"`?',
    'nothing here is called `ClassValue`: add `import type { ClassValue } from "@ruitl/runtime";`',
    "`context.get(FIELD)` may be `undefined`: give it a fallback, as in `context.get(FIELD) ?? …`, or test it first with `if let Some(value) = context.get(FIELD) { … }`",
    '`onclick` takes `CodeValue`, but is given `"go()"`: code is not a plain string; write it as in js`save(${id})`',
  ]);
});
