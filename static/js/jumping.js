// Long ways in one key: Page Down and Page Up in the form, and a tag's figures in the live record.
import { inputsIn, isUsable, moveTo, stopsIn } from "./inputs.js";

const form = document.getElementById("wizard");
const preview = document.getElementById("preview");
const TAG_LENGTH = 3;
let tag = "";

/** The innermost entry of a list that holds it, or else its section. */
function stretchOf(element) {
  const group = element.closest(".group, .element");
  return !group || group.matches(".element") || /\.\d+$/.test(group.dataset.path) ? group : stretchOf(group.parentElement);
}

/** The same input in the entry beside this one; from the end of a list, the beginning of what is beside the list. */
export function jumpFrom(here, step, inputs = stopsIn(form)) {
  const stretch = stretchOf(here);
  if (!stretch) return null;
  const { path } = stretch.dataset;
  const besidePath = path.replace(/\d+$/, (at) => Number(at) + step);
  const beside = besidePath !== path && form.querySelector(`.group[data-path="${besidePath}"]`);
  const same = beside && document.getElementById(here.id.replace(path, besidePath));
  if (beside) return same && isUsable(same) ? same : (inputsIn(beside)[0] ?? stopsIn(beside.parentElement)[0]);
  const side = step > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  const isBeyond = (input) => stretch.compareDocumentPosition(input) === side;
  if (step > 0) return inputs.find(isBeyond) ?? document.getElementById("next");
  const before = inputs.findLast(isBeyond);
  return before && inputsIn(stretchOf(before))[0];
}

form.addEventListener("keydown", (event) => {
  const step = { PageDown: 1, PageUp: -1 }[event.key];
  const target = step && !event.ctrlKey && !event.altKey && !event.shiftKey && jumpFrom(event.target, step);
  if (!target) return;
  event.preventDefault();
  moveTo(target);
});

preview.addEventListener("keydown", (event) => {
  const isFigure = /^\d$/.test(event.key) && !event.ctrlKey && !event.altKey && !event.metaKey;
  if (event.key !== "Shift") tag = isFigure ? (tag.length < TAG_LENGTH ? tag : "") + event.key : "";
  if (!isFigure || tag.length < TAG_LENGTH) return;
  const rows = [...preview.querySelectorAll(".marc tr")].filter((row) => row.checkVisibility() && row.cells[0].textContent.startsWith(tag));
  // The same tag again goes to its next field.
  const row = rows[(rows.indexOf(event.target.closest("tr")) + 1) % rows.length];
  row?.querySelector(".why button").focus();
});
