// The start screen's search of other libraries. Each source's part of the page is filled as it answers.

const panel = document.getElementById("copies");
const sources = [...panel.querySelectorAll(".source")];
const SHORTCUTS = 9;
let opening = false;

async function* linesOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const lines = (rest + read.value).split("\n");
    rest = lines.pop();
    yield* lines;
  }
}

async function search(address, sections) {
  try {
    for await (const line of linesOf(await fetch(address))) show(JSON.parse(line));
  } catch {
    // Whatever went wrong, the sources that are still waiting say so below.
  }
  for (const section of sections.filter((section) => section.querySelector("[data-waiting]"))) {
    section.querySelector("[data-waiting]").replaceChildren(panel.dataset.lost);
    sumUp(section.id.split("-")[1], { brief: "—", tone: "bad" });
  }
}

function show({ source, html }) {
  const section = document.getElementById(`source-${source}`);
  const waiting = section?.querySelector("[data-waiting]");
  if (!waiting) return;
  const reply = document.createElement("div");
  reply.innerHTML = html;
  const hadFocus = waiting === document.activeElement;
  waiting.replaceWith(reply);
  giveShortcuts(section);
  sumUp(source, reply.querySelector("[data-brief]")?.dataset);
  reply.tabIndex = -1;
  if (hadFocus) (reply.querySelector("button") ?? reply).focus();
  const said = document.createElement("p");
  said.textContent = `${section.querySelector("h3").textContent}: ${reply.querySelector("[data-outcome]")?.textContent ?? ""}`;
  panel.querySelector("[role=log]").append(said);
}

/** At the top, since one source's records push the next one's out of sight. */
function sumUp(source, outcome) {
  const badge = document.getElementById(`answer-${source}`);
  if (badge && outcome) Object.assign(badge, { className: `badge ${outcome.tone}`, textContent: outcome.brief });
}

/** Each source has its own share of the keys, so that none depends on which answers first. */
function giveShortcuts(section) {
  const share = Math.max(Math.floor(SHORTCUTS / sources.length), 1);
  [...section.querySelectorAll("[data-copies]")].slice(0, share).forEach((button, at) => {
    const number = sources.indexOf(section) * share + at + 1;
    if (number > SHORTCUTS || button.querySelector("kbd")) return;
    button.setAttribute("aria-keyshortcuts", `Alt+${number}`);
    button.append(Object.assign(document.createElement("kbd"), { textContent: `Alt+${number}` }));
  });
}

panel.addEventListener("click", ({ target }) => {
  if (!target.dataset.fetches) return;
  const section = target.closest(".source");
  const waiting = Object.assign(document.createElement("p"), { className: "muted", tabIndex: -1, textContent: panel.dataset.searching });
  waiting.dataset.waiting = "";
  target.closest("[data-replaced]").replaceWith(waiting);
  waiting.focus();
  search(target.dataset.fetches, [section]);
});
// A key pressed twice must not begin two drafts.
panel.addEventListener("submit", (event) => {
  if (opening) event.preventDefault();
  opening = true;
});
window.addEventListener("pageshow", () => (opening = false));

search(panel.dataset.search, sources);
