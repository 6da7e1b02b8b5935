// A practice round: shows how each box is read while it is typed.
import { post } from "./saving.js";

const PAUSE_MS = 300;
const form = document.getElementById("practice");
const fields = [...form.querySelectorAll(".box input[type=text]")];

for (const field of fields) {
  const box = field.closest(".box");
  let pause;
  const read = async () => {
    const text = field.value;
    const typed = { position: Number(box.dataset.position), step: box.dataset.step, text };
    const reply = await post(form.dataset.reading, typed).catch(() => ({}));
    if (field.value === text) box.querySelector(".reading").innerHTML = reply.reading ?? "";
  };
  field.addEventListener("input", () => {
    clearTimeout(pause);
    pause = setTimeout(read, PAUSE_MS);
  });
  // Enter would otherwise end the round after its first box.
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    const stops = [...form.querySelectorAll(".box:has(input, textarea)")];
    const next = stops[stops.indexOf(box) + 1]?.querySelector("input, textarea");
    (next ?? document.getElementById("finish")).focus();
  });
}
