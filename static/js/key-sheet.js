// The sheet of keys. "?" opens it wherever it would type nothing.
const sheet = document.getElementById("keys");
const opener = document.querySelector("[data-opens='keys']");

opener.addEventListener("click", () => sheet.showModal());
document.addEventListener("keydown", (event) => {
  if (event.key !== "?" || event.target.closest("input:not([type=checkbox]), textarea, dialog[open]")) return;
  event.preventDefault();
  opener.click();
});
