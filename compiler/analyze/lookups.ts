import type { ComponentIndex, IndexEntry } from "./component_index.ts";
import type { Reference } from "./signature.ts";

const FRAGMENTS = "fragments of ";
const FILE = "file ";

/**
 * One file's view of the index. It records each question, so that a later run
 * can ask them again and see, without parsing the file, whether it is stale.
 */
export class Lookups {
  readonly questions = new Set<string>();

  constructor(readonly index: ComponentIndex, readonly path: string) {}

  resolve(reference: Reference): IndexEntry[] {
    this.questions.add(reference);
    return this.index.resolve(this.path, reference);
  }

  fragmentsOf(reference: Reference): string[] {
    this.questions.add(FRAGMENTS + reference);
    return this.index.fragmentsOf(this.path, reference);
  }

  has(path: string): boolean {
    this.questions.add(FILE + path);
    return this.index.has(path);
  }
}

/** All of the answer to a recorded question that can affect the file at `path`. */
export function answerTo(
  question: string,
  path: string,
  index: ComponentIndex,
): unknown {
  if (question.startsWith(FILE)) return index.has(question.slice(FILE.length));
  if (question.startsWith(FRAGMENTS)) {
    return index.fragmentsOf(path, question.slice(FRAGMENTS.length));
  }
  return index.resolve(path, question)
    .map(({ path, signature }) => [path, signature.hasBody, signature.props]);
}
