// Builds the .vsix whose path is the argument. The extension is assembled in a temporary folder,
// so that the checkout needs neither a package.json nor node_modules.
import { dirname, fromFileUrl, join, resolve } from "@std/path";
import { createVSIX } from "npm:@vscode/vsce@4.1.1";
import project from "../../deno.json" with { type: "json" };
import { grammar } from "./grammar/mod.ts";
import manifest from "./manifest.json" with { type: "json" };

const here = (path: string) => fromFileUrl(new URL(path, import.meta.url));

async function bundle(output: string): Promise<void> {
  const { success } = await new Deno.Command(Deno.execPath(), {
    args: [
      "bundle",
      "--quiet",
      "--minify",
      "--format=cjs",
      "--external=vscode",
      `--output=${output}`,
      "extension.ts",
    ],
    cwd: here("."),
  }).spawn().status;
  if (!success) throw new Error("Could not bundle extension.ts");
}

async function assemble(folder: string): Promise<void> {
  const writeJson = (name: string, data: unknown) =>
    Deno.writeTextFile(join(folder, name), JSON.stringify(data));
  await bundle(join(folder, "extension.js"));
  await writeJson("package.json", { ...manifest, version: project.version });
  await writeJson("ruitl.tmLanguage.json", grammar);
  await Deno.copyFile(here("../../LICENSE"), join(folder, "LICENSE"));
  for (
    const name of ["README.md", "language-configuration.json", "snippets.json"]
  ) {
    await Deno.copyFile(here(name), join(folder, name));
  }
  // vsce warns when it is not told what to leave out.
  await Deno.writeTextFile(join(folder, ".vscodeignore"), "");
}

const packagePath = resolve(Deno.args[0]);
const cwd = await Deno.makeTempDir({ prefix: "ruitl-vsix-" });
try {
  await assemble(cwd);
  await Deno.mkdir(dirname(packagePath), { recursive: true });
  await createVSIX({
    cwd,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
  });
} finally {
  await Deno.remove(cwd, { recursive: true });
}
