import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import type { Json } from "./client.ts";
import { edit, NO_TYPESCRIPT } from "./editor.ts";
import { CARD, DRAFT, PAGE, SHOP } from "./shop.ts";

const BOX = "templates/ui/Box.ruitl";
const HOME = "templates/Home.ruitl";

/**
 * `«before|after»` is text that the renames change. It has every way to name a
 * component or a prop, beside namesakes that must be left alone.
 */
const MARKED = {
  "models.ts": `export interface Item { «label|caption»: string }\n`,
  [BOX]: `import "../../models.ts" { type «Item|Item as Thing» }

ruitl «Box|Panel»(props: «Box|Panel»Props) {
  const { «title|heading: title» } = props;
  <h2 title="title">{title}{props.«title|heading»}{props["«title|heading»"]}</h2>
  {props.size}{props.«footer|foot»}{props.«class|kind»}{children}
}

component «Box|Panel» {
  props {
    «title|heading»: string,
    size: number = «title|heading».length where «title|heading» !== "",
    «footer|foot»: Html?,
    «class|kind»: string?,
  }
}

component Tree {
  props { «depth|level»: number, item: «Item|Thing»? }
}

ruitl Tree(«depth|level»: number, item: «Item|Thing»?) {
  {JSON.stringify({ «depth|depth: level» })}{item?.«label|caption»}
  @Leaf(«depth|depth: level»)
  if «depth|level» > 9 { @Tree(«depth|level») }
  for depth in [7] { {depth} if depth < 0 { @Tree(«depth|level: depth») } }
}

ruitl Leaf(depth: number) { {depth} }
`,
  [HOME]: `const title = "😀 Box";
const parts = { «Box|Box: Panel» };

ruitl Home(extra: «Box|Panel»Props) {
  😀 @«Box|Panel»(«title|heading: title», «class|kind»="a") {
    slot «footer|foot» { <i>{extra.«title|heading»}</i> }
    Box
  }
  {«Box|Panel»({ «title|heading: title» })}{parts.Box({ «title|heading»: "p" })}
  for «row|line» in [1] { @Tree(«depth|level»: «row|line») {«row|line»} }
}
`.replaceAll("\n", "\r\n"),
  "templates/Aliases.ruitl":
    `\uFEFFimport "./ui/Box.ruitl" { «Box|Panel» as B, type «Box|Panel»Props as P }
import * as ui from "./ui/Box.ruitl";
import { «Box|Panel» } from "./ui/Box.ruitl";

ruitl Aliases(p: P) {
  @B(«title|heading»: p.«title|heading»)@ui.«Box|Panel»(«title|heading»: "n")@«Box|Panel»(...p)
}
`,
  "templates/other/Other.ruitl": "ruitl Other(title: string) { {title} }\n",
  "ruitl.toml": '[[routes]]\npath = "/Box"\ncomponent = "«Box|Panel»"\n',
  "barrel.ts":
    `\uFEFFexport { «Box|Panel as Box» } from "./templates/mod.ts";\n`,
  "main.ts":
    `import { Aliases, «Box|Panel», type «Box|Panel»Props, Home, Other, Tree } from "./templates/mod.ts";
import { «Box|Panel» as Direct } from "./templates/ui/Box_ruitl.ts";
import { Box as Again } from "./barrel.ts";

const title = "t";
const extra: «Box|Panel»Props = { «title|heading: title» };
const all = { «Box|Box: Panel» };
console.log([
  "😀", «Box|Panel»({ «title|heading»: "a", «class|kind»: "k" }),
  Direct(extra), Again(extra), all.Box(extra), Other({ title }),
  Home({ extra }), Aliases({ p: extra }), Tree({ «depth|level»: 1, item: { «label|caption»: "l" } }),
].join("\\n"));
`,
};

function version(which: "$1" | "$2"): Record<string, string> {
  return Object.fromEntries(
    Object.entries(MARKED)
      .map(([name, text]) => [name, text.replace(/«(.*?)\|(.*?)»/g, which)]),
  );
}

