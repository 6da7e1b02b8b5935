// Transcribing a sheet: Enter saves a box and goes on to the next, and verdicts follow.
import { boxesOf, showState, worstState } from "./saving.js";

const form = document.getElementById("sheet");
const next = document.getElementById("next");
// Replies may overtake one another, and only the newest has every box's verdict right.
let newest = 0;

const boxes = boxesOf(form, (box, reply) => {
  showState(document.getElementById("status"), worstState(boxes));
  if (!reply.verdicts || reply.marked_at < newest) return;
  newest = reply.marked_at;
  document.getElementById("total").textContent = reply.total;
  for (const { element, place } of boxes) {
    const verdict = reply.verdicts[`${place.position}.${place.step}`];
    if (verdict) element.querySelector(".verdict").innerHTML = verdict;
  }
});

function goTo(index) {
  const field = boxes[Math.max(index, 0)]?.fields[0] ?? next.elements.code;
  field.focus();
  field.select();
}

boxes.forEach((box, index) => {
  box.element.addEventListener("input", () => {
    // Typing a doubtful answer again confirms it, even letter for letter.
    box.settled = null;
    box.typed();
  });
  box.element.addEventListener("change", () => box.save());
  box.fields[0].addEventListener("keydown", (event) => {
    const isLine = event.target.tagName === "INPUT";
    if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
      // On a box that has nothing yet, Enter says that it is blank.
      if (!("entered" in box.element.dataset)) box.settled = null;
      box.element.dataset.entered = "";
      box.save();
      goTo(index + 1);
    } else if (isLine && event.key === "ArrowDown") goTo(index + 1);
    else if (isLine && event.key === "ArrowUp") goTo(index - 1);
    else return;
    event.preventDefault();
  });
  box.restore();
});

next.addEventListener("submit", async (event) => {
  event.preventDefault();
  await Promise.all(boxes.map((box) => box.save()));
  const unsaved = boxes.find((box) => box.state !== "saved");
  if (unsaved) unsaved.fields[0].focus();
  else next.submit();
});

form.addEventListener("submit", (event) => event.preventDefault());
goTo(boxes.findIndex((box) => !("entered" in box.element.dataset)));
