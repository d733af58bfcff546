/** `ruitl template`: creates one template. @module */
import { join, resolve } from "@std/path";
import { type Config, templateDirs } from "../project/mod.ts";
import { isInside, tryStat } from "../fs/mod.ts";
import { displayPath, plainWarning, UserError } from "../report/mod.ts";
import {
  createFile,
  STARTER_TYPES,
  starterOf,
  wordsOf,
} from "../scaffold/mod.ts";
import { TemplateTree } from "../compile/mod.ts";
import { defineCommand, UsageError } from "./_command.ts";

const COMPONENT_NAME = /^\p{Lu}\p{ID_Continue}*$/u;

export const command = defineCommand({
  description: "Writes Name.ruitl, unless it exists.",
  operands: { usage: "Name", min: 1, max: 1 },
  flags: {
    type: {
      value: "TYPE",
      choices: STARTER_TYPES,
      help: "What to start from (default: component)",
    },
    dir: {
      value: "DIR",
      help: "Where to write it (default: the template folder)",
    },
  },
  examples: [
    "template UserCard --dir templates/ui",
    "template Contact --type page",
  ],

  async run({ flags, operands: [name], output, config }) {
    checkName(name);
    const { type = "component" } = flags;
    const folders = foldersOf(config());
    const folder = resolve(flags.dir ?? folders[0]);
    const root = folders.find((it) => isInside(folder, it)) ?? folder;
    const tree = new TemplateTree(root);
    if (tryStat(root)) await tree.update({ dryRun: true });

    const path = join(folder, `${name}.ruitl`);
    createFile(path, starterOf(name, type, tree.index));
    output.report(
      tree.index.named(name).map((other) => {
        const message = `${displayPath(join(root, other.path))} also has ` +
          `\`${name}\`, so mod.ts will export neither`;
        return plainWarning("duplicate-component", message, { path });
      }),
    );
    output.data({ written: [displayPath(path)] });
    output.info(`Created ${displayPath(path)}`);
    if (type === "page") {
      output.info(
        "Show it with a [[routes]] table in ruitl.toml, or from your server.",
      );
    }
  },
});

function checkName(name: string): void {
  if (COMPONENT_NAME.test(name)) return;
  const near = wordsOf(name.replace(/^.*[\\/]|\.ruitl$/g, ""))
    .map((word) => word[0].toUpperCase() + word.slice(1)).join("");
  const where = /[\\/]/.test(name) ? " Give its folder with `--dir`." : "";
  throw new UsageError(
    `\`${name}\` cannot be the name of a component`,
    COMPONENT_NAME.test(near)
      ? `did you mean \`${near}\`?${where}`
      : "start with a capital letter, and go on with letters and digits",
  );
}

/** The template folders or, if there is none yet, the one to create. */
function foldersOf(config: Config): string[] {
  try {
    return templateDirs(config);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return [config.build.templateDir ?? join(config.root, "templates")];
  }
}
