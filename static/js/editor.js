// The profile editor's pages. The server saves and previews; this moves rows, filters them and keeps typing safe.
import { fold } from "./listbox.js";

const form = document.querySelector("form[data-guarded]");
const PLACE = "ficha-editor-place";
// A page that was refused shows what was typed, which is still not saved.
let unsaved = Boolean(form && document.querySelector(".work > [role=alert], .errorlist"));

function markUnsaved() {
  unsaved = true;
  const status = form.querySelector("[data-unsaved]");
  status.textContent = status.dataset.unsaved;
  form.classList.add("is-unsaved");
}

/** Its neighbour is what moves, so that the button keeps the focus. */
function move(button) {
  const row = button.closest("tr");
  if (button.dataset.moves === "up" && row.previousElementSibling) row.after(row.previousElementSibling);
  if (button.dataset.moves === "down" && row.nextElementSibling) row.before(row.nextElementSibling);
  markUnsaved();
}

function addSubfield() {
  const total = form.elements["form-TOTAL_FORMS"];
  const rows = document.getElementById("subfields");
  rows.insertAdjacentHTML("beforeend", document.getElementById("blank-subfield").innerHTML.replaceAll("__prefix__", total.value++));
  rows.lastElementChild.querySelector("input:not([type=hidden])").focus();
}

function showPane(chosen) {
  for (const button of document.querySelectorAll("[data-shows]")) {
    button.setAttribute("aria-pressed", button === chosen);
    document.getElementById(button.dataset.shows)?.toggleAttribute("hidden", button !== chosen);
  }
  fetchSample();
}

/** A page that opens on the wizard leaves the sample record until it is asked for. */
async function fetchSample() {
  const pane = document.querySelector("#pane-record:empty:not([hidden])");
  const reply = pane && (await fetch(pane.dataset.sample).catch(() => null));
  if (reply?.ok && !reply.redirected) pane.innerHTML = await reply.text();
}

function filter(typed) {
  const words = fold(typed).split(/\s+/);
  for (const group of document.querySelectorAll("[data-group]")) {
    const title = group.querySelector("[data-title]")?.textContent ?? "";
    for (const row of group.querySelectorAll("[data-found]")) {
      const texts = [...row.querySelectorAll("th, .tags, .muted, .hint, input:not([type])")].map((part) => part.value ?? part.textContent);
      row.hidden = !words.every((word) => fold([title, ...texts].join(" ")).includes(word));
    }
    group.hidden = !group.querySelector("[data-found]:not([hidden])");
  }
}

function setWaiting(waiting) {
  document.body.classList.toggle("is-waiting", waiting);
}

/** A link that is followed with changes unsaved saves them on the way. */
function leave(event, link) {
  event.preventDefault();
  form.elements.next.value = link.pathname + link.search;
  form.requestSubmit();
}

/** After a save the page comes back where it was. */
function rememberPlace() {
  const pane = document.querySelector("[data-shows][aria-pressed=true]")?.dataset.shows;
  const search = document.querySelector("[data-filters]")?.value;
  sessionStorage.setItem(PLACE, JSON.stringify({ address: location.href, top: scrollY, focus: document.activeElement.id, pane, search }));
}

function returnToPlace() {
  const { address, top, focus, pane, search } = JSON.parse(sessionStorage.getItem(PLACE)) ?? {};
  sessionStorage.removeItem(PLACE);
  if (address !== location.href) return;
  if (pane) showPane(document.querySelector(`[data-shows="${pane}"]`));
  if (document.querySelector(".work > .notice.error, .errorlist")) return;
  if (search) filter((document.querySelector("[data-filters]").value = search));
  scrollTo(0, top);
  document.getElementById(focus)?.focus({ preventScroll: true });
}

document.addEventListener("click", (event) => {
  const control = event.target.closest("[data-moves], [data-adds-subfield], [data-shows], a[href]:not([download], .skip)");
  if (!control) return;
  if (control.dataset.moves) move(control);
  else if (control.dataset.shows) showPane(control);
  else if (!control.href) addSubfield();
  else if (unsaved && form.matches(".tables") && !(event.ctrlKey || event.metaKey || event.shiftKey)) leave(event, control);
});
document.addEventListener("input", ({ target }) => {
  if (target.matches("[data-filters]")) filter(target.value);
  else if (form?.contains(target)) markUnsaved();
  // The difference on the page is that of the choice before.
  else if (target.closest("[data-previews]")) document.getElementById("outcome")?.remove();
});
form?.addEventListener("submit", () => {
  unsaved = false;
  rememberPlace();
});
window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
// Reviewing a draft or upgrading a page of records takes seconds.
document.addEventListener("click", (event) => {
  if (event.target.closest(".editor-head a, .editor-tabs a") && !(unsaved || event.ctrlKey || event.metaKey || event.shiftKey)) setWaiting(true);
});
window.addEventListener("submit", (event) => event.defaultPrevented || setWaiting(true));
window.addEventListener("pageshow", () => setWaiting(false));
returnToPlace();
