// What the type-ahead inputs and "Add…" share: matching text, and moving through options.

export const fold = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().trim();

const wordsOf = (text) => text.split(/[\s(,«“-]+/).filter(Boolean);
export const NO_MATCH = 3;

/** Lower is better: a whole name, its beginning, the beginnings of any of its words. `typed` is folded. */
export function rank(names, typed) {
  const folded = names.map(fold);
  if (folded.includes(typed)) return 0;
  if (folded.some((name) => name.startsWith(typed))) return 1;
  const hasAll = (words) => wordsOf(typed).every((start) => words.some((word) => word.startsWith(start)));
  return folded.map(wordsOf).some(hasAll) ? 2 : NO_MATCH;
}

export function choose(input, option) {
  for (const other of document.getElementById(input.getAttribute("aria-controls")).children) {
    other.setAttribute("aria-selected", other === option);
  }
  if (option) input.setAttribute("aria-activedescendant", option.id);
  else input.removeAttribute("aria-activedescendant");
  option?.scrollIntoView({ block: "nearest" });
}

export const chosen = (input) => document.getElementById(input.getAttribute("aria-activedescendant"));

/** Follow an arrow key, and say whether it was one. */
export function followArrow(event, options) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || event.shiftKey) return false;
  event.preventDefault();
  const at = options.indexOf(chosen(event.target));
  choose(event.target, options.at(at < 0 && step < 0 ? -1 : (at + step) % options.length));
  return true;
}
