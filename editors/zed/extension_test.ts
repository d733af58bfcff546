import { homedir } from "node:os";
import { assertEquals, assertObjectMatch } from "@std/assert";
import { join } from "@std/path";
import { parse } from "@std/toml";
import {
  CHECKOUT,
  programPath,
  runOk,
  tempProject,
  testWith,
} from "../../tests/support/mod.ts";

const ZED = join(CHECKOUT, "editors", "zed");

testWith(
  "cargo",
  "the Zed extension compiles against zed_extension_api",
  async () => {
    // Kept between runs, and out of the checkout: the first check compiles some eighty crates.
    const cache = Deno.env.get("XDG_CACHE_HOME") ?? join(homedir(), ".cache");
    const env = { CARGO_TARGET_DIR: join(cache, "ruitl-ci", "zed-target") };
    await runOk(programPath("cargo"), ["check", "--locked", "--quiet"], {
      cwd: ZED,
      env,
    });
  },
);

testWith(
  "git",
  "the assembled Zed extension has its queries, and a grammar that Git can fetch",
  async () => {
    await using work = await tempProject({}, { linked: false });
    const assemble = ["run", "-qA", join(ZED, "assemble.ts"), work.path("zed")];
    await runOk(Deno.execPath(), assemble, { cwd: CHECKOUT });

    const manifest = parse(await work.read("zed/extension.toml"));
    const language = parse(await work.read("zed/languages/ruitl/config.toml"));
    assertObjectMatch(manifest, {
      language_servers: { ruitl: { languages: [language.name] } },
    });
    assertEquals(
      Array.from(
        Deno.readDirSync(work.path("zed/languages/ruitl")),
        ({ name }) => name,
      ).sort(),
      [
        "brackets.scm",
        "config.toml",
        "highlights.scm",
        "indents.scm",
        "injections.scm",
        "outline.scm",
      ],
    );

    // The steps that Zed takes.
    const grammars = manifest.grammars as Record<
      string,
      Record<string, string>
    >;
    const { repository, rev, path } = grammars[String(language.grammar)];
    const git = (...args: string[]) =>
      runOk(programPath("git"), args, { cwd: work.dir });
    await git("init");
    await git("fetch", "--depth", "1", repository, rev);
    await git("cat-file", "-e", `${rev}:${path}/src/parser.c`);
  },
);
