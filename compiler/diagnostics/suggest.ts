import distance from "leven";

/** The candidate that `word` is most likely a misspelling of, if any is near. */
export function didYouMean(
  word: string,
  candidates: Iterable<string>,
): string | undefined {
  const plain = simplify(word);
  let best: string | undefined;
  let least = Math.max(1, Math.floor(plain.length / 3)) + 1;
  for (const candidate of candidates) {
    const other = simplify(candidate);
    if (candidate === word || Math.abs(other.length - plain.length) > least) {
      continue;
    }
    const edits = isSwap(plain, other) ? 1 : distance(plain, other);
    const tie = edits === least && best !== undefined && candidate < best;
    if ((edits < least || tie) && edits < plain.length) {
      best = candidate;
      least = edits;
    }
  }
  return best;
}

/** `user_name` and `userName` are as good as the same. */
function simplify(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, "");
}

/** Two neighbours typed in the wrong order are one slip, not two. */
function isSwap(a: string, b: string): boolean {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return i + 1 < a.length &&
    b === a.slice(0, i) + a[i + 1] + a[i] + a.slice(i + 2);
}
