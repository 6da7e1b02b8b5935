// Getting a box's text into the record. Until the server has acknowledged it, the text is also
// kept in the browser's storage, so that it outlives a dropped connection and a closed tab.
//
// Each save names the text that it replaces, and is refused if the record holds another. A save
// that got no reply is sent again unchanged before any newer text, since it may have arrived.

const PATIENCE_MS = 15000;
const RETRY_MS = 2000;

export async function post(address, body) {
  const response = await fetch(address, {
    method: "POST",
    headers: { "Content-Type": "application/json", Accept: "application/json" },
    body: JSON.stringify(body),
    redirect: "error",
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  return { status: response.status, ...(await response.json()) };
}

const drafts = {
  read(key) {
    try {
      return JSON.parse(localStorage.getItem(key));
    } catch {
      return null;
    }
  },
  write(key, draft) {
    try {
      if (draft) localStorage.setItem(key, JSON.stringify(draft));
      else localStorage.removeItem(key);
    } catch {
      // Storage is switched off. The text is still in the box, and leaving the page warns.
    }
  },
};

export class Box {
  // state: saved, typed, saving, offline, conflict, closed, signed-out or refused.
  constructor(element, form, onChange) {
    this.element = element;
    this.fields = [...element.querySelectorAll("input, textarea")];
    this.address = form.dataset.save;
    this.place = { position: Number(element.dataset.position), step: element.dataset.step };
    this.key = `pauta:${form.dataset.drafts}:${this.place.position}:${this.place.step}`;
    this.onChange = onChange;
    // What the record holds, and the same as it was typed here, spaces and all.
    this.was = element.dataset.saved;
    this.settled = this.textAsServed;
    this.unanswered = null;
    this.state = "saved";
    element.querySelector(".keep-mine").onclick = () => this.resolve(this.text);
    element.querySelector(".use-theirs").onclick = () => this.resolve(this.theirs);
  }

  // Several ticks are saved as their letters, such as "A, C".
  get hasOptions() {
    return ["radio", "checkbox"].includes(this.fields[0].type);
  }

  valuesOf(isChosen) {
    return this.fields.filter(isChosen).map((field) => field.value).join(", ");
  }

  get text() {
    return this.hasOptions ? this.valuesOf((field) => field.checked) : this.fields[0].value;
  }

  get textAsServed() {
    const first = this.fields[0];
    if (this.hasOptions) return this.valuesOf((field) => field.defaultChecked);
    // A one-line field drops the line breaks of an answer that came from a spreadsheet.
    return first.type === "text" ? first.defaultValue.replace(/[\r\n]/g, "") : first.defaultValue;
  }

  set text(text) {
    const chosen = this.fields[0].type === "checkbox" ? text.split(", ") : [text];
    if (!this.hasOptions) this.fields[0].value = text;
    else for (const field of this.fields) field.checked = chosen.includes(field.value);
  }

  // Takes up what was typed before this script ran, or what an earlier visit left unsaved.
  restore() {
    if (this.text !== this.settled) return this.save();
    const draft = drafts.read(this.key);
    if (!draft) return;
    if (draft.text.trim() === this.was) return drafts.write(this.key, null);
    this.text = draft.text;
    if (draft.unanswered?.trim() !== this.was) this.was = draft.was;
    this.settled = null;
    this.save();
  }

  typed() {
    this.remember();
    if (this.state === "saved" || this.state === "refused") this.become("typed");
  }

  remember() {
    const { was, unanswered, text } = this;
    this.remembered = text;
    drafts.write(this.key, { was, unanswered, text });
  }

  forget() {
    // Another tab may have left a draft of its own since.
    if (drafts.read(this.key)?.text === this.remembered) drafts.write(this.key, null);
  }

  save() {
    this.sending ??= this.send().finally(() => (this.sending = null));
    return this.sending;
  }

  async send() {
    clearTimeout(this.retry);
    let reply = {};
    while (this.state !== "conflict" && (this.unanswered !== null || this.text !== this.settled)) {
      const text = (this.unanswered ??= this.text);
      this.remember();
      if (this.state === "saved" || this.state === "typed") this.become("saving");
      reply = await post(this.address, { ...this.place, text, was: this.was }).catch(() => null);
      if (!reply || reply.status >= 500) return this.tryLater("offline");
      if (reply.status === 403) return this.tryLater("signed-out");
      this.unanswered = null;
      if (reply.status === 409) return this.conflict(reply.text);
      if (reply.status === 423 && text !== this.text) continue;
      if (reply.status !== 200) return this.become(reply.status === 423 ? "closed" : "refused", reply);
      [this.was, this.settled] = [reply.text, text];
    }
    if (this.state === "conflict" || this.state === "saved") return;
    this.forget();
    this.become("saved", reply);
  }

  tryLater(state) {
    this.retry = setTimeout(() => this.save(), RETRY_MS * (1 + Math.random()));
    this.become(state);
  }

  conflict(theirs) {
    this.theirs = theirs;
    const option = this.fields.find((field) => field.type === "radio" && field.value === theirs);
    const shown = option ? option.getAttribute("aria-label") ?? "" : theirs;
    this.element.querySelector(".theirs").textContent = shown || "–";
    this.become("conflict");
  }

  resolve(text) {
    [this.was, this.settled, this.text] = [this.theirs, null, text];
    this.become("typed");
    this.fields[0].focus();
    this.save();
  }

  become(state, reply = {}) {
    this.state = this.element.dataset.state = state;
    this.element.querySelector(".conflict").hidden = state !== "conflict";
    const reading = this.element.querySelector(".reading");
    // The server wrote this markup, and escaped whatever was typed.
    if (reply.reading !== undefined) reading.innerHTML = reply.reading;
    else if (reply.error) reading.textContent = reply.error;
    else if (state !== "saved" && state !== "typed" && state !== "saving") reading.textContent = "";
    this.onChange(this, reply);
  }
}

export function boxesOf(form, onChange) {
  const boxes = [...form.querySelectorAll(".box")].map((each) => new Box(each, form, onChange));
  const atRisk = (box) => box.state !== "saved" && box.state !== "closed";
  addEventListener("online", () => boxes.filter((box) => box.state === "offline").forEach((box) => box.save()));
  addEventListener("beforeunload", (event) => boxes.some(atRisk) && event.preventDefault());
  return boxes;
}

// The state that most needs saying.
export function worstState(boxes) {
  const order = ["signed-out", "offline", "conflict", "closed", "refused", "saving", "typed"];
  return order.find((state) => boxes.some((box) => box.state === state)) ?? "saved";
}

// Shows the one child of `status` whose data-when lists this state.
export function showState(status, state) {
  status.dataset.state = state;
  for (const each of status.children) each.hidden = !each.dataset.when.split(" ").includes(state);
}
