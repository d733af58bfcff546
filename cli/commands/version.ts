/** `ruitl version`: prints the version. @module */
import manifest from "../../deno.json" with { type: "json" };
import { defineCommand } from "./_command.ts";

export const command = defineCommand({
  flags: {},
  run({ output }) {
    output.info(`ruitl ${manifest.version}`);
    output.detail(`deno ${Deno.version.deno} (${Deno.build.target})`);
    output.data({ version: manifest.version });
  },
});
