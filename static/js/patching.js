// A save changes a few lines of the live record. Leaving the others in place spares the browser laying them out again.

const HOLDS_LINES = ".card, .marc, .marc > tbody";

/** Give `shown` the children of `wanted`, keeping those that it has already. */
export function patch(shown, wanted) {
  const waiting = [...shown.children];
  for (const line of [...wanted.children]) {
    const holdsLines = line.matches(HOLDS_LINES);
    const at = waiting.findIndex((old) => (holdsLines ? old.cloneNode().isEqualNode(line.cloneNode()) : old.isEqualNode(line)));
    if (at < 0) {
      shown.insertBefore(line, waiting[0] ?? null);
      continue;
    }
    for (const outdated of waiting.splice(0, at)) outdated.remove();
    const kept = waiting.shift();
    if (holdsLines) patch(kept, line);
  }
  for (const outdated of waiting) outdated.remove();
}
