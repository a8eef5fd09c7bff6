import { button, find, make } from "../study/dom.js";
import { messageOf } from "../study/server.js";
import { MarkingForm } from "./marking-form.js";
import { answerView, endView, questionView } from "./views.js";

/** Shows one group at a time, or the end, and moves among them. */
export class ReviewPage {
  form = new MarkingForm();
  #place = 0;

  /** @param {import("./decisions.js").Decisions} decisions */
  constructor(decisions) {
    this.decisions = decisions;
    decisions.addEventListener("change", () => {
      this.#showProgress();
      find("#trouble").textContent = decisions.failure;
      if (!this.#group) find("#view").replaceChildren(endView(decisions));
    });
    this.#goTo(decisions.nextOpen(0));
  }

  /** @param {1 | -1} step */
  move(step) {
    this.#goTo(Math.max(0, Math.min(this.#place + step, this.decisions.groups.length)));
  }

  /** Takes what the form says, and goes on to the next open group. */
  save() {
    try {
      if (this.#group) this.decisions.decide(this.#group, this.form.decision());
    } catch (error) {
      find("#trouble").textContent = messageOf(error);
      this.form.focusScore();
      return;
    }
    this.#goTo(this.decisions.nextOpen(this.#place));
  }

  /** @param {boolean} isEarned every point, or none */
  saveAll(isEarned) {
    if (!this.#group) return;
    this.form.setAll(isEarned);
    this.save();
  }

  /** @returns {Group | undefined} */
  get #group() {
    return this.decisions.groups[this.#place];
  }

  /** @param {number} place */
  #goTo(place) {
    this.#place = place;
    const group = this.#group;
    const view = find("#view");
    this.form.element.hidden = !group;
    if (group) {
      const exercise = this.decisions.exercises[group.exercise];
      const answer = answerView(exercise, group);
      view.replaceChildren(questionView(exercise, group), answer);
      this.form.show(exercise, group, this.decisions.comments(group.exercise));
      view.scrollTop = 0;
      // On a narrow screen the question lies above the answer, and may fill the view.
      const gap = answer.getBoundingClientRect().top - view.getBoundingClientRect().top;
      if (gap > view.clientHeight / 2) answer.scrollIntoView();
    } else {
      view.replaceChildren(endView(this.decisions));
    }
    find("#trouble").textContent = this.decisions.failure;
    this.#showProgress();
  }

  #showProgress() {
    const { groups, exercises, unsaved, failure } = this.decisions;
    const settled = groups.filter((group) => group.settled).length;
    Object.assign(find("#progress"), { max: groups.length || 1, value: settled });
    find("#count").textContent = `${settled} of ${groups.length} decided`;
    find("#saving").textContent = unsaved > 0 ? "Saving…" : failure || settled === 0 ? "" : "Saved";
    find("#questions").replaceChildren(...exercises.flatMap(({ id }, exercise) => this.#tabs(id, exercise)));
    document.querySelector('#questions [aria-current="true"]')?.scrollIntoView({ block: "nearest", inline: "center" });
  }

  /**
   * The button for an exercise, if it has any group.
   * @param {string} id
   * @param {number} exercise
   */
  #tabs(id, exercise) {
    const { groups } = this.decisions;
    const own = groups.filter((group) => group.exercise === exercise);
    if (own.length === 0) return [];
    const open = own.filter((group) => !group.settled);
    const tab = button(id, () => this.#goTo(groups.indexOf(open[0] ?? own[0])), {
      className: open.length === 0 ? "done" : "", ariaCurrent: String(this.#group?.exercise === exercise),
    });
    tab.append(make("span", {}, open.length === 0 ? "✓" : `${open.length} open`));
    return [tab];
  }
}
