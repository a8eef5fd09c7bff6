import { ask, messageOf } from "../study/server.js";

/**
 * The groups under review, and the decisions on their way to the server. A decision counts here at
 * once, so that no key has to wait; one that cannot be saved opens its group again.
 * Sends the event "change" whenever there is news.
 */
export class Decisions extends EventTarget {
  unsaved = 0;
  failure = "";
  #lastSave = Promise.resolve();

  /** @param {ClassUnderReview} loaded */
  constructor({ exercises, groups, unscored }) {
    super();
    this.exercises = exercises;
    this.groups = groups;
    this.unscored = unscored;
  }

  /**
   * @param {Group} group
   * @param {Decision} decision
   */
  decide(group, decision) {
    Object.assign(group, { decision, settled: true });
    this.unsaved++;
    this.#lastSave = this.#lastSave.then(() => this.#save(group, decision));
  }

  /**
   * The place of the first open group from this one on, and round again; or the number of groups.
   * @param {number} from
   */
  nextOpen(from) {
    const open = this.groups.flatMap(({ settled }, place) => settled ? [] : [place]);
    return open.find((place) => place >= from) ?? open[0] ?? this.groups.length;
  }

  /**
   * Each comment in use: first those on this exercise, and the later before the earlier.
   * @param {number} exercise
   */
  comments(exercise) {
    const latestFirst = [...this.groups].reverse();
    const ordered = [...latestFirst.filter((group) => group.exercise === exercise), ...latestFirst];
    return [...new Set(ordered.map(({ decision }) => decision?.comment ?? ""))].filter(Boolean);
  }

  /**
   * @param {Group} group
   * @param {Decision} decision
   */
  async #save(group, decision) {
    try {
      this.unscored = (await ask("decide", { answer: group.answer, ...decision })).unscored;
      this.failure = "";
    } catch (error) {
      if (group.decision === decision) group.settled = false;
      this.failure = `Not saved, for ${group.students[0]} on ${this.exercises[group.exercise].id}: ${messageOf(error)}`;
    }
    this.unsaved--;
    this.dispatchEvent(new Event("change"));
  }
}
