import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { type CompileResult, watchDir } from "../../mod.ts";
import { type Files, tempProject, waitFor } from "../../tests/support/mod.ts";

const template = (name: string, text = name) =>
  `ruitl ${name}() { <p>${text}</p> }\n`;

async function watched(files: Files) {
  const project = await tempProject(files, { linked: false });
  const results: CompileResult[] = [];
  const stop = new AbortController();
  const done = watchDir(project.path("t"), {
    signal: stop.signal,
    onCompile: (result) => void results.push(result),
  });
  await waitFor("the first compilation", () => results.length);
  return {
    project,
    results,
    /** Waits until a generated file holds `text`. */
    shows: (name: string, text: string) =>
      waitFor(
        `${text} in ${name}`,
        async () => (await project.read(name)).includes(text),
      ),
    async [Symbol.asyncDispose]() {
      stop.abort();
      await done;
      await project.remove(".");
    },
  };
}

Deno.test("an atomic save compiles that file, and our writes cause nothing", async () => {
  await using watch = await watched({
    "t/A.ruitl": template("A"),
    "t/B.ruitl": template("B"),
  });
  const { project, results, shows } = watch;
  for (const text of ["apples", "pears"]) {
    await project.write({ "t/A.ruitl.tmp": template("A", text) });
    await Deno.rename(project.path("t/A.ruitl.tmp"), project.path("t/A.ruitl"));
    await shows("t/A_ruitl.ts", text);
  }
  const once = [project.path("t/A_ruitl.ts")];
  assertEquals(results.slice(1).map((it) => it.written), [once, once]);
});

Deno.test("an error is reported and the watch goes on", async () => {
  await using watch = await watched({ "t/A.ruitl": template("A") });
  await watch.project.write({ "t/A.ruitl": template("A", "</b>") });
  const failed = await waitFor(
    "an error",
    () => watch.results.find((it) => !it.ok),
  );
  assertStringIncludes(failed.problems[0].rendered, "A.ruitl:1:");
  await watch.project.write({ "t/A.ruitl": template("A") });
  await waitFor("the fix", () => watch.results.at(-1)?.ok);
});

Deno.test("new, renamed and removed folders", async () => {
  await using watch = await watched({ "t/A.ruitl": template("A") });
  const { project, shows } = watch;
  await project.write({ "t/x/y/B.ruitl": template("B") });
  await shows("t/mod.ts", "./x/y/B_ruitl.ts");
  await Deno.rename(project.path("t/x"), project.path("t/z"));
  await shows("t/mod.ts", "./z/y/B_ruitl.ts");
  await project.write({ "t/z/y/B.ruitl": template("B", "moved") });
  await shows("t/z/y/B_ruitl.ts", "moved");
  await project.remove("t/z");
  await waitFor(
    "B to go",
    async () => !(await project.read("t/mod.ts")).includes("B_"),
  );
  await project.remove("t/A_ruitl.ts");
  await shows("t/A_ruitl.ts", "<p>A</p>");
});

Deno.test("a branch switch that replaces the folder with hundreds of files", async () => {
  await using watch = await watched({ "t/A.ruitl": template("A") });
  const { project, results, shows } = watch;
  await project.remove("t");
  await waitFor("the loss to be seen", () => !results.at(-1)?.ok);
  await project.write(Object.fromEntries(
    Array.from(
      { length: 300 },
      (_, i) => [`t/${i % 7}/C${i}.ruitl`, template(`C${i}`)],
    ),
  ));
  await waitFor("all of them", () => results.at(-1)?.templates === 300);
  assert(results.at(-1)?.ok);
  await project.write({ "t/0/C0.ruitl": template("C0", "later") });
  await shows("t/0/C0_ruitl.ts", "later");
});

Deno.test("a change behind a link is seen", {
  ignore: Deno.build.os === "windows",
}, async () => {
  await using watch = await watched({
    "t/A.ruitl": template("A"),
    "elsewhere/B.ruitl": template("B"),
  });
  await Deno.symlink("../elsewhere/B.ruitl", watch.project.path("t/B.ruitl"));
  await watch.shows("t/B_ruitl.ts", "<p>B</p>");
  await watch.project.write({ "elsewhere/B.ruitl": template("B", "linked") });
  await watch.shows("t/B_ruitl.ts", "linked");
});
