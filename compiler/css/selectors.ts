/** Limits a selector to the elements that have a component's attribute. @module */
import parser, {
  type Node,
  type Pseudo,
  type Selector,
} from "postcss-selector-parser";
import { badCss, suspectCss } from "../diagnostics/mod.ts";
import type { ScopedCss } from "../syntax/mod.ts";

function isGlobal(node: Node): boolean {
  return node.type === "pseudo" && node.value === ":global";
}

/** Where a selector stands. */
interface Place {
  /** Its offset in the template. */
  start: number;
  /** The attribute that the component's elements have. */
  attribute: string;
  /** Whether `:scope` means the style's parent, which may be another component's. */
  inParentScope: boolean;
}

/** How Vue and Angular reach into another component. */
const DEEP =
  /^(::?(deep|slotted)|::(v-(deep|slotted|global)|ng-deep)|>>>|\/deep\/)$/;

/** The message and the help for another tool's syntax, which a browser would drop. */
function foreignSyntax(node: Node): [string, string] | undefined {
  const { type, value = "" } = node;
  // `::slotted()` is the browser's own.
  if (type !== "string" && DEEP.test(value) && value !== "::slotted") {
    return [
      `\`${value}\` is not CSS, so a browser drops this rule`,
      "to reach into another component, write `:global(…)`",
    ];
  }
  const next = node.next();
  if (type === "nesting" && next?.type === "tag") {
    return [
      `CSS does not join \`&\` and \`${next.value}\` into one name, as Sass does`,
      "write the whole name in a rule of its own",
    ];
  }
}

/** Whether a compound selector is left as it is. */
function isUnscoped(compound: Node[], { inParentScope }: Place): boolean {
  return isGlobal(compound[0]) ||
    compound.every(({ type }) => type === "pseudo") &&
      compound.some(isGlobal) ||
    compound.some(({ type, value = "" }) =>
      // `&` is scoped already, and a view transition belongs to the page's root.
      type === "nesting" || type === "pseudo" &&
        (/^::view-transition/i.test(value) ||
          inParentScope && value === ":scope")
    );
}

/** The tag that a compound asks for, counting `:where(html)` and `:is(html, body)`. */
function tagOf(compound: Node[]): string | undefined {
  for (const node of compound) {
    if (node.type === "tag") return node.value;
    if (node.type !== "pseudo" || !/^:(is|where)$/.test(node.value)) continue;
    const tags = node.nodes.map(({ last }) => `${last}`);
    if (tags.every((tag) => /^(html|body)$/.test(tag))) return tags.at(-1);
  }
}

/** Puts the selector of `:global(…)` in its place. */
function unwrap(pseudo: Pseudo): void {
  const [first, ...rest] = pseudo.first.nodes;
  const follows = (pseudo.prev()?.type ?? "combinator") !== "combinator";
  // A tag can only start a compound, so `.b:global(div)` becomes `.b:is(div)`.
  const isLateTag = follows && /^(tag|universal)$/.test(first.type);
  pseudo.replaceWith(
    isLateTag ? parser.pseudo({ value: `:is(${first})` }) : first,
    ...rest,
  );
}

function compoundsOf(selector: Selector): Node[][] {
  const compounds: Node[][] = [[]];
  for (const node of selector.nodes) {
    if (node.type === "combinator") compounds.push([]);
    else if (node.type !== "comment") {
      compounds[compounds.length - 1].push(node);
    }
  }
  return compounds.filter((compound) => compound.length > 0);
}

/**
 * Adds `:where([attribute])`, which has no specificity, to each compound selector.
 * One that starts with `:global(…)` opts out.
 */
export function scopeSelector(
  source: string,
  place: Place,
  { compounds, diagnostics }: ScopedCss,
): string {
  const { start, attribute } = place;
  const whole = { start, end: start + Math.max(source.length, 1) };
  const fail = (why: string, help: string) => {
    diagnostics.push(badCss(whole, why, help));
    return source;
  };
  let root;
  try {
    root = parser().astSync(source, { lossless: false });
  } catch {
    return fail(
      "this is not a valid selector",
      "check its brackets and colons",
    );
  }
  if (
    /,\s*$/.test(source) ||
    root.nodes.some(({ nodes }) =>
      nodes.length === 0 || nodes.at(-1)?.type === "combinator"
    )
  ) {
    return fail(
      "this selector is not finished",
      "remove the last comma or combinator",
    );
  }

  root.walk((node) => {
    const wording = foreignSyntax(node);
    if (wording) diagnostics.push(suspectCss(whole, ...wording));
  });

  for (const selector of root.nodes) {
    for (const compound of compoundsOf(selector)) {
      if (isUnscoped(compound, place)) continue;
      const values = (kind: string) =>
        compound.flatMap(({ type, value = "" }) => type === kind ? value : []);
      const last = compound[compound.length - 1];
      compounds.push({
        start: start + compound[0].sourceIndex,
        end: Math.min(
          start + last.sourceIndex + `${last}`.trim().length,
          whole.end,
        ),
        tag: tagOf(compound),
        classes: values("class"),
        ids: values("id"),
      });
      const where = parser.pseudo({ value: `:where([${attribute}])` });
      const pseudo = compound.find(({ type }) => type === "pseudo");
      if (pseudo) selector.insertBefore(pseudo as Selector["first"], where);
      else selector.insertAfter(last as Selector["first"], where);
    }
  }

  root.walkPseudos((pseudo) => {
    if (!isGlobal(pseudo)) return;
    if (pseudo.nodes.length === 0 || pseudo.first.nodes.length === 0) {
      fail(
        "`:global` needs a selector in parentheses",
        "write `:global(.name)`",
      );
    } else if (pseudo.nodes.length > 1) pseudo.value = ":is";
    else unwrap(pseudo);
  });
  return root.toString();
}
