// The form's inputs: which are shown, which has the focus, and what is said beside them.

const form = document.getElementById("wizard");
const INPUTS = "input:not([type=hidden]), select, textarea";
/** The head of an entry that gets its inputs when it is opened. */
const UNDRAWN = "summary[data-do]";

export const isUsable = (element) => !element.disabled && !element.closest("[hidden]");
export const inputsIn = (scope) => [...scope.querySelectorAll(INPUTS)].filter(isUsable);
export const stopsIn = (scope) => [...scope.querySelectorAll(`${INPUTS}, ${UNDRAWN}`)].filter(isUsable);
const byPath = (attribute, path) => [...form.querySelectorAll(`[${attribute}="${CSS.escape(path)}"]`)].filter(isUsable).pop();

/** The innermost thing on the page that a path leads through. */
function nearest(attribute, path) {
  for (const names = path.split("."); names.length; names.pop()) {
    const found = byPath(attribute, names.join(".")) ?? byPath(attribute, `${names.join(".")}.0`);
    if (found) return found;
  }
  return null;
}

/** `works.0.credits.2.names` and `works.1.credits.0.names` ask the same question. */
export const questionOf = (path) => path.replace(/\.\d+/g, "");

export function isOnPage(path) {
  const place = byPath("data-path", path);
  return Boolean(place && inputsIn(place).length);
}

export function focusPath(path) {
  const place = nearest("data-path", path);
  const target = place && (inputsIn(place)[0] ?? place.querySelector("button"));
  focus(target ?? document.querySelector("[data-opens]"));
}

export function scrollToPath(path) {
  const place = path && nearest("data-path", path);
  if (place) window.scrollBy(0, place.getBoundingClientRect().top - 80);
}

function focus(element) {
  const fold = element?.closest(".fold");
  if (fold) fold.open = true;
  element?.focus();
}

/** After a pick: the input that follows those of the heading. */
export function focusPastHeading(path) {
  const last = byPath("data-suggests", path);
  if (last) focusNext(last);
  else focusPath(path);
}

export function focusFirstInput() {
  focus(inputsIn(form)[0]);
}

/** As Tab does, so that typing replaces what the input holds. */
export function moveTo(element) {
  if (element.matches(UNDRAWN)) return element.click();
  focus(element);
  element.select?.();
}

/** The input after this one, skipping the buttons between; after the last, the way on. */
export function focusNext(input) {
  const stops = stopsIn(form);
  moveTo(stops[stops.indexOf(input) + 1] ?? document.getElementById("next"));
}

function passes([path, fallback, choices, negated]) {
  const input = document.getElementById(path) ?? document.getElementById(`${path}.0`);
  const typed = input?.type === "checkbox" ? input.checked : input?.value.trim();
  const value = input?.closest("[hidden]") ? "" : typed || fallback;
  return (choices.length ? choices.includes(value) : Boolean(value)) !== negated;
}

export function showWhatApplies() {
  // Twice, because an input may depend on one that comes after it.
  for (const element of [0, 1].flatMap(() => [...form.querySelectorAll("[data-when]")])) {
    element.hidden = !JSON.parse(element.dataset.when).some((clauses) => clauses.every(passes));
  }
  for (const button of form.querySelectorAll("[data-splits]")) {
    const surname = document.getElementById(`${button.dataset.splits}.surname`);
    button.hidden = !(surname && isUsable(surname));
  }
  for (const menu of form.querySelectorAll(".menu")) menu.hidden = !menu.querySelector("button:not([hidden])");
}

function findingLine({ severity, rule, message, actions }) {
  const line = Object.assign(document.createElement("p"), { className: `finding ${severity}`, textContent: message });
  line.dataset.rule = rule;
  for (const { label, url, do: action } of actions) {
    const control = Object.assign(document.createElement(url ? "a" : "button"), url ? { href: url, target: "_blank" } : { type: "button" });
    if (action) control.dataset.do = action;
    line.append(" ", Object.assign(control, { className: "remedy", textContent: label }));
  }
  return line;
}

/** Nothing new is said about the input that is still being typed in. */
export function showFindings(findings, beingTyped) {
  const wanted = Map.groupBy(findings, (finding) => nearest("data-findings", finding.path));
  for (const slot of form.querySelectorAll("[data-findings]")) {
    const input = document.getElementById(slot.dataset.findings);
    const isTyped = beingTyped && [beingTyped.id, beingTyped.dataset.suggests].includes(slot.dataset.findings);
    const own = (wanted.get(slot) ?? []).filter(({ message }) => !isTyped || slot.textContent.includes(message));
    const lines = own.map(findingLine);
    if (lines.length === slot.children.length && lines.every((line, at) => line.isEqualNode(slot.children[at]))) continue;
    slot.replaceChildren(...lines);
    input?.setAttribute("aria-invalid", own.some(({ severity }) => severity === "error"));
  }
}

/** Setting a text lays the page out again, even if it is the same. */
function update(element, property, text) {
  if (element[property] !== text) element[property] = text;
}

export function showProposals(proposals) {
  for (const input of form.querySelectorAll(INPUTS)) {
    if (input.options?.[0]?.value === "") update(input.options[0], "text", proposals[input.id] ?? "—");
    else if (!input.options) update(input, "placeholder", proposals[input.id] ?? "");
  }
}

export function showCaptions(captions) {
  for (const label of form.querySelectorAll("[data-caption]")) update(label, "textContent", captions[label.dataset.caption] || label.textContent);
}

/** Each press gives the surnames one more word, then starts again with none. */
export function moveSplit(path) {
  const [forename, surname] = ["forename", "surname"].map((part) => document.getElementById(`${path}.${part}`));
  const wordsOf = (input) => input.value.split(/\s+/).filter(Boolean);
  const words = [...wordsOf(forename), ...wordsOf(surname)];
  const given = wordsOf(forename).length;
  const split = given > 1 ? given - 1 : words.length > 1 && given === 1 ? words.length : words.length - given;
  forename.value = words.slice(0, split).join(" ");
  surname.value = words.slice(split).join(" ");
  surname.dispatchEvent(new Event("input", { bubbles: true }));
}
