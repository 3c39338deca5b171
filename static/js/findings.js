// The findings beside the live record are drawn anew with it, and stay as the cataloguer had them.

const preview = document.getElementById("preview");
const folds = () => [...preview.querySelectorAll("#findings, #findings details")];
let wereOpen = [];
let hadFocus = false;

preview.addEventListener("htmx:oobBeforeSwap", () => {
  wereOpen = folds().map((fold) => fold.open);
  hadFocus = Boolean(document.activeElement.closest("#findings"));
});
preview.addEventListener("htmx:oobAfterSwap", () => {
  folds().forEach((fold, at) => (fold.open = wereOpen[at] ?? false));
  if (hadFocus) (preview.querySelector("#findings > summary") ?? preview).focus();
});