Deno.test("after renames, a project checks and renders the same", async () => {
  await using editor = await edit(version("$1"));
  const { project } = editor;
  const render = async () => {
    const compiled = await project.ruitl(["compile"]);
    assertEquals(compiled.code, 0, compiled.stderr);
    const ran = await project.deno(["run", "--check", "main.ts"]);
    assertEquals(ran.code, 0, ran.stderr);
    return ran.stdout;
  };
  const before = await render();
  assertStringIncludes(before, "😀 Box");

  editor.open(HOME);
  editor.open(
    "templates/Aliases.ruitl",
    await project.read("templates/Aliases.ruitl"),
  );
  for (
    const [name, marked, newName] of [
      [HOME, "@B¦ox", "Panel"],
      [HOME, '({ t¦itle: "p', "heading"],
      [HOME, "slot f¦ooter", "foot"],
      [BOX, "props.cl¦ass", "kind"],
      [BOX, "Tree(dep¦th: number", "level"],
      [BOX, "item?.la¦bel", "caption"],
      [HOME, "for r¦ow", "line"],
      [BOX, "item: I¦tem?)", "Thing"],
    ]
  ) {
    const at = editor.at(name, marked);
    await editor.apply(await editor.ask("rename", { ...at, newName }));
  }
  const unmarked = (text: string) => text.replace(/^\uFEFF/, "");
  for (const [name, text] of Object.entries(version("$2"))) {
    assertEquals(unmarked(await project.read(name)), unmarked(text));
  }
  assertEquals(await render(), before);

  for (
    const foreign of ["[1].m¦ap", "r¦ange(0, 1)", "con¦text", "context.p¦ath"]
  ) {
    const at = editor.set(DRAFT, `ruitl Draft() { {${foreign}} }`);
    await assertRejects(
      () => editor.ask("rename", { ...at, newName: "mine" }),
      Error,
      "built in, or belongs to a library",
    );
  }
});

Deno.test("a rename that would break something is refused", async () => {
  await using editor = await edit(SHOP, NO_TYPESCRIPT);
  const refused = async (
    name: string,
    marked: string,
    newName: string,
    why: string,
  ) => {
    const rename = () =>
      editor.ask("rename", { ...editor.at(name, marked), newName });
    await assertRejects(rename, Error, why);
  };
  await refused(PAGE, "@C¦ard", "card", "starts with a capital");
  await refused(PAGE, "@C¦ard", "My Card", "not a valid name");
  await refused(PAGE, "@C¦ard", "Page", "Page.ruitl already has a component");
  await refused(PAGE, "@C¦ard", "User", "Page.ruitl already uses `User`");
  await refused(PAGE, "ti¦tle", "tone", "already has a prop `tone`");
  await refused(PAGE, "ti¦tle", "class", "reserved word");
  await refused(PAGE, "ti¦tle", "context", "its own `context`");
  await refused(PAGE, "if no¦te", "tag", "already uses the name `tag`");
  await refused(PAGE, "if no¦te", "money", "already uses the name `money`");
  await refused(PAGE, "<¦i>", "b", "nothing to rename");
  await refused(PAGE, "@C¦ard", "Box", "TypeScript could not look");
  assertEquals(
    await editor.ask("prepareRename", editor.at(PAGE, "<¦i>")),
    null,
  );
  editor.open(CARD, SHOP[CARD].replace("{title}", "{title +}"));
  await refused(PAGE, "ti¦tle", "heading", "syntax errors in Card.ruitl");
});

Deno.test("without TypeScript, the user may rename in templates only", async () => {
  const workspace = { workspaceEdit: { documentChanges: true } };
  await using editor = await edit(SHOP, {
    ...NO_TYPESCRIPT,
    capabilities: { workspace },
  });
  editor.client.answers["window/showMessageRequest"] = ({ actions }) =>
    actions[0];
  editor.open(PAGE);
  const at = editor.at(PAGE, "@C¦ard");
  assertEquals((await editor.ask("prepareRename", at)).placeholder, "Card");
  const { documentChanges } = await editor.ask("rename", {
    ...at,
    newName: "Box",
  });
  assertEquals(
    documentChanges.map((
      { textDocument, edits }: Json,
    ) => [editor.name(textDocument.uri), textDocument.version, edits.length]),
    [[PAGE, 1, 1], [CARD, null, 2]],
  );
});
