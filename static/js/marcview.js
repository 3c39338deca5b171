// The MARC view's page. The text is read and checked on the server; this handles the caret and when to ask.
import { afterEachSave, isSaved, save, saveSoon } from "./saving.js";
import "./marc-help.js";

const POLICY_PAUSE_MS = 1000;
const text = document.getElementById("text");
const lines = document.getElementById("lines");
const findings = document.getElementById("findings");
const state = () => JSON.parse(document.querySelector("#state script").textContent);

let policyTimer = null;
let checking = null;

/** A copy of the text lies under it, to give it its height, its line numbers and its marks. */
function drawLines() {
  const typed = text.value.split("\n");
  while (lines.children.length > typed.length) lines.lastChild.remove();
  typed.forEach((line, at) => {
    const drawn = lines.children[at] ?? lines.appendChild(document.createElement("div"));
    if (drawn.textContent !== line) drawn.replaceChildren(...line.split(/(\$.)/u).map(marked));
  });
}

/** Every second piece of a line is a subfield's code. */
const marked = (piece, at) => (at % 2 ? Object.assign(document.createElement("span"), { textContent: piece }) : piece);

async function checkPolicy() {
  forgetPolicy();
  const { signal } = (checking = new AbortController());
  const response = await fetch(findings.dataset.address, { signal, redirect: "manual" }).catch(() => null);
  const html = response?.ok && (await response.text().catch(() => null));
  if (!html || signal.aborted) return;
  keepFocus();
  findings.innerHTML = html;
  markLines();
}

function forgetPolicy() {
  clearTimeout(policyTimer);
  checking?.abort();
}

/** New findings must not drop the focus of someone who is reading the old ones. */
function keepFocus() {
  if (findings.contains(document.activeElement)) findings.focus();
}

function markLines() {
  for (const line of lines.querySelectorAll("[class]")) line.removeAttribute("class");
  for (const place of findings.querySelectorAll("[data-do^='at:']:not(.accepted *, [inert] *)")) {
    lines.children[lineOf(place) - 1]?.classList.add(place.closest(".error") ? "error" : "warning");
  }
}

const lineOf = (place) => Number(place.dataset.do.slice("at:".length));

function goTo(place) {
  const typed = text.value.split("\n");
  const at = Math.min(lineOf(place), typed.length) - 1;
  const start = typed.slice(0, at).reduce((sum, line) => sum + line.length + 1, 0);
  const caret = start + columnOf(place.textContent, typed[at]);
  text.focus({ preventScroll: true });
  text.setSelectionRange(caret, caret);
  lines.children[at].scrollIntoView({ block: "nearest" });
}

/** A place is written `245 $a`, `245 ind2` or `008/07-10`. */
function columnOf(place, line) {
  const [, code, indicator, position] = place.match(/ (\$.)$| ind(\d)$|\/(\d+)/) ?? [];
  const data = line.match(/^=?\w*\s*/)[0].length;
  if (code && line.includes(code)) return line.indexOf(code) + code.length;
  return Math.min(data + Number(position ?? (indicator ?? 1) - 1), line.length);
}

/** Only what differs is replaced, and as if it were typed, so that Ctrl+Z takes it back. */
function replaceText(wanted) {
  const held = text.value;
  const shorter = Math.min(held.length, wanted.length);
  let start = 0;
  let end = 0;
  while (start < shorter && held[start] === wanted[start]) start += 1;
  while (end < shorter - start && held.at(-1 - end) === wanted.at(-1 - end)) end += 1;
  const inserted = wanted.slice(start, wanted.length - end);
  text.focus({ preventScroll: true });
  text.setSelectionRange(start, held.length - end);
  if (held !== wanted) document.execCommand(inserted ? "insertText" : "delete", false, inserted);
  if (text.value === wanted) return;
  text.value = wanted;
  text.dispatchEvent(new Event("input"));
}

async function act(control) {
  const { do: action, asks } = control.dataset;
  if (action.startsWith("at:")) return goTo(control);
  if (text.readOnly || (asks && !window.confirm(asks))) return;
  // The reply is about the text as it is now.
  text.readOnly = true;
  const saved = await save({ do: action });
  text.readOnly = false;
  const unreadable = document.querySelector("#unreadable [data-do]");
  if (saved && state().fixed) replaceText(state().fixed);
  else if (saved && action === "back" && unreadable) goTo(unreadable);
}

afterEachSave((asked) => {
  document.getElementsByName("version")[0].value = state().version;
  // What the policy said stays in sight, dimmed, until it has been checked again.
  document.getElementById("of-policy").inert = true;
  markLines();
  forgetPolicy();
  if (isSaved()) policyTimer = setTimeout(checkPolicy, asked.do ? 0 : POLICY_PAUSE_MS);
});
findings.addEventListener("htmx:oobBeforeSwap", keepFocus);

text.addEventListener("input", () => {
  forgetPolicy();
  drawLines();
  saveSoon();
});
// Typing at its foot scrolls the textarea before the copy has made room.
text.addEventListener("scroll", () => (text.scrollTop = 0));
document.addEventListener("click", ({ target }) => {
  const control = target.closest("[data-do]");
  if (control) act(control);
});

drawLines();
markLines();
checkPolicy();
