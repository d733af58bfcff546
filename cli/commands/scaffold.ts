/** `ruitl scaffold`: creates a project. @module */
import { resolve } from "@std/path";
import { displayPath } from "../report/mod.ts";
import { createProject, ownOrigin } from "../scaffold/mod.ts";
import { defineCommand, UsageError } from "./_command.ts";
import { count } from "./_output.ts";

const DEFAULT_NAME = "my-ruitl-project";

/** Characters that Windows or Unix refuses, or drops, in a folder's name. */
const NOT_A_NAME = /[\\/:*?"<>|\p{Cc}]|^\s|[\s.]$|^$/u;

export const command = defineCommand({
  description:
    "Creates a project in <target>/<name>, which must be missing or empty. With no\n" +
    "options it is a static site of one page.",
  flags: {
    name: {
      value: "NAME",
      help: `The project's name (default: ${DEFAULT_NAME})`,
    },
    target: {
      value: "DIR",
      help: "The folder to create it in (default: the working folder)",
    },
    "with-server": { help: "Add a web server, with more pages" },
    "with-examples": { help: "Add the components Button, Card and Layout" },
  },
  examples: [
    "scaffold --name blog",
    "scaffold --name shop --with-server --with-examples",
  ],

  async run({ flags, output }) {
    const { name = DEFAULT_NAME, target = "." } = flags;
    if (NOT_A_NAME.test(name)) {
      throw new UsageError(
        `${
          JSON.stringify(name)
        } cannot be the name of a folder on every system`,
        "give a plain name with `--name`, and where it goes with `--target`",
      );
    }
    const path = resolve(target, name);
    const origin = ownOrigin();
    const files = (await createProject(path, {
      name,
      server: flags["with-server"],
      examples: flags["with-examples"],
      origin,
    })).map(displayPath);

    const folder = displayPath(path);
    for (const file of files) output.detail(`wrote ${file}`);
    output.data({ folder, written: files });
    const linked = origin.checkout ? `, linked to ${origin.checkout}` : "";
    output.info(
      `Created ${folder} with ${count(files.length, "file")}${linked}`,
    );
    output.info(`\n  cd ${forShell(folder)}\n  deno task dev\n`);
  },
});

function forShell(path: string): string {
  const word = path.replace(/^-/, "./-");
  if (/^[\p{L}\p{N}_./:-]+$/u.test(word)) return word;
  return Deno.build.os === "windows"
    ? `"${word}"`
    : `'${word.replaceAll("'", "'\\''")}'`;
}
