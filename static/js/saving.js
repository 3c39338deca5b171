// Saving the step. Requests go one at a time, each with the form as it is when its turn comes.
import * as resuming from "./resuming.js";

const form = document.getElementById("wizard");
const status = document.getElementById("save-state");
const PAUSE_MS = 300;
const RETRY_MS = 10000;
const LEFT_WHILE_SAVING = "ficha-left-while-saving";
const TROUBLES = { 401: "signed-out", 403: "signed-out", 404: "gone", 409: "stale", 423: "waiting" };

let queue = Promise.resolve();
let waiting = 0;
let timer = null;
let trouble = null;
let leaving = false;
let onSaved = () => {};

export function afterEachSave(listener) {
  onSaved = listener;
}

export function saveSoon() {
  clearTimeout(timer);
  timer = setTimeout(save, PAUSE_MS);
  resuming.keepUnsaved();
  show("saving");
}

/** Save the form, and have the server do what `values` asks. Resolves to whether it did. */
export function save(values = {}, url = form.action) {
  clearTimeout(timer);
  timer = null;
  waiting += 1;
  show("saving");
  queue = queue.then(() => send(url, values));
  return queue;
}

/** Change the draft some other way, between saves. `change` gives the address to go on to, if it made this form out of date. */
export function changeAndLeave(change) {
  const done = queue.then(change).then((address) => {
    if (!address) return;
    leaving = true;
    window.location.assign(address);
  });
  queue = done.catch(() => {});
  return done;
}

async function send(url, values) {
  if (leaving) return false;
  // Signing in again, in another tab, changes the token.
  const token = document.cookie.match(/ficha_csrf=(\w+)/)?.[1];
  if (token) document.getElementsByName("csrfmiddlewaretoken").forEach((input) => (input.value = token));
  let request;
  form.addEventListener("htmx:beforeRequest", (event) => (request = event.detail.xhr), { once: true });
  form.addEventListener("htmx:beforeOnLoad", () => (leaving = !!request.getResponseHeader("HX-Redirect")), { once: true });
  const sent = resuming.snapshot();
  await htmx.ajax("POST", url, { source: form, swap: "none", values: { ...resuming.origin(), ...values } }).catch(() => {});
  waiting -= 1;
  const failed = request?.status !== 200;
  trouble = failed ? (TROUBLES[request?.status] ?? "offline") : null;
  if (trouble === "stale") document.getElementById("both-versions").innerHTML = request.responseText;
  if (!failed) resuming.noteSaved(sent, isSaved());
  for (const notice of document.querySelectorAll("[data-trouble]")) notice.hidden = notice.dataset.trouble !== trouble;
  if (failed) show("unsaved");
  else if (!waiting && !timer) show("saved");
  if (trouble === "offline" && !timer) timer = setTimeout(save, RETRY_MS);
  if (!failed && !leaving) onSaved(values);
  return !failed;
}

function show(state) {
  if (status.dataset.state === state) return;
  status.dataset.state = state;
  status.textContent = status.dataset[state];
}

export function isSaved() {
  return leaving || !(trouble || waiting || timer);
}

document.addEventListener("click", async (event) => {
  const retry = event.target.closest("[data-retry]");
  if (retry) return save(retry.dataset.retry ? { [retry.dataset.retry]: "1" } : {});
  if (event.target.closest("[data-gives-way]")) {
    leaving = true;
    resuming.forgetUnsaved();
    return window.location.reload();
  }
  // A link or a form that leaves the wizard waits for what was just typed.
  const exit = event.target.closest("a[href]:not([data-do], [target]), form:not(#wizard, [data-overrules]) button:not([type])");
  if (!exit || isSaved() || trouble) return;
  event.preventDefault();
  if ((await save()) && isSaved()) exit.click();
});
// A reload can overtake the last save and show the answers before it, so the page is then fetched once more.
window.addEventListener("beforeunload", (event) => {
  if (isSaved()) return;
  event.preventDefault();
  if (!trouble) sessionStorage.setItem(LEFT_WHILE_SAVING, form.action);
});
if (sessionStorage.getItem(LEFT_WHILE_SAVING) === form.action) window.location.reload();
else resuming.resume();
sessionStorage.removeItem(LEFT_WHILE_SAVING);
window.addEventListener("pageshow", (event) => event.persisted && window.location.reload());
// Coming back from signing in, or on to the network, is reason enough to try again.
for (const name of ["focus", "online"]) window.addEventListener(name, () => ["signed-out", "offline"].includes(trouble) && !waiting && save());
