/** Turns one writer's output and marks into the parts that a wait sends. @module */
import { END, type Mark, type OpenElements } from "../output/mod.ts";
import { decode, type Piece, slice } from "../core/mod.ts";
import type { Wait } from "./wait.ts";

/** Output that is sent. */
const SHOWN = 0;
/** Output outside the wanted fragments, which may still lead to one. */
const OUTSIDE = 1;
/** A placeholder that is not used. */
const UNUSED = 2;

/** Finds the elements around each wait, but only once a placeholder makes it matter. */
function locator(owner: Wait, output: Piece, marks: Mark[]) {
  let all: OpenElements[] | undefined;
  const locate = () => {
    let ancestors = owner.ancestors();
    let from = 0;
    return marks.map(({ at, what }) => {
      if (typeof what !== "object" || "open" in what) return ancestors;
      ancestors = owner.render.swaps!.openAfter(
        ancestors,
        decode(slice(output, from, at)),
      );
      from = at;
      return ancestors;
    });
  };
  return (index: number) => () => (all ??= locate())[index]!;
}

/**
 * Cuts what one writer wrote at its marks, and gives `owner` the parts to send.
 * Returns the new waits that should start.
 */
export function addSection(
  owner: Wait,
  output: Piece,
  marks: Mark[],
): Wait[] {
  const { render } = owner;
  const ancestorsOf = locator(owner, output, marks);
  const starting: Wait[] = [];
  const blocks: [outerMode: number, placeholderOf?: Wait][] = [];
  let mode = owner.outside ? OUTSIDE : SHOWN;
  let from = 0;
  const reach = (at: number) => {
    if (mode === SHOWN && at > from) owner.add(slice(output, from, at));
    from = at;
  };

  marks.forEach(({ at, what }, index) => {
    reach(at);
    if (typeof what === "string") {
      blocks.push([mode]);
      if (mode !== UNUSED && render.selection!.meet(what)) mode = SHOWN;
    } else if (typeof what === "object" && "open" in what) {
      if (mode === OUTSIDE ? !what.wrapsFragments : mode !== SHOWN) return;
      render.expect(what);
      owner.add(what);
    } else if (typeof what === "object") {
      const hasPlaceholder = render.streams && what.pending;
      const ancestors = ancestorsOf(index);
      const swaps = hasPlaceholder && (render.swaps ??= what.placeholders);
      const deferred = !!swaps && mode === SHOWN &&
        !what.inherited.regions && swaps.canSwap(ancestors());
      const wait = owner.child(what, ancestors, mode === OUTSIDE, deferred);
      if (mode === UNUSED) wait.cancel();
      else if (mode === SHOWN || render.selection!.admit(wait)) {
        starting.push(wait);
      }
      owner.add(deferred ? `<!--ruitl:${wait.id}-->` : wait);
      if (hasPlaceholder) blocks.push(deferred ? [mode, wait] : [mode]);
      if (hasPlaceholder && !deferred) mode = UNUSED;
    } else if (what === END) {
      const [outerMode, wait] = blocks.pop()!;
      mode = outerMode;
      if (wait) {
        owner.add(`<!--/ruitl:${wait.id}-->`);
        owner.add(wait);
      }
    } else if (mode === SHOWN) owner.add(what);
  });
  reach(output.length);
  return starting;
}
