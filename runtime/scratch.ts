/**
 * The buffer that byte writers take turns with. Allocating a large one for each
 * page costs more than writing the page.
 */

/** Memory to write to, as a DataView because that moves whole words. */
export type Scratch = DataView<ArrayBuffer>;

const FIRST_SIZE = 1 << 14;
const MOST_KEPT = 1 << 20;

let spare: Scratch | undefined;
let large: WeakRef<Scratch> | undefined;

export function allocate(size: number): Scratch {
  return new DataView(new ArrayBuffer(size));
}

/** A buffer that nobody else has, not even a render that is still going on. */
export function borrow(): Scratch {
  const scratch = spare ?? large?.deref() ?? allocate(FIRST_SIZE);
  spare = large = undefined;
  return scratch;
}

/** Offers `scratch` to the next render. A huge one may be collected first. */
export function giveBack(scratch: Scratch): void {
  spare = scratch.byteLength > MOST_KEPT ? undefined : scratch;
  // Workers with an older compatibility date have no WeakRef.
  if (!spare && globalThis.WeakRef) large = new WeakRef(scratch);
}
