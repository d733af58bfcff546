// A component from a package or a `mod.ts` is known as well as one of the project's own.
import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { LINKED_CONFIG, tempProject, waitFor } from "../support/mod.ts";
import type { Json } from "./client.ts";
import { Editor } from "./editor.ts";
import { DRAFT } from "./shop.ts";

const KIT = `// Does one thing.
ruitl Button(
  // How loud it is.
  tone: "calm" | "loud" = "calm",
  ...rest: HtmlAttributes<"button">,
) {
  <button class={tone} {...rest}>{children}</button>
}

ruitl Dialog<T>(items: T[], row: (item: T) => Html, actions: Html?) {
  for item in items { {row(item)} }
  {actions}
}

ruitl Toast(text: string) { {text} }
`;

/** A library with its templates, one that is only code, and one that Deno downloads. */
const SOURCES = ["whole", "bare", "remote"];

Deno.test("a library's components", async (t) => {
  await using library = await tempProject({ "templates/Kit.ruitl": KIT });
  assertEquals((await library.ruitl(["compile"])).code, 0);
  const code = await library.read("templates/Kit_ruitl.ts");
  const mod = await library.read("templates/mod.ts");
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) =>
      new Response(url.endsWith("/mod.ts") ? mod : code, {
        headers: { "content-type": "application/typescript" },
      }),
  );
  const remote = `http://127.0.0.1:${server.addr.port}/mod.ts`;
  // The server reads no template of a hidden folder, as it reads none of a package.
  const project = await tempProject({
    "deno.json": JSON.stringify({
      ...LINKED_CONFIG,
      imports: {
        ...LINKED_CONFIG.imports,
        whole: "./.whole/mod.ts",
        bare: "./.bare/mod.ts",
        remote,
      },
    }),
    ".whole/Kit.ruitl": KIT,
    ...Object.fromEntries(["whole", "bare"].flatMap((name) => [
      [`.${name}/Kit_ruitl.ts`, code],
      [`.${name}/mod.ts`, mod],
    ])),
    "templates/Page.ruitl": "ruitl Page() {}",
  });
  const cached = await project.deno([
    "cache",
    "--reload=" + remote.replace("mod.ts", ""),
    "--allow-import",
    remote,
  ]);
  assertEquals(cached.code, 0, cached.stderr);
  await using editor = new Editor(project);
  await editor.client.initialize([project.dir]);

  // A list of components does not wait long for TypeScript, so it may take a retry.
  const offers = (at: Json, label: string, expected: string) =>
    waitFor(`${label} to give ${expected}`, async () => {
      const { items } = await editor.ask("completion", at);
      return items.some((one: Json) =>
        one.label === label &&
        editor.edited(DRAFT, [one.textEdit, ...one.additionalTextEdits ?? []])
          .includes(expected)
      );
    });

  for (const source of SOURCES) {
    const head = `import "${source}" { Button, Dialog as Modal }\n` +
      `import * as ui from "${source}";\n\nruitl Draft() {\n  `;
    const set = (typed: string) => editor.set(DRAFT, `${head}${typed}\n}\n`);

    await t.step(`${source}: completion`, async () => {
      for (
        const [typed, label, expected] of [
          ["@Mod¦", "Modal", "@Modal(items: , row: )"],
          ["@ui.¦", "Toast", "@ui.Toast("],
          ["@Button(aria-l¦)", "aria-label", "@Button(aria-label: )"],
          ['@ui.Button(type: "¦")', "submit", '(type: "submit")'],
          ["@Modal() {\nslot ¦\n}", "actions", "slot actions\n"],
          ["@Modal() {\nslot ¦\n}", "row", "slot row(item)\n"],
          ["@Modal(¦\n@Button()", "items", "@Modal(items: \n"],
        ]
      ) {
        await offers(set(typed), label, expected);
      }
      const { items } = await editor.ask("completion", set("@Button(¦)"));
      items.sort((a: Json, b: Json) => a.sortText.localeCompare(b.sortText));
      assertEquals(items[0].label, "tone");
    });

    await t.step(`${source}: hover and signature help`, async () => {
      const hover = async (typed: string) =>
        (await editor.ask("hover", set(typed))).contents.value;
      const button = await hover("@But¦ton()");
      assertStringIncludes(button, 'tone: "calm" | "loud" = "calm",');
      assertStringIncludes(button, '...rest: HtmlAttributes<"button">');
      assertStringIncludes(button, "Does one thing.");
      assertStringIncludes(
        await hover('@Button(to¦ne: "")'),
        "How loud it is.",
      );
      assertStringIncludes(await hover('@Button(ty¦pe: "")'), "of `<button>`");
      const help = await editor.ask(
        "signatureHelp",
        set("@Modal(items: [], ¦)"),
      );
      assertEquals(
        help.signatures[0].label.replace("actions?", "actions"),
        "Dialog<T>(items: T[], row: (item: T) => Html, actions: Html)",
      );
      assertEquals(help.activeParameter, 1);
    });

    await t.step(`${source}: definition, and no rename`, async () => {
      const at = set('@Button(to¦ne: "calm")');
      const found = await editor.ask("definition", at);
      // An editor cannot open what Deno has downloaded.
      const file = { whole: "Kit.ruitl", bare: "Kit_ruitl.ts" }[source];
      assertEquals(
        found.map((one: Json) => editor.show(one).split("»")[0]),
        file ? [`.${source}/${file}: «tone`] : [],
      );
      await assertRejects(
        () => editor.ask("rename", { ...at, newName: "look" }),
        Error,
        "belongs to a library",
      );
    });

    // Deno offers no imports from a plain URL.
    if (source === "remote") continue;
    await t.step(`${source}: one that is not imported yet`, async () => {
      const at = editor.set(
        DRAFT,
        `import "${source}" { Button }\nruitl A() { @Toa¦ }`,
      );
      const expected =
        `import "${source}" { Button, Toast }\nruitl A() { @Toast() }`;
      await offers(at, "Toast", expected);
    });
  }
});
