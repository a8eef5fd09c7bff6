import { find, make } from "./dom.js";
import { ask } from "./server.js";

/** Goes through the server's trace of an algorithm, a row at a time. */
export class Stepper {
  /** @type {Trace | null} */
  #trace = null;
  /** How many rows are shown. At 0 only the first concept is known, and at -1 nothing has begun. */
  #taken = -1;
  #epoch = 0;

  /**
   * @param {() => CrossTable} table
   * @param {(concept: number | null) => void} onStep
   */
  constructor(table, onStep) {
    this.table = table;
    this.onStep = onStep;
    this.algorithm = /** @type {HTMLSelectElement} */ (find("#algorithm"));
  }

  reset() {
    this.#epoch++;
    this.#trace = null;
    this.#taken = -1;
    this.#show();
  }

  /** @param {number} by */
  async step(by) {
    const epoch = this.#epoch;
    const trace = this.#trace ?? await ask("steps", { table: this.table(), algorithm: this.algorithm.value });
    if (epoch !== this.#epoch) return;
    this.#trace = trace;
    this.#taken = Math.max(-1, Math.min(this.#taken + by, trace.steps.length));
    this.#show();
  }

  /**
   * How a concept looks at this point of the run.
   * @param {number} concept
   */
  classOf(concept) {
    if (!this.#trace || this.#taken < 0) return "";
    const steps = this.#trace.steps.slice(0, this.#taken);
    const last = steps.at(-1);
    const isFound = concept === this.#trace.start || steps.some((step) => step.accepted && step.concept === concept);
    return (isFound ? "found" : "unfound") + (last?.concept === concept && !last.accepted ? " refused" : "");
  }

  #show() {
    const trace = this.#taken < 0 ? null : this.#trace;
    const steps = trace?.steps.slice(0, this.#taken) ?? [];
    /**
     * @param {"th" | "td"} tag
     * @param {string[]} cells
     */
    const row = (tag, cells, className = "") => make("tr", { className }, ...cells.map((cell) => make(tag, {}, cell)));
    const log = find("#trace");
    log.replaceChildren(!trace || steps.length === 0 ? "" : make("table", {},
      make("thead", {}, row("th", trace.header)),
      make("tbody", {}, ...steps.map(({ cells, accepted }) => row("td", cells, accepted ? "" : "refused")))));
    log.scrollTop = log.scrollHeight;
    find("#step-says").textContent = trace ? this.#narrate(trace) : "Press Step to see the concepts found one by one.";
    find("#step").ariaDisabled = String(steps.length === trace?.steps.length);
    for (const id of ["#step-back", "#stop"]) find(id).ariaDisabled = String(!trace);
    this.onStep(trace && (steps.at(-1)?.concept ?? trace.start));
  }

  /** @param {Trace} trace */
  #narrate({ steps }) {
    const end = this.#taken === steps.length ? " That was the last step." : "";
    if (this.#taken === 0) return `The closure of the empty set gives the first concept.${end}`;
    const { cells: [set, added, closure, verdict], accepted } = steps[this.#taken - 1];
    const reason = `${verdict.replace(/^no: /, "")} and comes before ${added}`;
    const outcome = accepted ? "a new concept" : `refused, since ${reason}`;
    return `Step ${this.#taken} of ${steps.length}. Adding ${added} to ${set} closes to ${closure}: ${outcome}.${end}`;
  }
}
