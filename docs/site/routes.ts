/** Lists the site's pages for `ruitl build`, by following links from the index. */
import { addressOf, INDEX } from "./addresses.ts";
import { readContents } from "./contents.ts";
import { markdownPage } from "./markdown.ts";
import { sourcePage } from "./source.ts";
import { ManualPage } from "./templates/mod.ts";

export default function* routes() {
  const contents = readContents();
  // The loop also visits the files that are added while it runs.
  const files = new Set([INDEX]);
  for (const file of files) {
    const page = file.endsWith(".md") ? markdownPage(file) : sourcePage(file);
    for (const linked of page.linkedFiles) files.add(linked);
    const component = () => ManualPage({ page, contents });
    yield { path: addressOf(file), component };
  }
}
