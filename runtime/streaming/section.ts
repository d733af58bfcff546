import { END, type Mark } from "../core/marks.ts";
import {
  canSwap,
  type Place,
  placeAfter,
  placeholderEnd,
  placeholderStart,
} from "./swap.ts";
import { decode } from "../core/utf8.ts";
import type { Wait } from "./wait.ts";

/** Output that is sent. */
const SHOWN = 0;
/** Output outside the wanted fragments, which may still lead to one. */
const OUTSIDE = 1;
/** A placeholder that is not used. */
const UNUSED = 2;

/** Finds the place of each wait, but only once a placeholder makes it matter. */
function locator(owner: Wait, output: Uint8Array<ArrayBuffer>, marks: Mark[]) {
  let places: Place[] | undefined;
  const locate = () => {
    let place = owner.place();
    let from = 0;
    return marks.map(({ at, what }) => {
      if (typeof what !== "object") return place;
      place = placeAfter(place, decode(output.subarray(from, at)));
      from = at;
      return place;
    });
  };
  return (index: number) => () => (places ??= locate())[index]!;
}

/**
 * Cuts what one writer wrote at its marks, and gives `owner` the parts to send.
 * Returns the new waits that should start.
 */
export function addSection(
  owner: Wait,
  output: Uint8Array<ArrayBuffer>,
  marks: Mark[],
): Wait[] {
  const { render } = owner;
  const placeOf = locator(owner, output, marks);
  const starting: Wait[] = [];
  const blocks: [outerMode: number, placeholderOf?: Wait][] = [];
  let mode = owner.outside ? OUTSIDE : SHOWN;
  let from = 0;
  const reach = (at: number) => {
    if (mode === SHOWN && at > from) owner.add(output.subarray(from, at));
    from = at;
  };

  marks.forEach(({ at, what }, index) => {
    reach(at);
    if (typeof what === "string") {
      blocks.push([mode]);
      if (mode !== UNUSED && render.selection!.meet(what)) mode = SHOWN;
    } else if (typeof what === "object") {
      const hasPlaceholder = render.streams && what.pending;
      const place = placeOf(index);
      const deferred = !!hasPlaceholder && mode === SHOWN && canSwap(place());
      const wait = owner.child(what, place, mode === OUTSIDE, deferred);
      if (mode === UNUSED) wait.cancel();
      else if (mode === SHOWN || render.selection!.admit(wait)) {
        starting.push(wait);
      }
      owner.add(deferred ? placeholderStart(wait.id) : wait);
      if (hasPlaceholder) blocks.push(deferred ? [mode, wait] : [mode]);
      if (hasPlaceholder && !deferred) mode = UNUSED;
    } else if (what === END) {
      const [outerMode, wait] = blocks.pop()!;
      mode = outerMode;
      if (wait) {
        owner.add(placeholderEnd(wait.id));
        owner.add(wait);
      }
    } else if (mode === SHOWN) owner.add(what);
  });
  reach(output.length);
  return starting;
}
