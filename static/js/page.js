// What every page does: shortcuts, menus and a few small conveniences.

const DOUBLE_CLICK_MS = 700;
let lastPress = null;

/** A shortcut presses the visible control that declares it, the nearest to the focus first. */
function pressShortcut(event) {
  // AltGr arrives as Control with Alt, and must stay free for typing.
  if (event.defaultPrevented || event.metaKey || (event.ctrlKey && event.altKey)) return;
  if (!(event.altKey || event.ctrlKey || /^F\d$/.test(event.key))) return;
  const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
  const keys = [event.ctrlKey && "Control", event.altKey && "Alt", event.shiftKey && "Shift", key].filter(Boolean);
  const selector = `[aria-keyshortcuts="${CSS.escape(keys.join("+"))}"]`;
  const scope = document.querySelector("dialog[open]") ?? event.target.closest(`:has(${selector})`);
  const controls = [...(scope?.querySelectorAll(selector) ?? [])];
  const control = controls.find((candidate) => candidate.closest("fieldset")?.contains(event.target)) ?? controls[0];
  if (!control?.checkVisibility({ visibilityProperty: true })) return;
  event.preventDefault();
  if (control.matches("a, button")) control.click();
  else control.focus();
}

function closeMenus(except) {
  for (const menu of document.querySelectorAll(".menu[open]")) menu.open = menu.contains(except);
}

function moveInMenu(event) {
  const menu = event.target.closest(".menu");
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (menu?.open && event.key === "Escape") {
    menu.open = false;
    menu.querySelector("summary").focus();
  } else if (menu && step) {
    event.preventDefault();
    menu.open = true;
    const items = [...menu.querySelectorAll("a, button")].filter((item) => !item.hidden);
    const at = items.indexOf(event.target);
    items.at(at < 0 && step < 0 ? -1 : (at + step) % items.length)?.focus();
  }
}

/** "Select all" ticks every row, and unticking any row unticks it. */
function followTicks({ target }) {
  const all = target.form?.querySelector("[data-ticks]");
  if (!all) return;
  const rows = target.form.querySelectorAll(`[name="${all.dataset.ticks}"]`);
  if (target === all) rows.forEach((row) => (row.checked = all.checked));
  else if (target.name === all.dataset.ticks) all.checked = false;
}

/** The second press of two would take the place of the first one's reply. */
function ignoreDoubleClick(event) {
  if (event.defaultPrevented || event.target.method !== "post") return;
  const isAgain = event.submitter === lastPress?.submitter && event.timeStamp - lastPress.timeStamp < DOUBLE_CLICK_MS;
  if (isAgain) event.preventDefault();
  else lastPress = event;
}

document.addEventListener("keydown", (event) => {
  pressShortcut(event);
  moveInMenu(event);
});
document.addEventListener("focusin", (event) => closeMenus(event.target));
document.addEventListener("click", (event) => {
  closeMenus(event.target);
  if (event.target.closest("[data-print]")) window.print();
});
document.addEventListener("change", followTicks);
document.addEventListener("input", ({ target }) => {
  if (target.dataset.copiedTo) document.getElementById(target.dataset.copiedTo).value = target.value;
});
document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();
});
window.addEventListener("submit", ignoreDoubleClick);
document.querySelector("main form [aria-invalid='true']")?.focus();
