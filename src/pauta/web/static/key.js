// Correcting the key: shows only the fields that the chosen kind of change takes.

const form = document.getElementById("correction");

function update() {
  for (const part of form.querySelectorAll("[data-for]")) {
    part.hidden = !part.dataset.for.split(" ").includes(form.elements.kind.value);
  }
  document.getElementById("formula").textContent = form.elements.step.selectedOptions[0].dataset.formula;
}

form.addEventListener("change", update);
// A preview is of the form as it was sent.
form.addEventListener("input", () => document.getElementById("preview")?.remove());
update();
