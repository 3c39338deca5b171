// Runs axe and gives its violations. Contrast takes most of its time, so of the texts that look alike and
// stand in places that look alike, only the first and the longest are measured.
async (rules) => {
  const places = new Map();
  const placeOf = (element) => {
    if (element && !places.has(element)) {
      const { color, background, opacity, font } = getComputedStyle(element);
      const look = [element.tagName, element.className, element.ariaDisabled, color, background, opacity, font];
      places.set(element, `${placeOf(element.parentElement)} > ${look} ${element.matches(":disabled")}`);
    }
    return places.get(element);
  };
  const textOf = (element) =>
    element.matches("input, select, textarea")
      ? `value: ${element.value}`
      : [...element.childNodes].map((node) => (node instanceof Text ? node.data.trim() : "")).join("");

  const texts = [...document.querySelectorAll("body, body *")].filter((each) => textOf(each) && each.checkVisibility());
  const samples = [...Map.groupBy(texts, placeOf).values()].flatMap((alike) => [
    alike[0],
    alike.reduce((longest, next) => (textOf(next).length > textOf(longest).length ? next : longest)),
  ]);
  for (const sample of samples) sample.toggleAttribute("data-contrast-sample", true);

  axe.configure({ rules: [{ id: "color-contrast", selector: "[data-contrast-sample]" }] });
  const { violations } = await axe.run({ runOnly: rules, resultTypes: ["violations"], preload: false });
  return { violations };
}
