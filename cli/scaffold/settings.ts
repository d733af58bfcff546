/** The `deno.json`, `ruitl.toml` and `.gitignore` of a new project. @module */
import type { Files, Plan } from "./plan.ts";

const CLI = "deno run -A @ruitl/cli";
const SERVE = "deno run --allow-net --allow-read --allow-env src/main.ts";
const BUNDLE = "deno task assets --out-dir build/assets && " +
  "deno bundle -o build/main.js src/main.ts && " +
  "rm -rf build/static && cp -r static build/static";

/** What the server imports. Before 1.0.10, `@std/http` served dotfiles. */
const STD_RANGES = { assert: "^1", http: "^1.0.10", path: "^1", toml: "^1" };

/** The files that configure a new project. */
export function settingsFiles(plan: Plan): Files {
  return {
    "deno.json": `${JSON.stringify(denoJson(plan), null, 2)}\n`,
    "ruitl.toml": ruitlToml(plan),
    ".gitignore": "/.assets/\n/build/\n/dist/\n.env\n*.ast.txt\n",
  };
}

function denoJson({ server, examples, origin }: Plan) {
  const compiled = (command: string) => ({
    command,
    dependencies: ["compile"],
  });
  // Generated code and the runtime have to be of one version.
  const own = ["cli", "runtime", "testing"]
    .map((it) => [`@ruitl/${it}`, `jsr:@ruitl/${it}@${origin.version}`]);
  const std = Object.entries(server ? STD_RANGES : {})
    .map(([name, range]) => [`@std/${name}`, `jsr:@std/${name}@${range}`]);
  return {
    tasks: {
      dev: `${CLI} dev`,
      ...(server && {
        start: { command: SERVE, dependencies: ["assets"] },
        bundle: BUNDLE,
        assets: `${CLI} assets`,
      }),
      build: `${CLI} build`,
      compile: `${CLI} compile`,
      check: `${CLI} check`,
      fmt: `${CLI} fmt`,
      test: compiled(
        server
          ? "deno test --allow-read --allow-env"
          : "deno test --allow-read",
      ),
      ...(examples && { examples: compiled("deno run examples/render.ts") }),
      ruitl: CLI,
    },
    imports: Object.fromEntries([...own, ...std]),
    ...(origin.checkout && { links: [origin.checkout] }),
    exclude: [".assets/", "build/", "dist/"],
  };
}

function ruitlToml({ name, server }: Plan): string {
  const pages = [["/", "Home"]];
  if (server) pages.push(["/about", "About"], ["/404.html", "NotFound"]);
  const tables = [
    `[project]\nname = ${JSON.stringify(name)}\nversion = "0.1.0"`,
    '[build]\ntemplate_dir = "templates"\nout_dir = "dist"\nminify = false',
    '[server]\nhost = "127.0.0.1"\nport = 3000\nstatic_dir = "static"',
    // `dev` writes there too, so it must not be the folder that is deployed.
    ...(server
      ? ['[assets]\nout_dir = ".assets"', `[dev]\ncmd = "${SERVE}"`]
      : []),
    ...pages.map(([path, component]) =>
      `[[routes]]\npath = "${path}"\ncomponent = "${component}"`
    ),
  ];
  return `${tables.join("\n\n")}\n`;
}
