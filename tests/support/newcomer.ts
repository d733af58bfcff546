/** Imitates a new user's computer: Deno, Git, a fresh clone and a local JSR. */
import { DELIMITER, dirname, join } from "@std/path";
import { CHECKOUT } from "./checkout.ts";
import { serveJsr } from "./jsr.ts";
import { runOk } from "./process.ts";
import { programPath } from "./programs.ts";
import { type Project, tempProject } from "./project.ts";

export type Newcomer = Awaited<ReturnType<typeof newcomer>>;

/** The clone is in `clone/`. Hold the result with `await using`. */
export async function newcomer() {
  await using stack = new AsyncDisposableStack();
  const home = stack.use(await tempProject({}, { linked: false }));
  await cloneWorkTree(home);
  const jsr = stack.use(await serveJsr(home.path("jsr")));

  // Its own cache, so that it cannot see what another run published. Only npm's is shared.
  const info = await runOk(Deno.execPath(), ["info", "--json", "--no-config"]);
  await Deno.mkdir(home.path("cache"));
  await Deno.symlink(JSON.parse(info.stdout).npmCache, home.path("cache/npm"));
  const path = [
    home.path("bin"),
    dirname(Deno.execPath()),
    Deno.env.get("PATH"),
  ];
  const env = {
    DENO_DIR: home.path("cache"),
    DENO_INSTALL_ROOT: home.dir,
    JSR_URL: jsr.url,
    PATH: path.join(DELIMITER),
  };

  /** Runs a command line in a folder of `home`, and gives what it printed. */
  async function sh(cwd: string, line: string, stdin?: string) {
    const options = { cwd: home.path(cwd), env, stdin };
    const { stdout, stderr } = await runOk("sh", ["-c", line], options);
    return stdout + stderr;
  }
  const owned = stack.move();
  const dispose = () => owned.disposeAsync();
  return { home, jsr, env, sh, [Symbol.asyncDispose]: dispose };
}

/** Clones by way of a temporary repository, so that uncommitted work is tested too. */
async function cloneWorkTree(home: Project): Promise<void> {
  const origin = home.path("origin");
  const git = (cwd: string, ...args: string[]) =>
    runOk(programPath("git"), args, { cwd });
  const inOrigin = ["--git-dir", join(origin, ".git"), "--work-tree", CHECKOUT];
  const identity = ["-c", "user.name=test", "-c", "user.email=test@localhost"];
  await git(home.dir, "init", origin);
  await git(CHECKOUT, ...inOrigin, "add", "--all");
  await git(origin, ...identity, "commit", "--no-gpg-sign", "-nm", "Test");
  await git(home.dir, "clone", `file://${origin}`, "clone");
}
