import { assertEquals } from "@std/assert";
import { tempProject } from "../mod.ts";
import { brokenLinks } from "./links.ts";

Deno.test("a link to a missing file or heading is found, outside code", async () => {
  await using project = await tempProject({
    "docs/b.md": "# B\n\n## `Html`, by hand\n",
    "a.md": [
      "# A",
      "[1](docs/b.md#html-by-hand) [2](#a) [3](docs/) [4](https://a.example/)",
      "```ts\nf[0](gone)\n```",
      "`f[0](gone)` [`5`](b.md)",
      "[6](docs/b.md#c) ![7](chart.svg)",
    ].join("\n"),
  });
  assertEquals(brokenLinks(project.path("a.md")), [
    { line: 6, message: "The link to b.md leads to no file" },
    { line: 7, message: "The link to docs/b.md#c leads to no heading" },
    { line: 7, message: "The link to chart.svg leads to no file" },
  ]);
});
