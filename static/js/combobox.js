// Type-ahead lists: of terms, which the server reads the same way so that nobody waits, and of what the catalogue has.
import { choose, chosen, fold, followArrow } from "./listbox.js";

const SHOWN = 8;
const SHORTEST = 2;
const PAUSE_MS = 120;
const lists = new Map();
let latest = null;

const listboxOf = (input) => document.getElementById(input.getAttribute("aria-controls"));

function termsFor(input) {
  const url = input.dataset.terms;
  if (!lists.has(url)) {
    const forget = () => lists.delete(url) && [];
    lists.set(url, fetch(url).then((reply) => reply.json()).catch(forget));
  }
  return lists.get(url);
}

/** Lower is better: the whole name, its beginning, the beginning of a later word. */
function rank(names, typed) {
  const folded = names.map(fold);
  if (folded.includes(typed)) return 0;
  if (folded.some((name) => name.startsWith(typed))) return 1;
  return folded.some((name) => name.split(/[\s(,-]+/).some((word) => word.startsWith(typed))) ? 2 : 3;
}

async function fromTerms(input, typed) {
  const terms = input.dataset.terms ? await termsFor(input) : [];
  const found = terms.map((names) => [rank(names, typed), names[0]]).filter(([place]) => place < 3);
  return found.sort((a, b) => a[0] - b[0]).map(([, label]) => ({ label }));
}

/** A name is sought by all its inputs at once, after a pause in the typing. */
async function fromCatalogue(input, isLatest) {
  const path = input.dataset.suggests;
  if (!path || input.value.trim().length < SHORTEST) return [];
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  if (!isLatest()) return [];
  const fellows = [...input.form.querySelectorAll(`[data-suggests="${path}"]`)].filter((other) => !other.closest("[hidden]"));
  const query = new URLSearchParams({ q: fellows.map((other) => other.value).join(" ") });
  const url = `${input.form.dataset.suggestions.replace("PATH", path)}?${query}`;
  return fetch(url).then((reply) => reply.json()).catch(() => []);
}

async function open(input, typed) {
  const asked = (latest = {});
  const isLatest = () => asked === latest && document.activeElement === input;
  const terms = await fromTerms(input, typed);
  if (isLatest() && input.dataset.terms) show(input, terms, typed);
  const established = await fromCatalogue(input, isLatest);
  // A list is not changed under someone who is already moving through it.
  if (!isLatest() || !input.dataset.suggests || chosen(input)) return;
  show(input, [...established, ...terms.filter((term) => !established.some(({ label }) => label === term.label))], typed);
}

function show(input, suggestions, typed) {
  const options = suggestions.slice(0, SHOWN).map(({ label, detail, do: action }, at) => {
    const option = Object.assign(document.createElement("li"), { id: `${input.id}-option-${at}`, role: "option", textContent: label });
    if (action) option.dataset.picks = action;
    if (detail) option.append(" ", Object.assign(document.createElement("small"), { textContent: detail }));
    return option;
  });
  const listbox = listboxOf(input);
  listbox.replaceChildren(...options);
  listbox.hidden = !options.length;
  listbox.scrollIntoView({ block: "nearest" });
  input.setAttribute("aria-expanded", options.length > 0);
  // Where any text will do, a suggestion is taken only when it is picked.
  choose(input, typed && !("anyText" in input.dataset) ? options[0] : null);
}

function close(input, option) {
  latest = null;
  choose(input, null);
  listboxOf(input).hidden = true;
  input.setAttribute("aria-expanded", false);
  if (option?.dataset.picks) {
    input.dispatchEvent(new CustomEvent("picked", { bubbles: true, detail: option.dataset.picks }));
  } else if (option) {
    input.value = option.textContent;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  }
}

function onInput(type, listener) {
  document.addEventListener(type, (event) => event.target.matches?.(".control [role=combobox]") && listener(event, event.target), true);
}

onInput("focus", (_event, input) => input.dataset.terms && termsFor(input));
onInput("input", (_event, input) => {
  choose(input, null);
  open(input, fold(input.value));
});
onInput("click", (_event, input) => input.dataset.terms && open(input, ""));
onInput("blur", (_event, input) => close(input, chosen(input)));
onInput("keydown", (event, input) => {
  const listbox = listboxOf(input);
  if (listbox.hidden) {
    if (event.key === "ArrowDown") open(input, "");
  } else if (!followArrow(event, [...listbox.children])) {
    // A pick places the focus itself, once the server has filled the entry in.
    if (["Enter", "Tab"].includes(event.key) && chosen(input)?.dataset.picks) {
      event.preventDefault();
      event.stopPropagation();
      close(input, chosen(input));
    }
    if (event.key === "Enter") close(input, chosen(input));
    if (event.key === "Escape") close(input);
  }
});
document.addEventListener("mousedown", (event) => {
  const option = event.target.closest(".control [role=option]");
  if (!option) return;
  event.preventDefault();
  close(option.closest(".control").querySelector("input"), option);
});
