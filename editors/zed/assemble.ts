// Makes the folder that Zed installs, whose path is the argument: this one, the queries that every
// editor shares, and the address of this clone as the grammar's source.
import { copy } from "@std/fs";
import { fromFileUrl, join, resolve } from "@std/path";

const checkout = new URL("../..", import.meta.url);
const here = (path: string) => fromFileUrl(new URL(path, import.meta.url));

async function headCommit(): Promise<string> {
  const git = new Deno.Command("git", {
    args: ["rev-parse", "HEAD"],
    cwd: checkout,
  });
  try {
    const { success, stdout } = await git.output();
    if (success) return new TextDecoder().decode(stdout).trim();
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
  console.error(
    "error: Zed fetches the grammar with Git. Install Git, and run this in a clone.",
  );
  Deno.exit(1);
}

const source =
  `repository = "${checkout.href}"\nrev = "${await headCommit()}"\n`;
const target = resolve(Deno.args[0]);
await Deno.mkdir(target, { recursive: true });
for (const name of ["Cargo.toml", "Cargo.lock", "src", "languages"]) {
  await copy(here(name), join(target, name), { overwrite: true });
}
for (const name of ["highlights.scm", "injections.scm"]) {
  const shared = here(`../tree-sitter/queries/ruitl/${name}`);
  await Deno.copyFile(shared, join(target, "languages", "ruitl", name));
}
const manifest = await Deno.readTextFile(here("extension.toml"));
await Deno.writeTextFile(join(target, "extension.toml"), manifest + source);
console.log(`In Zed, run "zed: install dev extension" and choose ${target}`);
