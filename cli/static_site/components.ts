/** Looks up the component that a route names. @module */
import { didYouMean, type Signature } from "@ruitl/compiler";
import { toFileUrl } from "@std/path";
import { displayPath } from "../report/mod.ts";
import type { TemplateFile, TemplateTree } from "../compile/mod.ts";
import type { RouteError } from "./output_paths.ts";

interface Declared {
  file: TemplateFile;
  signature: Signature;
}

/** The components that a route can name, from every template folder. */
export class Components {
  #byName: Map<string, Declared[]>;

  constructor(trees: readonly TemplateTree[]) {
    const callable = trees.flatMap((tree) => tree.files).flatMap((file) =>
      file.signatures.filter((it) => it.hasBody)
        .map((signature) => ({ file, signature }))
    );
    this.#byName = Map.groupBy(callable, (it) => it.signature.name);
  }

  /** The signature of the one component that has this name. */
  get(name: string): Signature | undefined {
    const all = this.#byName.get(name);
    return all?.length === 1 ? all[0].signature : undefined;
  }

  /** Why {@linkcode get} has nothing for this name. */
  lookupError(name: string): RouteError {
    const paths = this.#byName.get(name)
      ?.map(({ file }) => displayPath(file.source.path));
    if (paths) {
      return {
        code: "ambiguous-component",
        message: `\`${name}\` is in ${paths.join(" and ")}`,
        help: "rename one, or import it in the module of `[build] routes`",
      };
    }
    const near = didYouMean(name, this.#byName.keys());
    return {
      code: "unknown-component",
      message: `there is no component \`${name}\``,
      help: near && `did you mean \`${near}\`?`,
    };
  }

  /** Each name that {@linkcode get} knows, with the URL of its module. */
  modules(): [name: string, url: string][] {
    return [...this.#byName].filter(([, all]) => all.length === 1)
      .map((
        [name, [{ file }]],
      ) => [name, toFileUrl(file.generatedFile.path).href]);
  }
}
