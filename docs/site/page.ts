/** The data that the site's templates are given. */
import type { Html } from "@ruitl/runtime";

/** A heading, which "On this page" may link to. */
export interface Heading {
  depth: number;
  id: string;
  text: string;
}

/** One page of the site. Files are named from the top of the repository. */
export interface Page {
  file: string;
  title: string;
  headings: Heading[];
  content: Html;
  /** The files that it links to, which need pages too. */
  linkedFiles: string[];
}

/** A group of links in the sidebar. */
export interface Section {
  title: string;
  entries: { file: string; title: string }[];
}
