// A student's page: saves as they type, and follows the exam's clock.
import { boxesOf, showState, worstState } from "./saving.js";

const PAUSE_MS = 500;
const LONGEST_UNSAVED_MS = 2000;
const POLL_MS = 15000;

const form = document.getElementById("sheet");
const clock = document.getElementById("clock");
const boxes = boxesOf(form, () => showState(document.getElementById("status"), worstState(boxes)));
const saveAll = () => Promise.all(boxes.map((box) => box.save()));
let endsAt = null;

for (const box of boxes) {
  let pause, longest;
  const save = () => {
    clearTimeout(pause);
    clearTimeout(longest);
    longest = null;
    box.save();
  };
  box.element.addEventListener("input", () => {
    box.typed();
    clearTimeout(pause);
    pause = setTimeout(save, PAUSE_MS);
    longest ??= setTimeout(save, LONGEST_UNSAVED_MS);
  });
  box.element.addEventListener("change", save);
  box.element.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.target.tagName !== "INPUT") return;
    event.preventDefault();
    (boxes[boxes.indexOf(box) + 1]?.fields[0] ?? document.getElementById("finish"))?.focus();
  });
  box.restore();
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  await saveAll();
  const unsaved = boxes.find((box) => box.state !== "saved");
  if (unsaved) unsaved.fields[0].focus();
  else location.assign(form.getAttribute("action"));
});

function setClock(seconds) {
  endsAt = seconds === null ? null : Date.now() + 1000 * seconds;
  tick();
}

function tick() {
  if (!clock) return;
  clock.hidden = endsAt === null;
  if (endsAt === null) return;
  const left = Math.max(Math.ceil((endsAt - Date.now()) / 1000), 0);
  const two = (number) => String(Math.floor(number)).padStart(2, "0");
  clock.lastElementChild.textContent = `${Math.floor(left / 3600)}:${two((left / 60) % 60)}:${two(left % 60)}`;
  clock.classList.toggle("soon", left < 300);
  if (left === 0) {
    endsAt = null;
    setTimeout(poll, 1000);
  }
}

async function poll() {
  const reply = await fetch(form.dataset.status, { headers: { Accept: "application/json" } })
    .then((response) => response.json())
    .catch(() => ({}));
  if (!reply.phase) return;
  if (reply.phase === form.dataset.phase) {
    // They may have been given more time since a box was refused.
    if (reply.phase === "open" && worstState(boxes) === "closed") saveAll();
    return setClock(reply.seconds);
  }
  await saveAll();
  // What is only in this page must not be reloaded away.
  if (["saved", "closed"].includes(worstState(boxes))) location.reload();
}

document.getElementById("finish")?.removeAttribute("disabled");
setClock(JSON.parse(form.dataset.seconds));
setInterval(tick, 1000);
setInterval(poll, form.dataset.phase === "waiting" ? POLL_MS / 5 : POLL_MS);
document.addEventListener("visibilitychange", () => (document.hidden ? saveAll() : poll()));
addEventListener("pageshow", (event) => event.persisted && location.reload());
