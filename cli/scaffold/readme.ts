/** The README of a new project. @module */
import type { Plan } from "./plan.ts";

const LINKED = `
## Where RUITL comes from

\`links\` in \`deno.json\` points to a clone of RUITL on this computer. Change the
path if the clone moves, or remove it to use the packages on JSR.
`;

/** The README of a new project. Its lines are wrapped as `deno fmt` wraps them. */
export function readmeOf({ name, server, examples, origin }: Plan): string {
  const tasks = [
    ["dev", "serves the site and reloads it on each save."],
    server && ["start", "serves it on the host and port in `ruitl.toml`."],
    server && ["bundle", "puts the server and all that it serves in `build/`."],
    ["build", "writes the routes of `ruitl.toml` as files in `dist/`."],
    ["compile", "turns each template into TypeScript."],
    ["check", "finds type errors, in templates too."],
    ["fmt", "formats the templates, and `deno fmt` the rest."],
    ["test", "runs the tests."],
    examples && ["examples", "prints the example components as HTML."],
    ["ruitl template Name", "adds a template."],
  ].flatMap((it) => it ? `- \`deno task ${it[0]}\` ${it[1]}` : []);
  const folders = [
    "- `templates/` has the components. Edit the `.ruitl` files, and commit the `.ts`\n" +
    "  files that are generated beside them.",
    "- `client/` has what templates name with `ruitl:asset`, to be bundled.",
    "- `static/` is served as it is, under `/static/`.",
    server &&
    "- `src/` is the server. The variables `HOST` and `PORT` override its address.",
    "- `tests/` has the tests.",
  ].filter(Boolean);
  return `# ${name.replace(/[`[\]#&~]|(?<![^\W_])_|_(?![^\W_])/g, "\\$&")}

${server ? "A web server" : "A static site"} made with RUITL and Deno.

\`\`\`sh
deno task dev
\`\`\`

Open http://127.0.0.1:3000, and edit \`templates/Home.ruitl\`.

## Tasks

${tasks.join("\n")}

## Folders

${folders.join("\n")}
${origin.checkout ? LINKED : ""}`;
}
