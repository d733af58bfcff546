import { assert, assertEquals } from "@std/assert";
import type { ProblemReport } from "../../cli/report/diagnostic.ts";
import { waitFor } from "../support/mod.ts";
import type { Json } from "./client.ts";
import { edit } from "./editor.ts";

const FIXTURES = new URL("../check/", import.meta.url);

/** TypeScript lists a union's members in the order in which it first met them. */
function sortUnions(message: string): string {
  return message.replace(
    /(?<=`)[^`]+ \| [^`]+(?=`)/g,
    (type) => type.split(" | ").sort().join(" | "),
  );
}

Deno.test("the editor shows what `ruitl check` prints", async (t) => {
  const read = (name: string) => Deno.readTextFileSync(new URL(name, FIXTURES));
  const templates = Object.fromEntries(
    [...Deno.readDirSync(FIXTURES)]
      .filter(({ name }) => name.endsWith(".ruitl"))
      .map(({ name }) => [`templates/${name}`, read(name)]),
  );
  await using editor = await edit({
    ...templates,
    "models.ts": read("models.ts"),
  });
  const { stdout } = await editor.project.ruitl(["check", "--format=json"]);
  const problems: ProblemReport[] = JSON.parse(stdout).problems;
  assert(problems.length > 0);

  for (const name of Object.keys(templates).sort()) {
    await t.step(name, async () => {
      const printed = problems.filter(({ file }) => file === name)
        .map(({ start, code, message, help }) =>
          `${start?.line}:${start?.column} ${code}: ${message}\nhelp: ${help}`
        );
      editor.open(name);
      await waitFor("the same problems", () => {
        const shown = editor.published(name).diagnostics
          .map(({ range: { start }, code, message }: Json) =>
            `${start.line + 1}:${start.character + 1} ${code}: ${message}`
          );
        assertEquals(shown.map(sortUnions), printed.map(sortUnions));
        return true;
      });
      editor.close(name);
    });
  }
});
