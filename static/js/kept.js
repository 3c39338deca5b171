// What is typed and not yet saved is also kept in this browser, so that it outlives its tab.

const PREFIX = "ficha-unsaved ";
const KEPT_MS = 30 * 24 * 3600 * 1000;

/** Storage may be full or switched off, and the page must work without it. */
function safely(use) {
  try {
    return use(window.localStorage);
  } catch {
    return null;
  }
}

export const keep = (key, value) => safely((store) => store.setItem(PREFIX + key, JSON.stringify({ value, at: Date.now() })));
export const forget = (key) => safely((store) => store.removeItem(PREFIX + key));

/** Each key that begins so, with its value, the newest first. */
export function keptUnder(start) {
  const all = safely((store) => Object.entries(store).filter(([key]) => key.startsWith(PREFIX)).map(([key, text]) => ({ key: key.slice(PREFIX.length), ...JSON.parse(text) }))) ?? [];
  for (const { key, at } of all) if (Date.now() - at > KEPT_MS) forget(key);
  return all.filter(({ key }) => key.startsWith(start)).sort((a, b) => b.at - a.at);
}

/** A form's inputs by name and, since some share one, by their place among those of that name. */
function inputsOf(form) {
  const counts = {};
  const inputs = [...form.querySelectorAll("input[name]:not([type=hidden], [type=file]), select[name], textarea[name]")];
  return new Map(inputs.map((input) => [`${input.name} ${(counts[input.name] = (counts[input.name] ?? 0) + 1)}`, input]));
}

const property = (input) => (input.type === "checkbox" ? "checked" : "value");

export const valuesOf = (form) => Object.fromEntries([...inputsOf(form)].map(([key, input]) => [key, input[property(input)]]));

export const changedFrom = (earlier, values) => Object.fromEntries(Object.entries(values).filter(([key, value]) => value !== earlier[key]));

/** Gives the texts that the form no longer has an input for. */
export function putBack(form, values) {
  const homeless = [];
  for (const [key, value] of Object.entries(values)) {
    // Looked for each time, since filling a list's last row adds another.
    const input = inputsOf(form).get(key);
    if (input) {
      input[property(input)] = value;
      input.dispatchEvent(new Event("input", { bubbles: true }));
    } else if (value && value !== true) homeless.push(value);
  }
  return homeless;
}
