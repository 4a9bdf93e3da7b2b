// Shows only the items whose summary holds every word in the filter box.
{
  const box = /** @type {HTMLInputElement} */ (document.getElementById("filter"));
  const shown = /** @type {HTMLElement} */ (document.getElementById("shown"));
  const items = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".item"))].map((item) => ({
    item,
    text: (item.firstElementChild?.textContent ?? "").toLowerCase(),
  }));

  box.addEventListener("input", () => {
    const words = box.value.toLowerCase().split(/\s+/).filter(Boolean);
    let count = 0;
    for (const { item, text } of items) {
      item.hidden = !words.every((word) => text.includes(word));
      count += item.hidden ? 0 : 1;
    }
    shown.textContent = words.length === 0 ? "" : `(${count} shown)`;
  });
}
