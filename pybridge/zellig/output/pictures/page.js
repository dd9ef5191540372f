/* The page of --format html. It listens at the document, so it serves sentences that are still to be loaded. */
"use strict";
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const nearest = (target, selector) => target?.closest?.(selector);

/* A kernel or a question lights up its words, and a word its kernels. */
let lit = [];
function lightUp(target) {
  const source = nearest(target, "[data-tokens], [data-token]");
  const sentence = nearest(source, ".z-sentence");
  for (const element of lit) element.classList.remove("z-lit");
  lit = [];
  if (source?.dataset.token) {
    lit = [source, ...all(`.z-kernel[data-tokens~="${source.dataset.token}"]`, sentence)];
  } else if (source) {
    const tokens = new Set(source.dataset.tokens.split(" "));
    lit = all("[data-token]", sentence).filter((word) => tokens.has(word.dataset.token));
  }
  for (const element of lit) element.classList.add("z-lit");
}
document.addEventListener("focusin", (event) => lightUp(event.target));
document.addEventListener("focusout", () => lightUp(null));
/* Not mouseover, which a resting pointer also sends when the keyboard scrolls the page under it. */
document.addEventListener("mousemove", (event) => {
  lightUp(nearest(event.target, "[data-tokens], [data-token]") ?? document.activeElement);
});

document.addEventListener("keydown", (event) => {
  const step = { j: 1, k: -1 }[event.key];
  if (!step || event.ctrlKey || event.metaKey || event.altKey) return;
  const sentences = all(document.body.matches(".z-only-ambiguous") ? ".z-ambiguous" : ".z-sentence");
  const next = sentences[sentences.indexOf(nearest(document.activeElement, ".z-sentence")) + step];
  next?.focus({ preventScroll: true });
  next?.scrollIntoView();
});

document.addEventListener("change", ({ target }) => {
  if (target.id === "only-ambiguous") document.body.classList.toggle("z-only-ambiguous", target.checked);
  if (target.id.startsWith("all-")) for (const view of all(`.z-${target.id.slice(4)}`)) view.open = target.checked;
});

/* The head of the page is written before any sentence is read, so the totals are counted here. */
document.addEventListener("DOMContentLoaded", () => {
  const counted = (selector, noun) => {
    const count = all(selector).length;
    return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
  };
  document.getElementById("totals").textContent = [
    counted(".z-sentence", "sentence"),
    counted(".z-analysis:first-child .z-kernel", "kernel"),
    counted("a.z-letter", "ambiguous place"),
  ].join(", ");
  const opening = document.querySelector(".z-prose");
  if (opening) {
    const words = [...opening.childNodes].filter((node) => node.nodeName !== "A").map((node) => node.textContent);
    document.title = `${words.join("").slice(0, 60)} · Zellig`;
  }
});
