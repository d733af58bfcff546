/**
 * The usual spread: one, at the end of its tag. The element's own attributes are
 * then written as on any element, each after asking whether the spread replaces it.
 *
 * @module
 */
import {
  type Attribute,
  AttributeList,
  attributesOf,
  type AttributeTable,
  type ClassValue,
  type TextValue,
} from "../guards/mod.ts";
import { cached as importedCached, staticText } from "./call_sites.ts";
import type { Writer } from "./writer.ts";

// V8 folds a module's own constants into its code, but not imported ones.
const cached = importedCached;

/** The attributes of a spread, sorted by what they do to the element's own. */
export class LastSpread {
  /** The class names to add to the element's own. */
  classes: ClassValue = undefined;
  /** The new attributes, each followed by its value. */
  #added: unknown[] | undefined;
  /** The same for those that replace one of the element's own. */
  #replacing: unknown[] | undefined;

  /** @internal */
  add(attribute: Attribute, value: unknown, replaces: boolean): void {
    if (replaces && attribute.key === "class") {
      this.classes = value as ClassValue;
    } else if (replaces) (this.#replacing ??= []).push(attribute, value);
    else if (this.#added === undefined) this.#added = [attribute, value];
    else this.#added.push(attribute, value);
  }

  /** Whether the element's own attribute stays. If not, this writes what replaces it. */
  keeps(w: Writer, name: string): boolean {
    const items = this.#replacing;
    if (items === undefined) return true;
    const i = items.findIndex((item, i) =>
      i % 2 === 0 && (item as Attribute).key === name
    );
    if (i >= 0) w.attribute(items[i] as Attribute, items[i + 1] as TextValue);
    return i < 0;
  }

  /** Writes the attributes that the element did not have. */
  write(w: Writer): void {
    const items = this.#added;
    if (items === undefined) return;
    for (let i = 0; i < items.length; i += 2) {
      w.attribute(items[i] as Attribute, items[i + 1] as TextValue);
    }
  }
}

interface Site {
  table: AttributeTable;
  /** The element's own attributes, in lower case. */
  own: string[];
  /** The declared props, where the spread is all the props and stands for the rest. */
  except: string[];
  /** What has been worked out for each name so far. `attribute` is absent for one that is left out. */
  known: {
    name: string;
    attribute: Attribute | undefined;
    replaces: boolean;
  }[];
}

function readSite({ raw }: TemplateStringsArray): Site {
  const [, own = "", except = "", tag = ""] =
    /^(?: over\((.*?)\))?(?: except\((.*?)\))? on (.*)$/.exec(
      staticText(raw[1]!),
    )!;
  return {
    table: attributesOf(tag),
    own: own.split(","),
    except: ["children", ...except.match(/[^,]+/g) ?? []],
    known: [],
  };
}

/** Works out a new name, unless it could repeat another in a different letter case. */
function learn({ table, own, except, known }: Site, name: string): boolean {
  const isLeftOut = except.includes(name);
  // Names may come from users, so the list must stay short.
  if (known.length > 31 || (!isLeftOut && name !== name.toLowerCase())) {
    return false;
  }
  const attribute = isLeftOut ? undefined : table.get(name);
  known.push({ name, attribute, replaces: own.includes(name) });
  return true;
}

function readInFull({ table, own, except }: Site, object: unknown): LastSpread {
  const spread = new LastSpread();
  const list = new AttributeList(table);
  list.spread(object, except);
  for (const [key, [attribute, value]] of list.items) {
    const replaces = own.includes(key);
    spread.add(replaces ? table.get(key) : attribute, value, replaces);
  }
  return spread;
}

/**
 * Reads `` lastSpread`${attrs} over(type,class) except(tone) on button` ``, for
 * `<button type="…" class="…" {...attrs}>` in a component that declares `tone`.
 */
export function lastSpread(
  strings: TemplateStringsArray,
  object: object | null | undefined | false,
): LastSpread {
  const site = cached(strings, readSite);
  if (!object || object.constructor !== Object) return readInFull(site, object);
  const spread = new LastSpread();
  const { known } = site;
  for (const name in object) {
    if (!Object.prototype.hasOwnProperty.call(object, name)) continue;
    let i = 0;
    while (i < known.length && known[i]!.name !== name) i++;
    if (i === known.length && !learn(site, name)) {
      return readInFull(site, object);
    }
    const { attribute, replaces } = known[i]!;
    if (attribute !== undefined) {
      spread.add(attribute, object[name as keyof object], replaces);
    }
  }
  return spread;
}
