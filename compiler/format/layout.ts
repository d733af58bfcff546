/** Chooses line breaks, looking no further ahead than one line. @module */
import { eastAsianWidth } from "get-east-asian-width";
import { type Doc, isTall, type Line } from "./doc.ts";

const WIDTH = 80;
const INDENT = 2;

/** A list that is being written. */
interface Frame {
  docs: readonly Doc[];
  next: number;
  indent: number;
  flat: boolean;
  /** The line on which the latest item began. */
  itemLine: number;
}

/** The text of a document, which ends with a line break unless it is empty. */
export function layOut(doc: Doc): string {
  const page = new Page();
  const stack: Frame[] = [];
  const enter = (doc: Doc, indent: number, flat: boolean) => {
    const docs = Array.isArray(doc) ? doc : [doc];
    stack.push({ docs, next: 0, indent, flat, itemLine: page.line });
  };
  const fits = (doc: Doc, flat: boolean, skip = 0) =>
    !(flat && isTall(doc)) &&
    new Ruler(WIDTH - page.column).fits(doc, flat, stack, skip);
  const isBroken = ({ when }: Line, frame: Frame, afterTall: boolean) =>
    when === "always" || !frame.flat &&
      (when === "group" || afterTall ||
        !fits([" ", frame.docs[frame.next]], true, 1));

  enter(doc, 0, false);
  for (let frame; (frame = stack.at(-1));) {
    const item = frame.docs.at(frame.next++);
    const { indent, flat } = frame;
    const afterTall = frame.itemLine < page.line;
    frame.itemLine = page.line;
    if (item === undefined) stack.pop();
    else if (typeof item === "string") page.write(item);
    else if (!("kind" in item)) enter(item, indent, flat);
    else if (item.kind === "line-suffix") page.write(item.text);
    else if (item.kind === "line") {
      if (isBroken(item, frame, afterTall)) page.break(item.breaks, indent);
      else page.write(item.flat);
    } else if (item.kind === "choice") {
      const first = flat || fits(item.first, false);
      enter(first ? item.first : item.second, indent, flat);
    } else if (item.kind === "group") {
      enter(item.content, indent, !item.tall && (flat || fits(item, true)));
    } else if (item.kind === "indent") {
      enter(item.content, indent + INDENT, flat);
    } else if (item.kind === "flat") enter(item.content, indent, true);
    else if (item.kind === "firm" || !flat) enter(item.content, indent, flat);
  }
  return page.finish();
}

/** The output. Spaces and line breaks wait, so that none is left dangling. */
class Page {
  line = 0;
  column = 0;
  #parts: string[] = [];
  #breaks = 0;
  #spaces = 0;

  write(text: string): void {
    if (text === "" || (text === " " && this.#breaks > 0)) return;
    if (text === " ") {
      this.#spaces++;
      this.column++;
      return;
    }
    this.#parts.push("\n".repeat(this.#breaks), " ".repeat(this.#spaces), text);
    this.#breaks = this.#spaces = 0;
    const lastLine = text.lastIndexOf("\n") + 1;
    if (lastLine > 0) this.line++;
    this.column = (lastLine ? 0 : this.column) + widthOf(text.slice(lastLine));
  }

  break(breaks: number, indent: number): void {
    if (this.#parts.length === 0) return;
    this.#breaks = Math.max(this.#breaks, breaks);
    this.column = this.#spaces = indent;
    this.line++;
  }

  finish(): string {
    return this.#parts.length > 0 ? `${this.#parts.join("")}\n` : "";
  }
}

/** Measures up to the first place at which the line can end. */
class Ruler {
  constructor(private room: number) {}

  /** `skip` is how many of the innermost frame's items `doc` stands for. */
  fits(doc: Doc, flat: boolean, rest: readonly Frame[], skip: number): boolean {
    let verdict = this.#measure(doc, flat);
    for (let i = rest.length - 1; verdict === undefined && i >= 0; i--) {
      const { docs, next, flat } = rest[i];
      verdict = this.#list(docs, next + skip, flat);
      skip = 0;
    }
    return verdict ?? true;
  }

  #list(docs: readonly Doc[], from: number, flat: boolean) {
    for (let i = from; i < docs.length; i++) {
      const verdict = this.#measure(docs[i], flat);
      if (verdict !== undefined) return verdict;
    }
  }

  /** Gives nothing while the line goes on and there is room. */
  #measure(doc: Doc, flat: boolean): boolean | undefined {
    if (typeof doc === "string") return this.#text(doc);
    if (!("kind" in doc)) return this.#list(doc, 0, flat);
    switch (doc.kind) {
      case "line-suffix":
        return true;
      case "line":
        return flat && doc.when !== "always" ? this.#text(doc.flat) : true;
      case "choice":
        return this.#measure(flat ? doc.first : doc.second, flat);
      case "if-broken":
        return flat ? undefined : this.#measure(doc.content, flat);
      case "firm":
        return this.#measure(doc.content, flat || !doc.tall);
      default:
        return this.#measure(doc.content, flat || doc.kind === "flat");
    }
  }

  #text(text: string): boolean | undefined {
    const [first, more] = text.slice(0, 8 * WIDTH).split("\n", 2);
    this.room -= widthOf(first);
    return this.room < 0 ? false : more === undefined ? undefined : true;
  }
}

function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let width = 0;
  for (const char of text.replace(/[\p{Mn}\p{Cf}]/gu, "")) {
    width += eastAsianWidth(char.codePointAt(0) ?? 0);
  }
  return width;
}
