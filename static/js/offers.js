// "Add…": what can be done to the entry in hand, the rare elements, and the step's inputs, searchable by name or tag.
import { inputsIn, isUsable, questionOf } from "./inputs.js";
import { choose, chosen, fold, followArrow, NO_MATCH, rank } from "./listbox.js";

const form = document.getElementById("wizard");
const dialog = document.getElementById("offers");
const search = dialog.querySelector("input");
const list = dialog.querySelector("ul");
const ofTemplate = [...list.children].map((option) => {
  const [label, context, tags] = [...option.children].map((part) => part.textContent);
  return { action: option.dataset.do, label, context, tags };
});
let offers = [];

const ownText = (element) => [...element.childNodes].map((node) => node.data ?? "").join("").trim();
const nameOf = (group) => (group ? ownText(group.querySelector("legend")) : "");
const verbOf = ({ action }) => action.split(":")[0];

function ofButton(button) {
  const action = button.dataset.do;
  if (action.startsWith("copy:")) return { action, label: ownText(button), context: ownText(button.closest(".menu").firstElementChild) };
  if (!button.ariaLabel) return { action, label: ownText(button), context: nameOf(button.closest(".group")) };
  const [verb, name] = button.ariaLabel.split(/: (.*)/);
  return action.startsWith("add:") ? { action, label: name, context: verb } : { action, label: verb, context: name };
}

/** The buttons of each entry that holds `here`, the innermost first, then those of the lists in and round them. */
function inHand(here) {
  const buttons = [];
  for (let place = here.closest(".control, .group"); place; place = place.parentElement.closest(".group")) {
    buttons.push(...place.querySelectorAll(":scope > :is(.tools, .input-row) [data-do]"));
  }
  const entry = here.closest(".element > .group, .fold > .group");
  // Of a list's entries only the one in hand offers its rare inputs, which all of them have.
  const isOfList = (button) => /\.\d+$/.test(button.closest(".group").dataset.path) && !button.matches("[data-repeats]");
  const others = [...(entry?.querySelectorAll("[data-do^='add:']") ?? [])].filter((button) => !isOfList(button) || button.closest(".group") === entry);
  const more = here.closest(".element")?.querySelectorAll(":is(.element, .fold) > .group > .tools > [data-repeats], :scope > [data-repeats]");
  const found = [...buttons, ...others, ...(more ?? [])].filter(isUsable).map(ofButton);
  // What removes or replaces answers is not what a hasty Enter chooses.
  const isDrastic = (offer) => ["remove", "copy"].includes(verbOf(offer));
  return found.sort((a, b) => isDrastic(a) - isDrastic(b));
}

/** Each question of the step once: where it is nearest to `here`. */
function destinations(here) {
  const names = (here.closest("[data-path]")?.dataset.path ?? "").split(".");
  const nearness = (input) => input.id.split(".").findIndex((name, at) => name !== names[at]);
  const asked = Map.groupBy(inputsIn(form).filter((input) => input !== here && input.closest(".group")), (input) => questionOf(input.id));
  return [...asked.values()].map((inputs) => {
    const [input] = inputs.sort((a, b) => nearness(b) - nearness(a));
    const group = input.closest(".group");
    const tags = input.closest(".group:has(> legend .tags)")?.querySelector(".tags")?.textContent ?? "";
    return { action: `to:${input.id}`, label: input.labels[0].textContent.trim(), context: `${dialog.dataset.goTo}: ${nameOf(group)}`, tags };
  });
}

/** Everything that can be chosen with the focus on `here`. */
export function offersAt(here) {
  const near = [...Map.groupBy(inHand(here), ({ action }) => action).values()].map(([first]) => first);
  const tagsOf = new Map(ofTemplate.map(({ action, tags }) => [questionOf(action), tags]));
  const nearQuestions = new Set(near.map(({ action }) => questionOf(action)));
  return [
    ...near.map((offer) => ({ ...offer, tags: tagsOf.get(questionOf(offer.action)) ?? "" })),
    ...destinations(here),
    ...ofTemplate.filter(({ action }) => !nearQuestions.has(questionOf(action))),
  ];
}

export function matching(all, text) {
  const typed = fold(text);
  if (!typed) return all.filter((offer) => verbOf(offer) !== "to");
  const placeOf = ({ label, context, tags }) => {
    const whole = `${label} ${context} ${tags}`;
    const place = Math.min(Math.max(rank([label], typed), 1), rank([whole], typed) + 0.5);
    return place < NO_MATCH || typed.split(/\s+/).every((word) => fold(whole).includes(word)) ? place : null;
  };
  const found = all.map((offer) => [placeOf(offer), offer]).filter(([place]) => place !== null);
  return found.sort((a, b) => a[0] - b[0]).map(([, offer]) => offer);
}

function optionFor({ action, label, context, tags }, at) {
  const part = (className, textContent) => Object.assign(document.createElement("span"), { className, textContent });
  const option = Object.assign(document.createElement("li"), { id: `offer-${at}`, role: "option" });
  option.dataset.do = action;
  option.append(part("", label), " ", part("muted", context), " ", part("tags", tags));
  return option;
}

function filter() {
  const shown = matching(offers, search.value).map(optionFor);
  list.replaceChildren(...shown);
  list.hidden = !shown.length;
  search.setAttribute("aria-expanded", shown.length > 0);
  dialog.querySelector(".empty").hidden = shown.length > 0;
  choose(search, shown[0]);
}

search.addEventListener("input", filter);
search.addEventListener("keydown", (event) => {
  if (followArrow(event, [...list.children]) || event.key !== "Enter") return;
  event.preventDefault();
  chosen(search)?.click();
});
document.addEventListener("click", (event) => {
  if (!event.target.closest("[data-opens='offers']")) return;
  offers = offersAt(document.activeElement);
  search.value = "";
  dialog.showModal();
  filter();
});
