// A reviewer's page: a box for each comment when it is asked for. Comments outlive a closed tab or an ended session.
import { changedFrom, keep, keptUnder, putBack, valuesOf } from "./kept.js";

const form = document.getElementById("review");
const key = `${form.getAttribute("action")} ${form.dataset.keptAs}`;
const blank = Object.fromEntries(Object.keys(valuesOf(form)).map((name) => [name, ""]));
const [kept] = keptUnder(key);

form.addEventListener("click", ({ target }) => {
  const box = form.elements[target.closest("[data-comments]")?.dataset.comments];
  if (!box) return;
  box.closest("tr").hidden = false;
  box.focus();
});
form.addEventListener("input", ({ target }) => {
  target.closest("tr")?.removeAttribute("hidden");
  keep(key, changedFrom(blank, valuesOf(form)));
});
// A page that the server has filled again knows better.
if (kept && !Object.values(valuesOf(form)).some(Boolean)) putBack(form, kept.value);
