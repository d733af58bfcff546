/**
 * Times `ruitl build` for a blog of 1,000 pages and one of 10,000. Run it with
 * `deno run -A bench/build.ts [--minify]`.
 *
 * @module
 */
import { tempProject } from "../tests/support/mod.ts";

const SIZES = [1000, 10_000];
const ROUNDS = 3;

await using project = await tempProject({
  "ruitl.toml": '[build]\nroutes = "routes.ts"\n',
  "static/site.css": "body { margin: 0 }",
  "templates/Post.ruitl":
    `ruitl Post(title: string, paragraphs: string[], related: number[]) {
  <!DOCTYPE html>
  <html lang="en">
    <head>
      <title>{title}</title>
      <link rel="stylesheet" href="/static/site.css">
    </head>
    <body>
      <h1>{title}</h1>
      for paragraph in paragraphs { <p class="text">{paragraph}</p> }
      <ul>
        for id in related { <li><a href={\`/posts/\${id}\`}>Post {id}</a></li> }
      </ul>
    </body>
  </html>
}
`,
  "routes.ts": `import { Post } from "./templates/mod.ts";
const pages = Number(Deno.env.get("PAGES"));
export default function* () {
  for (let id = 0; id < pages; id++) {
    const props = {
      title: "Post " + id,
      paragraphs: Array(12).fill(("Tea & toast, number " + id + ". ").repeat(12)),
      related: Array.from({ length: 10 }, (_, step) => (id + step * 7) % pages),
    };
    yield { path: "/posts/" + id, component: Post, props };
  }
}
`,
});

/** Seconds for the whole command, and the size of the pages. */
async function build(pages: number) {
  const start = performance.now();
  const { stdout, stderr } = await project.ruitl(
    ["build", "--format=json", ...Deno.args],
    { env: { PAGES: String(pages) } },
  );
  const seconds = (performance.now() - start) / 1000;
  const built = JSON.parse(stdout);
  if (built.pages !== pages || built.problems.length > 0) {
    throw new Error(`The build went wrong: ${stdout.slice(0, 1000)}${stderr}`);
  }
  await project.remove("dist");
  return { pages, seconds, bytes: built.bytes as number };
}

// The first run also compiles, and fills Deno's caches.
await build(1);
const runs = [];
for (let round = 0; round < ROUNDS; round++) {
  for (const pages of SIZES) runs.push(await build(pages));
}

const medians = [];
console.log(`ruitl build into an empty folder, median of ${ROUNDS} runs`);
for (const [pages, all] of Map.groupBy(runs, (run) => run.pages)) {
  const { seconds, bytes } = all.sort((a, b) =>
    a.seconds - b.seconds
  )[ROUNDS >> 1];
  console.log(
    `  ${pages} pages, ${(bytes / 1e6).toFixed(1)} MB: ${seconds.toFixed(2)} s`,
  );
  medians.push(seconds);
}
const ratio = (medians[1] / medians[0]).toFixed(1);
console.log(`  ${ratio} times as long; the target is no more than about 10`);
