import { assert, assertEquals, assertThrows } from "@std/assert";
import { walk } from "@std/fs";
import { join } from "@std/path";
import { type Project, tempProject } from "../../tests/support/mod.ts";
import { portablePath } from "../fs/paths.ts";
import { UserError } from "../report/diagnostic.ts";
import { StagingFolder } from "./staging.ts";
import { readFileList } from "./file_list.ts";
import { publish } from "./publish.ts";
import { behindSnapshot } from "./snapshot.ts";

const OLD = { "a.html": "old", "b.html": "old", "gone/c.html": "old" };
const NEW = { "a.html": "new", "b.html": "new", "more/d.html": "new" };
const THEIRS = { CNAME: "theirs" };

const ignore = Deno.build.os === "windows";

function stage(outDir: string, files: Record<string, string>): StagingFolder {
  const staging = new StagingFolder(outDir);
  for (const [file, text] of Object.entries(files)) {
    staging.write(file, new TextEncoder().encode(text));
  }
  return staging;
}

function build(project: Project, files: Record<string, string>): void {
  using staging = stage(project.path("dist"), files);
  publish(staging);
}

/** The files of the site that are not hidden. */
async function siteIn(project: Project) {
  const site: Record<string, string> = {};
  const root = project.path("dist");
  for await (const { path } of walk(root, { includeDirs: false })) {
    const file = portablePath(path, root);
    if (!file.startsWith(".")) site[file] = await Deno.readTextFile(path);
  }
  return site;
}

Deno.test("a failure after some files are in place is undone", async () => {
  await using project = await tempProject({}, { linked: false });
  build(project, OLD);
  using second = stage(project.path("dist"), { ...NEW, "z.html": "new" });
  Deno.removeSync(join(second.outDir, second.files.get("z.html")!));
  assertThrows(() => publish(second), UserError, "dist/z.html: it does not");
  assertEquals(await siteIn(project), OLD);
  assertEquals(await project.exists("dist/more"), false);
  assertEquals([...readFileList(second.outDir)], Object.keys(OLD));
});

/** Publishes {@linkcode NEW}, and dies after the given number of renames. */
const KILLED_BUILD = `
  import { StagingFolder } from "${import.meta.resolve("./staging.ts")}";
  import { publish } from "${import.meta.resolve("./publish.ts")}";
  let left = Number(Deno.args[0]);
  const { renameSync } = Deno;
  Deno.renameSync = (from, to) => {
    renameSync(from, to);
    if (--left === 0) Deno.kill(Deno.pid, "SIGKILL");
  };
  using staging = new StagingFolder(Deno.cwd() + "/dist");
  for (const [file, text] of Object.entries(${JSON.stringify(NEW)})) {
    staging.write(file, new TextEncoder().encode(text));
  }
  publish(staging);`;

Deno.test(
  "a kill at any step leaves the old site or the new",
  { ignore },
  async () => {
    await using project = await tempProject({
      "killed.js": KILLED_BUILD,
      "dist/CNAME": THEIRS.CNAME,
    });
    const states = [];
    for (let renames = 1;; renames++) {
      build(project, OLD);
      assertEquals(await siteIn(project), { ...OLD, ...THEIRS });
      const names = Array.from(Deno.readDirSync(project.dir), (it) => it.name);
      assertEquals(names.sort(), ["deno.json", "dist", "killed.js"]);

      const args = ["run", "-qA", "killed.js", String(renames)];
      const { code, stderr } = await project.deno(args);
      assertEquals(stderr, "");
      if (code === 0) break;
      if (!await project.exists("dist")) states.push("none");
      else {
        const site = await siteIn(project);
        states.push(site["a.html"]);
        assertEquals(site, {
          ...site["a.html"] === "old" ? OLD : NEW,
          ...THEIRS,
        });
      }
    }
    assert(
      /^none (old ){6,}none new$/.test(states.join(" ")),
      states.join(" "),
    );
  },
);

Deno.test(
  "the folder stays the same one, and keeps what others write meanwhile",
  {
    ignore,
  },
  async () => {
    await using project = await tempProject({ "dist/a.css": "old" });
    const dist = project.path("dist");
    const { ino } = Deno.statSync(dist);
    behindSnapshot(dist, "", (original) => {
      Deno.writeTextFileSync(join(original, "ours.html"), "ours");
      Deno.removeSync(join(dist, "a.css"));
      Deno.writeTextFileSync(join(dist, "a.css"), "replaced");
      Deno.mkdirSync(join(dist, "js"));
      Deno.writeTextFileSync(join(dist, "js/b.js"), "added");
    });
    assertEquals(Deno.statSync(dist).ino, ino);
    assertEquals(await siteIn(project), {
      "ours.html": "ours",
      "a.css": "replaced",
      "js/b.js": "added",
    });
  },
);
