import { make } from "./dom.js";

const NO_MISTAKES = ["unfinished", "doubt", "settle"];

/**
 * A box of text with numbered lines, and a mark beside each that was judged. Behind the text
 * lies an unseen copy that wraps as it does, which keeps the margin level and gives the box its height.
 * @implements {AnswerBox}
 */
export class TextBox {
  /** @type {Map<number, "good" | "bad">} */
  #marks = new Map();

  /**
   * @param {{label: string, placeholder: string, rows: number}} look
   * @param {(text: string) => void} onEdit
   */
  constructor({ label, placeholder, rows }, onEdit) {
    this.margin = make("div", { className: "margin", ariaHidden: "true" });
    this.area = make("textarea", {
      ariaLabel: label, placeholder, rows, spellcheck: false, autocapitalize: "off",
    });
    for (const habit of ["autocomplete", "autocorrect"]) this.area.setAttribute(habit, "off");
    this.element = make("div", { className: "text-box" }, this.margin, this.area);
    this.area.addEventListener("input", () => {
      this.#redraw();
      onEdit(this.area.value);
    });
    this.area.addEventListener("keydown", (event) => this.#keepIndentation(event));
  }

  /** @param {string} text */
  show(text) {
    if (this.area.value !== text) this.area.value = text;
    this.#redraw();
  }

  /**
   * Types at the cursor, so that Ctrl+Z takes it back.
   * @param {string} text
   * @param {number} stepsBack how far before its end the cursor is left
   */
  type(text, stepsBack = 0) {
    this.area.focus();
    if (!document.execCommand("insertText", false, text)) {
      this.area.setRangeText(text, this.area.selectionStart, this.area.selectionEnd, "end");
      this.area.dispatchEvent(new Event("input"));
    }
    this.area.selectionEnd -= stepsBack;
  }

  /** The line of the cursor, up to the cursor. */
  get lineSoFar() {
    return this.area.value.slice(0, this.area.selectionStart).split("\n").at(-1) ?? "";
  }

  /** @param {Checked | null} checked */
  mark(checked) {
    this.#marks.clear();
    for (const line of checked?.accepted ?? []) this.#marks.set(line, "good");
    if (checked && checked.verdict !== "correct") {
      for (const { kind, line } of checked.findings) if (!NO_MISTAKES.includes(kind)) this.#marks.set(line, "bad");
    }
    this.#redraw();
  }

  /**
   * @param {number} line
   * @param {number} column in letters from 1, or 0 for the whole line
   */
  goTo(line, column) {
    const lines = this.area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    const text = lines[line - 1] ?? "";
    const skipped = [...text].slice(0, Math.max(column - 1, 0)).join("").length;
    this.area.focus();
    this.area.setSelectionRange(start + skipped, column > 0 ? start + skipped : start + text.length);
  }

  /** @param {KeyboardEvent} event */
  #keepIndentation(event) {
    const indentation = /^[ \t]+/.exec(this.lineSoFar);
    if (event.key !== "Enter" || event.ctrlKey || event.metaKey || event.isComposing || !indentation) return;
    event.preventDefault();
    this.type(`\n${indentation[0]}`);
  }

  #redraw() {
    this.margin.replaceChildren(...this.area.value.split("\n").map((line, i) =>
      make("div", { className: this.#marks.get(i + 1) ?? "" }, make("span", {}, line))));
  }
}
