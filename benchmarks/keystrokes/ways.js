// What a practised user knows: the fewest keys to each place. It reads the page, by the page's own rules, and changes nothing.
async () => {
  const beside = (name) => import(new URL(name, document.querySelector("script[src*='/page.']").src));
  const form = document.getElementById("wizard");
  const modules = form ? await Promise.all(["inputs.js", "jumping.js", "offers.js", "combobox.js", "listbox.js"].map(beside)) : [];
  const { inputsIn, isUsable, jumpFrom, offersAt, matching, suggested, fold } = Object.assign({}, ...modules);
  // Nobody knows a list so well as to search it with less.
  const FEWEST_LETTERS = 3;
  const MOST_LETTERS = 16;
  const SHORTEST_SEARCH = FEWEST_LETTERS + 2;

  const times = (count, key) => Array(count).fill(key);
  const shortest = (ways) => ways.filter(Boolean).sort((a, b) => a.length - b.length)[0] ?? null;

  /** The beginnings of a label from each of its words on. */
  function searchesFor(label) {
    const text = fold(label);
    const tails = [...text.matchAll(/(?<![\p{L}\d.:])[\p{L}\d]/gu)].map(({ index }) => text.slice(index, index + MOST_LETTERS));
    const starts = tails.flatMap((tail) => [...tail].map((_, at) => tail.slice(0, at + 1)));
    return starts.filter((start) => start.length >= FEWEST_LETTERS && !start.endsWith(" "));
  }

  function byOffer(offers, action) {
    const offer = offers.find((candidate) => candidate.action === action);
    return offer && shortest(["", ...searchesFor(offer.label)].map((search) => {
      const at = matching(offers, search).indexOf(offer);
      return at >= 0 && (search || at === 0) && ["F2", ...search, ...times(at, "ArrowDown"), "Enter"];
    }));
  }

  function walk(from, target, most = Infinity) {
    const scope = document.querySelector("dialog[open]") ?? document;
    const stops = [...scope.querySelectorAll("a[href], button, input, select, textarea, summary, [tabindex]")]
      .filter((stop) => (stop.tabIndex >= 0 || stop === from) && !stop.disabled && stop.checkVisibility({ visibilityProperty: true }));
    const inputs = form && scope === document ? inputsIn(form) : [];
    const ways = new Map([[from, []]]);
    for (const [here, keys] of ways) {
      if (here === target) return keys;
      if (keys.length >= most) break;
      const [stop, input] = [stops.indexOf(here), inputs.indexOf(here)];
      const moves = {
        ...(input >= 0 && { Enter: inputs[input + 1], PageDown: jumpFrom(here, 1, inputs), PageUp: jumpFrom(here, -1, inputs) }),
        ...(stop >= 0 && { Tab: stops[stop + 1], "Shift+Tab": stops[stop - 1] }),
      };
      for (const [key, there] of Object.entries(moves)) if (there && !ways.has(there)) ways.set(there, [...keys, key]);
    }
    return null;
  }

  function wayTo(target) {
    const here = document.activeElement;
    const walked = walk(here, target);
    const section = target.closest("#wizard .element");
    if (!section || walked?.length <= SHORTEST_SEARCH) return walked;
    const offers = offersAt(here);
    const jumps = offers.filter(({ action }) => action.startsWith("to:")).map(({ action }) => {
      const landing = document.getElementById(action.slice("to:".length));
      const rest = section.contains(landing) && walk(landing, target, SHORTEST_SEARCH);
      const jump = rest && byOffer(offers, action);
      return jump && [...jump, ...rest];
    });
    return shortest([walked, ...jumps]);
  }

  const buttonFor = (action) => [...form.querySelectorAll(`[data-do="${action}"]`)].filter(isUsable).pop();

  function byShortcut(here, action) {
    const [verb, path] = action.split(":");
    if (verb === "up") return here.id.startsWith(path) && !/\.\d/.test(here.id.slice(path.length)) && ["Alt+Shift+ArrowUp"];
    const lists = [...form.querySelectorAll("[data-repeats]")].map(({ dataset }) => dataset.do);
    const own = lists.filter((list) => `add:${here.id}`.startsWith(`${list}.`)).sort((a, b) => b.length - a.length);
    return own[0] === action && ["Shift+Enter"];
  }

  /** From here, or else from the nearest input of the entry that has the button. */
  function wayToAct(action) {
    const here = document.activeElement;
    const button = buttonFor(action);
    const from = (place) => shortest([byShortcut(place, action), byOffer(offersAt(place), action)]);
    const tabbed = button && walk(here, button, SHORTEST_SEARCH);
    const direct = shortest([from(here), tabbed && [...tabbed, "Enter"]]);
    if (direct || !button) return direct;
    const entry = button.closest(".control, .group, .element");
    const way = (input) => {
      const [there, rest] = [wayTo(input), from(input)];
      return there && rest && [...there, ...rest];
    };
    return shortest([inputsIn(entry)[0], inputsIn(entry).at(-1)].filter(Boolean).map(way));
  }

  /** What to type so that `label` is suggested, if that takes fewer keys than the label itself. */
  async function searchFor(label) {
    const input = document.activeElement;
    const isChosenAlready = !("anyText" in input.dataset);
    const ways = await Promise.all(searchesFor(label).map(async (search) => {
      const at = (await suggested(input, search)).findIndex((suggestion) => suggestion.label === label);
      return at >= 0 && { search, length: search.length + at + !isChosenAlready };
    }));
    const best = shortest(ways);
    return best && best.length < label.length ? best.search : null;
  }

  /** Each group and input that applies, and each button. As JSON, which Playwright carries faster. */
  function read() {
    const places = [...form.querySelectorAll(".group, .control")].filter(isUsable).map(({ dataset: { path } }) => {
      const input = document.getElementById(path);
      const options = input?.options && [...input.options].map(({ value, label }) => [value, label]);
      const proposal = input?.options ? (input.value ? "" : input.selectedOptions[0]?.label) : input?.placeholder;
      const value = input?.type === "checkbox" ? (input.checked ? "true" : "") : input?.value;
      return [path, { value: value ?? "", proposal: proposal ?? "", options: options ?? [], suggests: input?.role === "combobox" }];
    });
    const actions = [...form.querySelectorAll("[data-do]")].filter(isUsable).map(({ dataset }) => dataset.do);
    return JSON.stringify({ places: Object.fromEntries(places), actions });
  }

  return { wayTo: (selector) => wayTo(document.querySelector(selector)), wayToAct, searchFor, read };
}
