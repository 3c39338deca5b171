// Rows of copies, made for a barcode scanner: its Enter leads to a blank row, and never to a button.

const copies = document.querySelector("[data-copies]");
const body = copies.querySelector("tbody");
const objections = document.getElementById("copy-objections");
const inputOf = (row, name) => row?.querySelector(`[name=${name}]`);
const shownRows = () => [...body.rows].filter((row) => !row.hidden);
const isBlank = (row) => !inputOf(row, "call_number").value && !inputOf(row, "barcode").value;

function keepBlankRow() {
  const last = body.lastElementChild;
  if (isBlank(last)) return;
  const blank = last.cloneNode(true);
  for (const input of blank.querySelectorAll("input")) input.value = "";
  last.querySelector("[data-removes]").hidden = false;
  body.append(blank);
}

function markObjections() {
  for (const input of body.querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
  for (const { dataset } of objections.querySelectorAll("[data-row]")) {
    const input = inputOf(body.rows[dataset.row], dataset.about);
    input?.setAttribute("aria-invalid", "true");
    input?.setAttribute("aria-describedby", objections.id);
  }
}

body.addEventListener("input", ({ target }) => {
  const row = target.closest("tr");
  const rows = shownRows();
  const callNumber = inputOf(row, "call_number");
  if (target.name === "barcode" && row === body.lastElementChild && !callNumber.value) {
    callNumber.value = inputOf(rows[rows.indexOf(row) - 1], "call_number")?.value ?? "";
  }
  keepBlankRow();
});

body.addEventListener("keydown", (event) => {
  const input = event.target;
  if (event.key !== "Enter" || event.ctrlKey || event.isComposing || !input.matches("input")) return;
  event.preventDefault();
  event.stopPropagation();
  if (input.name === "barcode" && !input.value) return;
  // Not the next row: another scan would overwrite its barcode.
  const next = inputOf(input.name === "barcode" ? body.lastElementChild : input.closest("tr"), "barcode");
  next.focus();
  next.select();
});

// The row stays in the form, blank, which is how the server learns that its copy is gone.
body.addEventListener("click", ({ target }) => {
  if (!target.matches("[data-removes]")) return;
  const row = target.closest("tr");
  const rows = shownRows();
  inputOf(rows[rows.indexOf(row) + 1], "barcode").focus();
  for (const name of ["call_number", "barcode"]) inputOf(row, name).value = "";
  row.hidden = true;
  row.dispatchEvent(new Event("change", { bubbles: true }));
});

new MutationObserver(markObjections).observe(objections, { childList: true });

const start = inputOf(body.lastElementChild, shownRows().length > 1 ? "barcode" : "call_number");
(document.querySelector(".summary[autofocus]") ?? body.querySelector("[aria-invalid]") ?? start).focus();
