// Help on the field under the caret, in the MARC view.

const PAUSE_MS = 80;
const LINE_START = 100;
const text = document.getElementById("text");
const help = document.getElementById("help");

let timer = null;
let shown = "";

function addressAtCaret() {
  const before = text.value.slice(0, text.selectionStart).split("\n");
  const typed = text.value.split("\n");
  const line = typed[before.length - 1];
  // With the caret just after a delimiter, its code is the next character.
  const code = [...line.slice(0, before.at(-1).length + 1).matchAll(/[$‡ǂ]([a-z0-9])|\|([a-z0-9])/g)].at(-1);
  const isCoded = /^\s*=?(LDR|LEADER|00\d)/i.test(line);
  const query = new URLSearchParams({
    // Of a data field the tag and the indicators are enough, so typing in a subfield asks for nothing.
    line: isCoded ? line.slice(0, LINE_START) : line.replace(/([$‡ǂ|]+.).*/, "$1…").slice(0, LINE_START),
    column: isCoded ? before.at(-1).length : 0,
    code: isCoded ? "" : (code?.[1] ?? code?.[2] ?? ""),
    leader: typed.find((other) => /^\s*=?(LDR|LEADER|000)/i.test(other))?.slice(0, LINE_START) ?? "",
  });
  return `${help.dataset.address}?${query}`;
}

async function showHelp() {
  const address = addressAtCaret();
  if (address === shown) return;
  shown = address;
  // Saving says when the server or the session is gone. Help just stays as it is.
  const response = await fetch(address, { redirect: "manual" }).catch(() => null);
  const html = response?.ok && (await response.text());
  if (address !== shown) return;
  if (!html) return void (shown = "");
  help.innerHTML = html;
  const current = help.querySelector("ul:first-of-type > [aria-current]");
  const isHidden = current && current.offsetTop + current.offsetHeight > help.clientHeight;
  help.scrollTop = isHidden ? current.offsetTop - help.firstElementChild.offsetHeight - 24 : 0;
}

function soon() {
  clearTimeout(timer);
  timer = setTimeout(showHelp, PAUSE_MS);
}

document.addEventListener("selectionchange", soon);
text.addEventListener("input", soon);
soon();
