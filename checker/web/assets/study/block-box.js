import { button, make } from "./dom.js";
import { TextBox } from "./text-box.js";

/**
 * The lines of a block proof, to be put in order by dragging, by buttons or by the arrow keys.
 * The answer is their text, a line each. A file that holds anything more is shown as text instead,
 * so that none of it is lost.
 * @implements {AnswerBox}
 */
export class BlockBox {
  /** @type {string[]} the letters of the proof so far */
  #order = [];
  #dragged = "";

  /**
   * @param {Citable[]} blocks
   * @param {(text: string) => void} onEdit
   */
  constructor(blocks, onEdit) {
    this.texts = new Map(blocks.map(({ name, text }) => [name, text]));
    this.onEdit = onEdit;
    this.proof = make("ol", { className: "proof", ariaLabel: "Your proof" });
    this.spare = make("ul", { className: "spare", ariaLabel: "Lines to choose from" });
    this.news = make("p", { className: "unseen", role: "status" });
    this.lists = make("div", { className: "blocks" },
      make("h4", {}, "Lines to choose from"), this.spare, make("h4", {}, "Your proof"), this.proof,
      make("p", { className: "aside" },
        "Drag the lines, or use their buttons. On a button of your proof, the keys ↑ and ↓ move its line."),
      this.news);
    this.asText = new TextBox({ label: "Your answer", placeholder: "", rows: 3 }, onEdit);
    this.element = make("div", {}, this.lists, this.asText.element);
    for (const list of [this.proof, this.spare]) {
      list.addEventListener("dragover", (event) => this.#dragOver(event));
      list.addEventListener("drop", (event) => this.#drop(event));
    }
  }

  /** @param {string} text */
  show(text) {
    const letters = text.split("\n").flatMap((line) => {
      const copied = [...this.texts.keys()].find((letter) => this.#written(letter) === line.trim());
      return copied ?? line.split(/[\s,]+/).filter(Boolean);
    });
    const fits = letters.every((letter) => this.texts.has(letter)) && new Set(letters).size === letters.length;
    this.lists.hidden = !fits;
    this.asText.element.hidden = fits;
    this.asText.show(text);
    this.#order = fits ? letters : [];
    this.#redraw();
  }

  /**
   * Feedback on a block starts with its letter.
   * @param {Checked | null} checked
   */
  mark(checked) {
    this.asText.mark(checked);
    for (const item of this.proof.querySelectorAll("li")) {
      const isNamed = checked?.findings.some(({ message }) => message.startsWith(`${item.dataset.letter} `));
      item.className = checked?.verdict === "correct" ? "good" : isNamed ? "bad" : "";
    }
  }

  /**
   * @param {number} line
   * @param {number} column
   */
  goTo(line, column) {
    this.asText.goTo(line, column);
  }

  /** @param {string} letter */
  #written(letter) {
    return `${letter}. ${this.texts.get(letter)}`;
  }

  /**
   * @param {string} letter
   * @param {number | null} place in the proof; none takes it out
   */
  #put(letter, place) {
    this.#order = this.#order.filter((other) => other !== letter);
    if (place !== null) this.#order.splice(Math.max(place, 0), 0, letter);
    this.#redraw();
    const at = this.#order.indexOf(letter);
    this.news.textContent = at < 0 ? `${letter} is left out.` : `${letter} is line ${at + 1} of ${this.#order.length}.`;
    this.onEdit(this.#order.map((one) => this.#written(one)).join("\n"));
  }

  /**
   * @param {string} letter
   * @param {number} by
   * @param {string} action the button that keeps the focus
   */
  #shift(letter, by, action) {
    this.#put(letter, this.#order.indexOf(letter) + by);
    this.#focus(letter, action);
  }

  /**
   * @param {string} letter
   * @param {string} action
   */
  #focus(letter, action) {
    /** @type {HTMLElement | null} */
    const control = this.lists.querySelector(`[data-letter="${letter}"] [name="${action}"]`);
    control?.focus();
  }

  /** @param {string} letter */
  #add(letter) {
    const place = [...this.spare.querySelectorAll("li")].findIndex((item) => item.dataset.letter === letter);
    this.#put(letter, this.#order.length);
    const left = [...this.spare.querySelectorAll("button")];
    if (left.length > 0) left[Math.min(place, left.length - 1)].focus({ preventScroll: true });
    else this.#focus(letter, "up");
  }

  /** @param {string} letter */
  #controls(letter) {
    if (!this.#order.includes(letter)) {
      return [button("Add", () => this.#add(letter), { name: "add", ariaLabel: `Add ${letter}` })];
    }
    const takeOut = () => {
      this.#put(letter, null);
      this.#focus(letter, "add");
    };
    const controls = [
      button("↑", () => this.#shift(letter, -1, "up"), { name: "up", ariaLabel: `Move ${letter} up` }),
      button("↓", () => this.#shift(letter, 1, "down"), { name: "down", ariaLabel: `Move ${letter} down` }),
      button("✕", takeOut, { name: "out", ariaLabel: `Take ${letter} out` }),
    ];
    for (const control of controls) {
      control.addEventListener("keydown", (event) => {
        if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
        event.preventDefault();
        this.#shift(letter, event.key === "ArrowUp" ? -1 : 1, control.name);
      });
    }
    return controls;
  }

  /** @param {string} letter */
  #item(letter) {
    const item = make("li", { draggable: true }, make("b", {}, letter),
      make("span", {}, this.texts.get(letter) ?? ""), make("div", {}, ...this.#controls(letter)));
    item.dataset.letter = letter;
    item.addEventListener("dragstart", (event) => {
      this.#dragged = letter;
      event.dataTransfer?.setData("text/plain", this.#written(letter));
    });
    item.addEventListener("dragend", () => this.#endDrag());
    return item;
  }

  /**
   * The line of the proof before which a drop would land.
   * @param {DragEvent} event
   */
  #itemBelow(event) {
    return [...this.proof.querySelectorAll("li")].find((item) => {
      const { top, height } = item.getBoundingClientRect();
      return item.dataset.letter !== this.#dragged && event.clientY < top + height / 2;
    });
  }

  /** @param {DragEvent} event */
  #dragOver(event) {
    if (!this.#dragged) return;
    event.preventDefault();
    this.lists.querySelector(".landing")?.classList.remove("landing");
    if (event.currentTarget === this.proof) (this.#itemBelow(event) ?? this.proof).classList.add("landing");
  }

  /** @param {DragEvent} event */
  #drop(event) {
    const letter = this.#dragged;
    if (!letter) return;
    event.preventDefault();
    const others = this.#order.filter((other) => other !== letter);
    const below = this.#itemBelow(event)?.dataset.letter;
    this.#endDrag();
    this.#put(letter, event.currentTarget !== this.proof ? null : below ? others.indexOf(below) : others.length);
  }

  #endDrag() {
    this.#dragged = "";
    this.lists.querySelector(".landing")?.classList.remove("landing");
  }

  #redraw() {
    const unused = [...this.texts.keys()].filter((letter) => !this.#order.includes(letter));
    this.proof.replaceChildren(...this.#order.map((letter) => this.#item(letter)));
    this.spare.replaceChildren(...unused.map((letter) => this.#item(letter)));
  }
}
