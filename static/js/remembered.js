// Answers given before to the same question: in this draft, then in recent records. They are only ever suggested.
import { inputsIn, questionOf, showWhatApplies } from "./inputs.js";

const form = document.getElementById("wizard");
let recent = null;

function inRecentRecords() {
  const forget = () => ((recent = null), {});
  return (recent ??= fetch(form.dataset.rememberedAt).then((reply) => reply.json()).catch(forget));
}

/** What came with an answer, by the id of its input. Nothing, if one of them is answered: the rest might not agree with it. */
function broughtTo(input, fellows) {
  const entry = input.closest(".group").dataset.path;
  const here = Object.entries(fellows).map(([name, text]) => [document.getElementById(`${entry}.${name}`), text]);
  const present = here.filter(([fellow]) => fellow && !fellow.disabled);
  const isFree = present.every(([fellow]) => !fellow.value) && !present[0]?.[0].closest("[hidden]");
  return Object.fromEntries(isFree ? present.filter(([, text]) => text).map(([fellow, text]) => [fellow.id, text]) : []);
}

export async function rememberedFor(input) {
  if (!("remembered" in input.dataset)) return [];
  const question = questionOf(input.id);
  const earlier = ((await inRecentRecords())[question] ?? []).map(({ text, fellows, in_last_record: isLast }) => {
    const brings = broughtTo(input, fellows);
    return { label: text, brings, detail: [...Object.values(brings), isLast && form.dataset.lastRecord].filter(Boolean).join(" · ") };
  });
  const others = inputsIn(form).filter((other) => other !== input && other.value.trim() && questionOf(other.id) === question);
  const typed = others.reverse().map((other) => other.value.trim());
  const all = [...typed.map((label) => earlier.find((answer) => answer.label === label) ?? { label, brings: {} }), ...earlier];
  const alike = Map.groupBy(all, ({ label, brings }) => JSON.stringify([label, brings]));
  return [...alike.values()].map(([first]) => first);
}

export function bring(texts) {
  for (const [id, text] of Object.entries(texts)) document.getElementById(id).value = text;
  showWhatApplies();
}
