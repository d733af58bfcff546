/** Imports that fail, and props that disagree with themselves. @module */
import type { Prop } from "../syntax/mod.ts";
import {
  type Diagnostic,
  replaceWith,
  suggestion,
} from "../diagnostics/mod.ts";
import {
  typeError,
  unknownExport,
  unresolvedImport,
  wrongPropType,
} from "../diagnostics/types.ts";
import { contains, textOf } from "../source/mod.ts";
import { isSameSpan, mismatchIn, reworded, whenPresent } from "./read/mod.ts";
import { conversion } from "./mismatch.ts";
import type { MappedError } from "./mapped_error.ts";

const NOT_EXPORTED = [2305, 2459, 2460, 2614, 2724];
const NEEDS_TYPE = [1484, 1485];

export function imported(error: MappedError): Diagnostic | undefined {
  const { declaration, span, code, lines, guess } = error;
  if (declaration?.kind !== "import") return;
  const { path } = declaration;
  const name = textOf(error.template.text, span);
  if (NEEDS_TYPE.includes(Number(code))) {
    return typeError(
      span,
      `\`${name}\` is a type, and must be imported as one`,
      {
        help: `write \`type ${name}\`, as \`verbatimModuleSyntax\` asks`,
        fixes: [replaceWith(span, `type ${name}`)],
      },
    );
  }
  if (NOT_EXPORTED.includes(Number(code))) {
    const help = `export \`${name}\` from that module, or correct the name` +
      (code === 2614
        ? `; for its default export, write \`import ${name} from "…"\``
        : "");
    return unknownExport(
      span,
      path.text,
      name,
      guess ? suggestion(span, guess) : { help },
    );
  }
  if (code === 1192 || code === 2613) {
    return unknownExport(span, path.text, "default", {
      help:
        `import a name that it does export, as in \`import "${path.text}" { ${name} }\``,
    });
  }
  if (!contains(path, span) || code === 6133) return;
  const extension = /Maybe add a '(\.\w+)' extension/.exec(lines[0])?.[1];
  if (extension) {
    return unresolvedImport(
      path,
      path.text,
      suggestion(path, `"${path.text}${extension}"`),
    );
  }
  const isMissing =
    /^(?:Cannot find module|Module not found|Unable to load a local)/.test(
      lines[0],
    );
  const help = isMissing && path.text.endsWith(".ruitl")
    ? "this template is missing or not compiled yet: check the path, and compile " +
      "its folder with `ruitl compile --src-dir`"
    : isMissing && /^\.{0,2}\//.test(path.text)
    ? "there is no such file; a path starts from the folder of this template"
    : /not a dependency|not prefixed with/.test(lines[0])
    ? /^@|^[^./]*$/.test(path.text)
      ? "add the package to `deno.json` with `deno add`; a file's path starts with `./` or `../`"
      : "a file's path starts with `./` or `../`; add a package with `deno add`"
    : lines.filter(Boolean).map(reworded).join("\n");
  return unresolvedImport(path, path.text, { help });
}

export function declaredProp(error: MappedError): Diagnostic | undefined {
  const { declaration, span, lines, code } = error;
  const types = mismatchIn(lines[0]);
  const props: Prop[] = declaration?.kind === "component"
    ? declaration.props?.items ?? []
    : declaration?.kind === "ruitl"
    ? declaration.parameters.items
    : [];
  const prop = props.find((one) => contains(one, span));
  if (!types || !prop) return;
  const name = prop.name.text;
  if (code === 1360 && prop.type && isSameSpan(prop.type, span)) {
    return typeError(
      span,
      `the prop \`${name}\` is \`${types.given}\` in its \`component\`, ` +
        `but \`${whenPresent(types.wanted)}\` here`,
      {
        help: "give both the same type, or leave this parameter out",
      },
    );
  }
  if (!prop.default || !isSameSpan(prop.name, span)) return;
  return wrongPropType(
    prop.default,
    `the prop \`${name}\``,
    types.wanted,
    `its default is \`${types.given}\``,
    conversion(error, prop.default, types.given, types.wanted),
  );
}
