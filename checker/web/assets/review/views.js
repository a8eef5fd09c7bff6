import { make } from "../study/dom.js";
import { ask, messageOf } from "../study/server.js";

const MOST_NAMES = 6;

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * The statement, the input that these students were given, and a right answer to it.
 * @param {ExerciseUnderReview} exercise
 * @param {Group} group
 */
export function questionView(exercise, { input, solution }) {
  return make("details", { className: "question", open: true },
    make("summary", {}, make("h2", {}, `${exercise.id} · ${counted(exercise.points, "point")}`)),
    make("div", { innerHTML: exercise.statement + input }),
    ...part("One right answer", solution ? [make("pre", {}, solution)] : []));
}

/**
 * What was written, how it was read, and what Ordo makes of it.
 * @param {ExerciseUnderReview} exercise
 * @param {Group} group
 */
export function answerView(exercise, group) {
  const { students, findings } = group;
  const others = students.length > MOST_NAMES ? ` and ${students.length - MOST_NAMES} more` : "";
  const isDoubt = (/** @type {Group["findings"][0]} */ { kind }) => kind === "doubt" || group.suggestion === null;
  const remarks = findings.filter((finding) => !isDoubt(finding)).map(({ text }) => make("li", {}, text));
  const notices = [...group.lapses, ...findings.filter(isDoubt).map(({ text }) => text)];
  return make("section", { className: "answer", ariaLabel: "The answer" },
    make("header", {}, make("h2", {}, counted(students.length, "student")),
      make("span", { className: group.settled ? "standing settled" : "standing" }, standing(exercise, group))),
    make("p", { className: "aside" }, students.slice(0, MOST_NAMES).join(", ") + others),
    ...notices.map((text) => make("p", { className: "notice" }, text)),
    ...part("Written", listing(group.written)),
    ...part("Pictures", group.pictures.map((picture) => pictureView(group, picture))),
    ...part("Read as", group.read_as ? [make("pre", {}, group.read_as)] : []),
    ...part("Feedback", remarks.length > 0 ? [make("ul", {}, ...remarks)] : []),
    make("div", { innerHTML: group.witness }),
    ...group.files.flatMap(({ name, text }) => part("Handed in", [
      make("p", {}, make("code", {}, name), text ? "" : " has no text to show; open it among the submissions."),
      text ? make("pre", {}, text) : ""])));
}

/**
 * A photograph or a page, fetched when it is shown. A click turns one that was taken sideways.
 * @param {Group} group
 * @param {Group["pictures"][0]} picture
 */
function pictureView({ answer }, { caption, digest }) {
  const words = make("figcaption", { className: "aside" }, caption);
  const figure = make("figure", { className: "handed" }, words);
  ask("picture", { answer, digest }).then(({ address }) => {
    const image = make("img", { src: address, alt: caption, title: "Click to turn it" });
    let turns = 0;
    image.onclick = () => {
      image.style.rotate = `${++turns * 90}deg`;
      image.classList.toggle("sideways");
    };
    figure.append(image);
  }, (error) => words.append(`: ${messageOf(error)}`));
  return figure;
}

/**
 * What comes after the last group.
 * @param {import("./decisions.js").Decisions} decisions
 */
export function endView({ groups, unsaved, unscored }) {
  const open = groups.filter(({ settled }) => !settled).length;
  /** @type {(heading: string, ...rest: (Node | string)[]) => HTMLElement} */
  const view = (heading, ...rest) => make("section", { className: "end" }, make("h2", {}, heading), ...rest);
  if (unsaved > 0) return view("Saving…");
  if (open > 0) return view(`${counted(open, "decision")} still to make`, make("p", {}, "Enter goes to the first."));
  return view(groups.length > 0 ? "Everything here is decided" : "Nothing waits for a decision",
    make("p", {}, "The gradebook, the summary and the reports are up to date. Ctrl-C in the terminal stops Ordo."),
    ...part("Still with no score", unscored.length === 0 ? [] : [
      make("p", {}, "Name these files for their students, and grade again."),
      make("ul", {}, ...unscored.map((row) => make("li", {}, row)))]));
}

/**
 * @param {ExerciseUnderReview} exercise
 * @param {Group} group
 */
function standing({ points }, { decision, settled, suggestion, verdict }) {
  if (decision) return `${settled ? "Decided" : "Not yet saved for all"}: ${decision.score} of ${points}`;
  return suggestion === null ? "No suggestion" : `Suggested: ${verdict}, ${suggestion} of ${points}`;
}

/**
 * A heading with its content; nothing if there is no content.
 * @param {string} heading
 * @param {(Node | string)[]} content
 */
function part(heading, content) {
  return content.length > 0 ? [make("h3", {}, heading), ...content] : [];
}

/**
 * The numbers are those of the first student's file, which the findings cite.
 * @param {Group["written"]} lines
 */
function listing(lines) {
  const end = lines.map(({ text }) => text.trim() !== "").lastIndexOf(true) + 1;
  const pre = make("pre", { className: "written" });
  for (const { number, text } of lines.slice(0, end)) {
    pre.appendChild(make("div", {}, text)).dataset.line = String(number);
  }
  return end > 0 ? [pre] : [];
}
