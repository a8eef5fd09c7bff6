import { button, make, shareTabStop } from "./dom.js";

/** A cross table to tick, rename and reshape. Each change hands a new table to `onChange`. */
export class CrossTableEditor {
  /** @type {CrossTable} */
  table = { objects: [], attributes: [], rows: [] };
  /** @type {HTMLElement[][]} */
  #cells = [];

  /**
   * @param {HTMLElement} element a <table>
   * @param {(before: CrossTable) => void} onChange
   */
  constructor(element, onChange) {
    this.element = element;
    this.onChange = onChange;
  }

  /** @param {CrossTable} table */
  show(table) {
    this.table = table;
    const boxes = table.rows.map((row, g) => row.map((checked, m) => {
      const box = make("input", { type: "checkbox", checked });
      box.addEventListener("change", () => this.#change((next) => { next.rows[g][m] = box.checked; }));
      return box;
    }));
    shareTabStop(boxes);
    this.#cells = boxes.map((row) => row.map((box) => make("td", {}, box)));
    this.element.replaceChildren(
      make("tr", {}, make("td"), ...table.attributes.map((_, m) => this.#heading("attributes", m))),
      ...this.#cells.map((cells, g) => make("tr", {}, this.#heading("objects", g), ...cells)));
    this.#labelBoxes();
  }

  /** @param {"objects" | "attributes"} side */
  add(side) {
    const names = this.table[side];
    /** @param {number} n */
    const nameOf = (n) => side === "attributes" && n < 26 ? String.fromCharCode(97 + n) : String(n + 1);
    let number = names.length;
    while (names.includes(nameOf(number))) number++;
    this.#reshape((next) => {
      next[side].push(nameOf(number));
      if (side === "objects") next.rows.push(next.attributes.map(() => false));
      else next.rows.forEach((row) => row.push(false));
    });
    [...this.element.querySelectorAll("input")].filter((input) => input.name === side).at(-1)?.select();
  }

  clear() {
    this.#reshape((next) => next.rows.forEach((row) => row.fill(false)));
  }

  /** @param {Concept | null} concept */
  tint(concept) {
    this.#cells.forEach((row, g) => row.forEach((cell, m) => {
      cell.classList.toggle("tinted", Boolean(concept?.extent.includes(g) && concept.intent.includes(m)));
    }));
  }

  /** @param {(next: CrossTable) => void} edit */
  #change(edit) {
    const before = this.table;
    this.table = structuredClone(before);
    edit(this.table);
    this.onChange(before);
  }

  /** @param {(next: CrossTable) => void} edit */
  #reshape(edit) {
    this.#change(edit);
    this.show(this.table);
  }

  #labelBoxes() {
    const { objects, attributes } = this.table;
    this.#cells.forEach((row, g) => row.forEach((cell, m) => {
      cell.firstElementChild?.setAttribute("aria-label", `${objects[g]} has ${attributes[m]}`);
    }));
  }

  /**
   * @param {"objects" | "attributes"} side
   * @param {number} i
   */
  #heading(side, i) {
    const noun = side.slice(0, -1);
    const input = make("input", {
      name: side, value: this.table[side][i], ariaLabel: `Name of ${noun} ${i + 1}`, spellcheck: false,
    });
    const fit = () => { input.style.width = `${Math.min(Math.max(input.value.length, 2), 20) + 1}ch`; };
    fit();
    input.addEventListener("input", fit);
    input.addEventListener("change", () => {
      this.#change((next) => { next[side][i] = input.value; });
      this.#labelBoxes();
    });
    const remove = button("⊖", () => {
      this.#reshape((next) => {
        next[side].splice(i, 1);
        for (const list of side === "objects" ? [next.rows] : next.rows) list.splice(i, 1);
      });
      this.element.querySelector("input")?.focus();
    }, { title: `Remove this ${noun}`, ariaLabel: `Remove ${noun} ${i + 1}` });
    return make("th", { scope: side === "objects" ? "row" : "col" }, make("div", {}, remove, input));
  }
}
