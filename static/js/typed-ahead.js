// Keeps what is typed while the server redraws an element, for the input that then gets the focus.
import { focusNext } from "./inputs.js";
import { fold } from "./listbox.js";

const holder = document.getElementById("typed-ahead");
/** Each text that was ended with a key, and that key. */
const ended = [];

const isHolding = () => document.activeElement === holder;

export function hold() {
  holder.focus({ preventScroll: true });
}

/** A replayed Shift+Enter holds again, and the rest waits for its reply. */
export function replay() {
  while (ended.length && !isHolding()) {
    const [text, key] = ended.shift();
    type(text);
    document.activeElement.dispatchEvent(key);
  }
  if (!isHolding()) type(take());
}

/** The new input never came, so the text joins that of the one the cataloguer was in. */
export function giveBack(origin) {
  const text = [...ended.splice(0).map(([typed]) => typed), take()].join(" ").trim();
  origin.focus();
  type(text && ` ${text}`);
}

function take() {
  const text = holder.value;
  holder.value = "";
  return text;
}

function type(text) {
  const input = document.activeElement;
  if (!text || !input.matches("input, select, textarea")) return;
  const option = [...(input.options ?? [])].find(({ label }) => fold(label).startsWith(fold(text)));
  if (option) option.selected = true;
  else if (["text", "textarea"].includes(input.type)) input.value += text;
  else {
    focusNext(input);
    return type(text);
  }
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

holder.addEventListener("keydown", (event) => {
  if (!["Enter", "Tab", "PageDown", "PageUp"].includes(event.key) || event.isComposing) return;
  event.preventDefault();
  const { shiftKey, ctrlKey } = event;
  if (event.key === "Tab" && shiftKey) return;
  const key = event.key === "Tab" ? "Enter" : event.key;
  ended.push([take(), new KeyboardEvent("keydown", { key, shiftKey, ctrlKey, bubbles: true, cancelable: true })]);
});
