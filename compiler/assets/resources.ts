/** Reads the assets and the scoped styles back from generated code. @module */

/** The specifier of the stylesheet that gathers all scoped CSS. */
export const SCOPED_STYLESHEET = "ruitl:scoped.css";

/** How a file is built: as a module, a classic script, a stylesheet, or by copying. */
export type AssetKind = "module" | "script" | "style" | "file";

/** One `ruitl:asset`. */
export interface Asset {
  /** The same for every template that means the same file, on any computer. */
  id: string;
  /** The path or the package, as the template has it. */
  specifier: string;
  /** The element decides it. */
  kind: AssetKind;
}

/** A `<style ruitl:scoped>` that may move to the stylesheet. */
export interface ScopedStyle {
  /** Its component's scope, and its number in the component. */
  id: string;
  /** With the scope in its selectors. */
  css: string;
}

/** What one generated file brings to a page. */
export interface Resources {
  /** One for each use, so a file may be here twice. */
  assets: Asset[];
  /** Not those that must stay inline. */
  styles: ScopedStyle[];
  /** The code without the styles. While this stays the same, only CSS has changed. */
  rest: string;
}

const STRING = String.raw`("(?:[^"\\\n]|\\.)*")`;
const ASSET = new RegExp(
  String
    .raw`(\$[\w$]*)\.asset\(${STRING}, ${STRING}, ("(?:module|script|style|file)")\)`,
  "g",
);
const STYLE = new RegExp(
  String
    .raw`\$\w*\.scopedStyle\([\w$]+, [\w$.\x60]+, ${STRING}, \x60((?:[^\x60\\]|\\[^])*)\x60\)`,
  "g",
);

/** The assets and the scoped styles in generated code, in the template's order. */
export function resourcesIn(code: string): Resources {
  const assets = [...code.matchAll(ASSET)].map(assetOf);
  const styles = [...code.matchAll(STYLE)].map(([, id, literal]) => ({
    id: JSON.parse(id),
    css: unescape(literal),
  }));
  return { assets, styles, rest: code.replace(STYLE, "") };
}

/** The code with an expression in place of each asset. `runtime` is the code's name for the runtime. */
export function replaceAssets(
  code: string,
  expression: (asset: Asset, runtime: string) => string,
): string {
  return code.replace(
    ASSET,
    (...match) => expression(assetOf(match), match[1]),
  );
}

function assetOf(match: readonly string[]): Asset {
  const [id, specifier, kind] = match.slice(2, 5).map((it) => JSON.parse(it));
  return { id, specifier, kind };
}

/** The text of a template literal as codegen/constants.ts writes one. */
function unescape(literal: string): string {
  return literal.replace(
    /\\(?:\r?\n|u(\w{4})|(.))/g,
    (_, code, char = "") =>
      code
        ? String.fromCharCode(parseInt(code, 16))
        : char === "n"
        ? "\n"
        : char,
  );
}
