import { button, find, make } from "../study/dom.js";

export const RUBRIC_KEYS = [..."QWERTYUIOP"];

/** The score, the comment and the rubric of the group that is shown. */
export class MarkingForm {
  element = find("#marking");
  score = /** @type {HTMLInputElement} */ (find("#score"));
  comment = /** @type {HTMLInputElement} */ (find("#comment"));
  /** @type {{item: string, points: number, box: HTMLInputElement}[]} */
  #rubric = [];
  /** @type {string[]} */
  #usedComments = [];
  #points = 0;
  #suggestion = "";

  constructor() {
    this.score.addEventListener("input", () => this.#nameSaveButton());
  }

  /**
   * Starts from the earlier decision, or else from the suggestion. With neither the score is empty.
   * @param {ExerciseUnderReview} exercise
   * @param {Group} group
   * @param {string[]} usedComments
   */
  show({ points, rubric }, { decision, suggestion }, usedComments) {
    this.#points = points;
    this.#suggestion = String(suggestion);
    this.#usedComments = usedComments;
    this.comment.value = decision?.comment ?? "";
    this.#rubric = rubric.map(({ item, points }) => ({
      item, points,
      box: make("input", { type: "checkbox", checked: !!decision?.rubric.includes(item), onchange: () => this.#add() }),
    }));
    find("#points").textContent = `of ${points}`;
    find("#rubric").replaceChildren(...this.#rubric.map(({ item, points, box }, place) => make("label", {},
      make("kbd", { ariaHidden: "true" }, RUBRIC_KEYS[place] ?? ""), box, item,
      make("span", { className: "aside" }, String(inHundredths(points))))));
    find("#used").replaceChildren(...usedComments.map((text) => button(text, () => {
      this.comment.value = text;
      this.focusScore();
    }, { type: "button", title: text })));
    this.#setScore(decision?.score ?? suggestion ?? "");
  }

  /** What the form says. Throws, with a message for the reader, unless that is a score in range. */
  decision() {
    const typed = this.score.value.trim().replace(",", ".");
    if (!/^(\d+\.?\d*|\.\d+)$/.test(typed) || Number(typed) > this.#points) {
      throw new Error(`Give a score from 0 to ${this.#points}: type it, or press F for full marks or Z for zero`);
    }
    const rubric = this.#rubric.filter(({ box }) => box.checked).map(({ item }) => item);
    return { score: Number(typed), comment: this.comment.value.trim(), rubric };
  }

  /** @param {boolean} isEarned every point, or none */
  setAll(isEarned) {
    for (const { box } of this.#rubric) box.checked = isEarned;
    this.#setScore(isEarned ? this.#points : 0);
  }

  /** @param {number} place in the rubric */
  toggleItem(place) {
    this.#rubric[place]?.box.click();
  }

  /** @param {1 | -1} step through the used comments, with an empty one at their start */
  recallComment(step) {
    const all = ["", ...this.#usedComments];
    const place = all.indexOf(this.comment.value);
    if (place >= 0) this.comment.value = all[(place + step + all.length) % all.length]; // a new one is not lost
  }

  /** Selects the score, so that digits replace it. A phone would cover the answer with its keyboard. */
  focusScore() {
    if (matchMedia("(pointer: coarse)").matches) return;
    this.score.focus();
    this.score.select();
  }

  #add() {
    const sum = this.#rubric.reduce((total, { points, box }) => total + (box.checked ? points : 0), 0);
    this.#setScore(Math.max(0, Math.min(inHundredths(sum), this.#points)));
  }

  /** @param {number | ""} score */
  #setScore(score) {
    this.score.value = String(score);
    this.#nameSaveButton();
    this.focusScore();
  }

  #nameSaveButton() {
    find("#save span").textContent = this.score.value === this.#suggestion ? "Accept" : "Save";
  }
}

/** @param {number} points */
function inHundredths(points) {
  return Math.round(points * 100) / 100;
}
