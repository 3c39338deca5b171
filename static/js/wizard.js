// The wizard's page. The record is made on the server; this handles keys, focus and when to save.
import "./combobox.js";
import "./file-drop.js";
import "./findings.js";
import "./jumping.js";
import "./key-sheet.js";
import "./offers.js";
import * as inputs from "./inputs.js";
import { patch } from "./patching.js";
import { afterEachSave, isSaved, save, saveSoon } from "./saving.js";
import * as typedAhead from "./typed-ahead.js";

const form = document.getElementById("wizard");
const why = document.getElementById("why");
const preview = document.getElementById("preview");
const state = () => JSON.parse(document.querySelector("#state script").textContent);

let beingTyped = null;
let explained = "";

function refresh() {
  const { version, findings, proposals, captions } = state();
  for (const input of document.getElementsByName("version")) input.value = version;
  inputs.showWhatApplies();
  // With a save still to come, the findings are about text that has since changed.
  if (isSaved()) inputs.showFindings(findings, beingTyped);
  inputs.showProposals(proposals);
  inputs.showCaptions(captions);
}

function showLastChange() {
  const changed = preview.querySelector(".marc .changed");
  if (!changed) return;
  const hidden = changed.getBoundingClientRect().bottom - preview.getBoundingClientRect().bottom + 96;
  const above = changed.getBoundingClientRect().top - preview.getBoundingClientRect().top - 48;
  preview.scrollBy(0, hidden > 0 ? hidden : Math.min(above, 0));
}

async function act(action) {
  const [verb, target] = action.split(/:(.*)/);
  for (const dialog of document.querySelectorAll("dialog[open]")) dialog.close();
  if (verb === "to") return inputs.moveTo(document.getElementById(target));
  if (verb === "at" && inputs.isOnPage(target)) return inputs.focusPath(target);
  if (verb === "why") explained = target;
  const element = verb === "why" ? null : document.getElementById(`element-${target.split(".")[0]}`);
  if (!element) return save({ do: action });
  const origin = document.activeElement;
  typedAhead.hold();
  element.inert = true;
  const saved = await save({ do: action });
  element.inert = false;
  if (!saved) return typedAhead.giveBack(origin);
  const chosenMeanwhile = form.contains(document.activeElement) ? document.activeElement : null;
  (verb === "pick" ? inputs.focusPastHeading : inputs.focusPath)(state().focus || target);
  typedAhead.replay();
  chosenMeanwhile?.focus();
}

function toggleHelp(button) {
  const help = document.getElementById(button.dataset.help);
  help.hidden = !help.hidden;
  button.setAttribute("aria-expanded", !help.hidden);
  help.scrollIntoView({ block: "nearest" });
}

/** Enter never submits, so that a barcode scanner only moves on. With Shift it adds another of the same. */
function followEnter(event) {
  const input = event.target;
  if (event.key !== "Enter" || event.ctrlKey || event.isComposing || !input.matches("input, select, textarea")) return;
  event.preventDefault();
  if (!event.shiftKey) return inputs.focusNext(input);
  const lists = [...form.querySelectorAll("[data-repeats]")];
  const own = lists.filter((button) => input.id.startsWith(`${button.dataset.do.slice("add:".length)}.`));
  own.sort((a, b) => b.dataset.do.length - a.dataset.do.length)[0]?.click();
}

/** Alt+Shift with an arrow moves the innermost entry that has others beside it. */
function followMove(event) {
  const verb = { ArrowUp: "up", ArrowDown: "down" }[event.key];
  if (!verb || !event.altKey || !event.shiftKey) return;
  event.preventDefault();
  event.stopPropagation();
  const movers = [...form.querySelectorAll("[data-do^='up:'], [data-do^='down:']")];
  const entry = movers.map((button) => button.closest("[data-path]")).filter((place) => place.contains(event.target));
  const [innermost] = entry.map((place) => place.dataset.path).sort((a, b) => b.length - a.length);
  movers.find((button) => button.dataset.do === `${verb}:${innermost}`)?.click();
}

afterEachSave((asked) => {
  refresh();
  showLastChange();
  if (asked.do?.startsWith("read:")) document.getElementById(asked.do)?.focus();
  else if (asked.do?.startsWith("why:") && why.children.length) why.showModal();
  else if (asked.key && why.children.length) why.querySelector("form:has([role=alert]) [name=value]")?.focus();
  else if (asked.key) why.close();
});

form.addEventListener("input", (event) => {
  beingTyped = event.target.matches("select, [type=checkbox]") ? null : event.target;
  inputs.showWhatApplies();
  saveSoon();
});
form.addEventListener("change", saveSoon);
form.addEventListener("picked", (event) => act(event.detail));
form.addEventListener("focusout", () => {
  beingTyped = null;
  // A finding that appeared at once would move the button that is being clicked.
  setTimeout(refresh, 150);
});
// Opening an entry folds the one above, which would otherwise carry it off the screen.
form.addEventListener("toggle", ({ target }) => target.matches(".fold[open]") && target.firstElementChild.scrollIntoView({ block: "nearest" }), true);
form.addEventListener("keydown", followEnter);
form.addEventListener("keydown", followMove);
form.addEventListener("submit", (event) => event.preventDefault());

document.addEventListener("click", (event) => {
  const control = event.target.closest("[data-do], [data-help], [data-splits], [data-closes]");
  if (!control) return;
  event.preventDefault();
  if (control.dataset.do) act(control.dataset.do);
  else if (control.dataset.help) toggleHelp(control);
  else if (control.dataset.splits) inputs.moveSplit(control.dataset.splits);
  else control.closest("dialog").close();
});

preview.addEventListener("htmx:oobBeforeSwap", ({ detail }) => {
  detail.shouldSwap = false;
  patch(preview, detail.fragment);
  htmx.trigger(preview, "htmx:oobAfterSwap");
});

why.addEventListener("submit", (event) => {
  event.preventDefault();
  const data = new FormData(event.target, event.submitter);
  save({ ...Object.fromEntries(data), value: data.getAll("value").join(""), step: form.dataset.step }, event.target.action);
});
why.addEventListener("close", () => {
  if (document.activeElement === document.body || why.contains(document.activeElement)) document.getElementById(`why-${explained}`)?.focus();
});

refresh();
// In the profile editor's frame, the focus stays with the editor.
if (window.frameElement) inputs.scrollToPath(state().focus);
else if (state().focus) inputs.focusPath(state().focus);
else inputs.focusFirstInput();
