// What is too large is refused before it is sent, and what is being sent says so.

const form = document.getElementById("upload");
const status = form.querySelector("[data-sending]");
const idle = status.textContent;

form.addEventListener("input", ({ target }) => {
  const size = target.files ? (target.files[0]?.size ?? 0) : new Blob([target.value]).size;
  target.setCustomValidity(size > Number(target.dataset.limit) ? target.dataset.tooLarge : "");
  target.reportValidity();
});
form.addEventListener("submit", () => (status.textContent = status.dataset.sending));
window.addEventListener("pageshow", () => (status.textContent = idle));
