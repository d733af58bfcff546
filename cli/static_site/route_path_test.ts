import { assert, assertEquals } from "@std/assert";
import { join, resolve } from "@std/path";
import * as fc from "fast-check";
import { isInside } from "../fs/paths.ts";
import { fileOf, routePathError } from "./route_path.ts";

Deno.test("a route's file is the one that a static server would look for", () => {
  const files = {
    "/": "index.html",
    "/a//b/": "a/b/index.html",
    "/404.html": "404.html",
    "/blog/feed.xml": "blog/feed.xml",
    "/feed.xml/": "feed.xml/index.html",
    "/node.js": "node.js/index.html",
    "/a%20b": "a b/index.html",
    "/100%": "100%/index.html",
    "/a..b": "a..b/index.html",
  };
  for (const [path, file] of Object.entries(files)) {
    assertEquals([routePathError(path), fileOf(path)], [undefined, file]);
  }
});

Deno.test("a path with no error names one file inside the output folder", () => {
  const out = resolve("out");
  const piece = fc.constantFrom(
    ..."/ / . .. \\ a %2e %2E %2f %5c %00 % \0 \ud83d .html".split(" "),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      const path = `/${pieces.join("")}`;
      if (routePathError(path)) return;
      const file = fileOf(path);
      assert(isInside(join(out, file), out));
      assert(
        file.isWellFormed() && !/\\|\0|(?:^|\/)\.{0,2}(?:\/|$)/.test(file),
      );
    }),
    { seed: 1, numRuns: 3000 },
  );
});
