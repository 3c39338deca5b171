// Type-ahead lists: of earlier answers, of terms, which the server reads the same way so that nobody waits, and of what the catalogue has.
import { choose, chosen, fold, followArrow, NO_MATCH, rank } from "./listbox.js";
import { bring, rememberedFor } from "./remembered.js";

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

/** What the browser can suggest without asking the catalogue, the likeliest first. `typed` is folded. */
export async function suggested(input, typed) {
  const [answers, terms] = await Promise.all([rememberedFor(input), input.dataset.terms ? termsFor(input) : []]);
  const fresh = terms.filter(([label]) => !answers.some((answer) => answer.label === label));
  const found = [...answers, ...fresh.map((names) => ({ label: names[0], names }))]
    .map((suggestion) => [rank(suggestion.names ?? [suggestion.label], typed), suggestion])
    .filter(([place]) => place < NO_MATCH);
  return found.sort((a, b) => a[0] - b[0]).slice(0, SHOWN).map(([, suggestion]) => suggestion);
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

/** `isAskedFor` is true when ↓ opened the list, which then also chooses its first line. */
async function open(input, typed, isAskedFor = false) {
  const asked = (latest = {});
  const isLatest = () => asked === latest && document.activeElement === input;
  listboxOf(input).ariaBusy = true;
  const terms = await suggested(input, typed);
  if (isLatest() && (input.dataset.terms || "remembered" in input.dataset)) show(input, terms, typed);
  // Not over an answer, which a stray arrow would replace.
  if (isLatest() && isAskedFor && !input.value) choose(input, listboxOf(input).firstElementChild);
  const established = await fromCatalogue(input, isLatest);
  if (!isLatest()) return;
  listboxOf(input).ariaBusy = null;
  // A list is not changed under someone who is already moving through it.
  if (!input.dataset.suggests || chosen(input)) return;
  show(input, [...established, ...terms.filter((term) => !established.some(({ label }) => label === term.label))], typed);
}

function show(input, suggestions, typed) {
  const options = suggestions.slice(0, SHOWN).map(({ label, detail, brings, do: action }, at) => {
    const option = Object.assign(document.createElement("li"), { id: `${input.id}-option-${at}`, role: "option", textContent: label });
    if (brings) option.dataset.brings = JSON.stringify(brings);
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
  Object.assign(listboxOf(input), { hidden: true, ariaBusy: null });
  input.setAttribute("aria-expanded", false);
  if (option?.dataset.picks) {
    input.dispatchEvent(new CustomEvent("picked", { bubbles: true, detail: option.dataset.picks }));
  } else if (option) {
    input.value = option.firstChild.textContent;
    bring(JSON.parse(option.dataset.brings ?? "{}"));
    input.dispatchEvent(new Event("change", { bubbles: true }));
  }
}

function onInput(type, listener) {
  document.addEventListener(type, (event) => event.target.matches?.(".control [role=combobox]") && listener(event, event.target), true);
}

onInput("focus", (_event, input) => suggested(input, ""));
onInput("input", (_event, input) => {
  choose(input, null);
  open(input, fold(input.value));
});
onInput("click", (_event, input) => input.dataset.terms && open(input, ""));
onInput("blur", (_event, input) => close(input, chosen(input)));
onInput("keydown", (event, input) => {
  const listbox = listboxOf(input);
  if (listbox.hidden) {
    if (event.key === "ArrowDown" && !event.shiftKey) open(input, "", true);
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
