// Run in the browser: what overlaps or is cut off in the pictures that are showing, as the browser has laid them out.
const faults = [];
const SLACK = 0.75;
const box = (element) => element.getBoundingClientRect();
const holds = (outer, inner) =>
  inner.left >= outer.left - SLACK && inner.right <= outer.right + SLACK &&
  inner.top >= outer.top - SLACK && inner.bottom <= outer.bottom + SLACK;
const meet = (a, b) =>
  a.left < b.right - SLACK && b.left < a.right - SLACK && a.top < b.bottom - SLACK && b.top < a.bottom - SLACK;

// The page lays out a sentence only when it comes into view.
for (const sentence of document.querySelectorAll(".z-sentence")) sentence.style.contentVisibility = "visible";

let checked = 0;
for (const picture of document.querySelectorAll(".z-picture")) {
  if (!picture.checkVisibility()) continue;
  // The box of a nested <svg> is that of its content, so its stated size is used.
  const { width, height } = picture.viewBox.baseVal, matrix = picture.getScreenCTM();
  const frame = new DOMRect(matrix.e - matrix.a, matrix.f - matrix.d, width * matrix.a, height * matrix.d);
  if (!holds(box(picture.parentElement), frame)) faults.push(`a picture sticks out: ${picture.ariaLabel}`);
  for (const shape of picture.querySelectorAll("rect, path, text")) {
    if (!holds(frame, box(shape))) faults.push(`cut off: ${shape.outerHTML}`);
  }
  const texts = [...picture.querySelectorAll("text")].map((text) => [text, box(text)]);
  checked += texts.length;
  texts.forEach(([text, own], index) => {
    const around = text.closest(".z-kernel, .z-string")?.querySelector(".z-card, path");
    if (around && !holds(box(around), own)) faults.push(`outside its box: ${text.textContent}`);
    for (const [other, theirs] of texts.slice(0, index)) {
      if (meet(own, theirs)) faults.push(`${text.textContent} overlaps ${other.textContent}`);
    }
  });
  const words = texts.filter(([text]) => !text.matches(".z-number"));
  for (const line of picture.querySelectorAll(".z-shaft, .z-edge, .z-branch")) {
    const toScreen = line.getScreenCTM();
    for (let along = 0, length = line.getTotalLength(); along < length; along += 12) {
      const { x, y } = line.getPointAtLength(along).matrixTransform(toScreen);
      const crossed = words.find(([, own]) => meet(own, new DOMRect(x, y, 0, 0)));
      if (crossed) faults.push(`a line crosses ${crossed[0].textContent}`);
    }
  }
}
const page = document.documentElement;
if (document.body && page.scrollWidth > page.clientWidth) faults.push("the page scrolls sideways");
return checked ? [...new Set(faults)] : ["no picture is showing"];
