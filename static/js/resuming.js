// Taking up what a page of this step had not saved when it was closed.
import { changedFrom, forget, keep, keptUnder, putBack, valuesOf } from "./kept.js";

const form = document.getElementById("wizard");
const ANSWER_MS = 250;
const field = (name) => form.querySelector(`input[type=hidden][name=${name}]`).value;
const start = `${new URL(form.action).pathname} `;
const ownKey = start + field("page");
const tabs = new BroadcastChannel("ficha-pages");

let lastSaved = valuesOf(form);
/** Until it is saved, resumed text is judged as its own page's would have been: it may be stale. */
let resumedFrom = null;

export const origin = () => resumedFrom ?? {};
export const snapshot = () => valuesOf(form);
export const forgetUnsaved = () => forget(ownKey);

export function keepUnsaved() {
  const values = changedFrom(lastSaved, valuesOf(form));
  if (Object.keys(values).length) keep(ownKey, { values, from: resumedFrom ?? { version: field("version"), page: field("page") } });
  else forgetUnsaved();
}

export function noteSaved(sent, isAll) {
  resumedFrom = null;
  lastSaved = isAll ? valuesOf(form) : sent;
  keepUnsaved();
}

/** A tab that is still open answers, and its text is left to it. */
function isOpen(key) {
  tabs.postMessage({ asks: key });
  return new Promise((resolve) => {
    tabs.addEventListener("message", ({ data }) => data.has === key && resolve(true));
    setTimeout(resolve, ANSWER_MS, false);
  });
}

export async function resume() {
  for (const { key, value } of keptUnder(start)) {
    if (key === ownKey || (await isOpen(key))) continue;
    const values = changedFrom(lastSaved, value.values);
    forget(key);
    if (!Object.keys(values).length) continue;
    resumedFrom = value.from;
    const notice = document.getElementById("resumed");
    const homeless = putBack(form, values);
    notice.lastElementChild.hidden = !homeless.length;
    notice.lastElementChild.append(" ", homeless.join(" · "));
    notice.hidden = false;
    return;
  }
}

tabs.addEventListener("message", ({ data }) => data.asks === ownKey && tabs.postMessage({ has: ownKey }));
