import { button, make, shareTabStop } from "./dom.js";

/** @import { TextBox } from "./text-box.js" */

/**
 * What a button types, what it is called, and the sign in a question that calls for it, if that is
 * not the symbol itself.
 * @type {[string, string, RegExp?][]}
 */
const SYMBOLS = [
  ["Answer: ", "start the answer", /Answer:/],
  ["{}", "braces", /\{/], ["∅", "empty set", /[{∅]/], ["→", "arrow", /->|→/],
  ["<", "less than"], ["≤", "at most", /[≤≥]/], ["≥", "at least", /[≤≥]/], ["≠", "differs from", /[≠≤]/],
  ["∨", "join"], ["∧", "meet"], ["∈", "is in"], ["∉", "is not in", /∈/], ["⊆", "subset"],
  ["∪", "union"], ["∩", "intersection"], ["∖", "difference"], ["·", "product"], ["⁻¹", "inverse"],
  ["ᶜ", "complement", /ᶜ|\^c/], ["′", "prime"], ["″", "double prime", /′/], ["γ", "gamma"], ["μ", "mu"],
  ["φ", "phi"], ["⊨", "entails"], ["≺", "is covered by"], ["|", "bar", / \| /], ["^", "power"],
  ["O()", "big O", /O\(/], ["log ", "logarithm", /O\(/],
  ["(⇒)", "from left to right", /Show:.* iff /], ["(⇐)", "from right to left", /Show:.* iff /],
];

/**
 * Buttons for the symbols that this question uses, and for any others in what it lets one cite.
 * @param {string} wording
 * @param {Citable[]} citable
 * @param {TextBox} box
 */
export function symbolBar(wording, citable, box) {
  const laws = citable.map(({ text }) => text).join(" ");
  const text = `${wording}\n${laws}`;
  const wanted = SYMBOLS.filter(([symbol, , sign]) => sign ? sign.test(text) : text.includes(symbol));
  for (const symbol of new Set(laws.match(/[^ -~\s]/gu))) {
    if (!wanted.some(([known]) => known.includes(symbol))) wanted.push([symbol, symbol]);
  }
  const buttons = wanted.map(([symbol, name]) =>
    button(symbol, () => box.type(symbol, /(\{\}|\(\))$/.test(symbol) ? 1 : 0), { title: name, ariaLabel: name }));
  shareTabStop([buttons]);
  const hidden = buttons.length === 0;
  return make("div", { className: "symbols", role: "toolbar", ariaLabel: "Symbols", hidden }, ...buttons);
}

const PHRASES = [
  ["3. P   by 1, 2, a law", "a step, and what it follows from"],
  ["take a, b with P", "speak of arbitrary things"],
  ["assume P", "the same with no new letters"],
  ["4. obtain b with P   by 3", "name something that exists"],
  ["show P:", "prove P in the indented lines under it"],
  ["case P:", "assume P in the indented lines under it"],
  ["(⇒)  (⇐)  (⊆)  (⊇)", "prove one half in the indented lines under it"],
  ["contradiction", "the assumptions cannot all hold"],
];

/** The language of proofs in brief, for a reader who has not met it. */
export function proofCrib() {
  const rows = PHRASES.map(([phrase, use]) => make("tr", {}, make("th", {}, phrase), make("td", {}, use)));
  return make("details", { className: "laws crib" }, make("summary", {}, "What a line of a proof can say"),
    make("table", { className: "citable" }, ...rows));
}

/**
 * The laws of a proof. A click on a name cites it at the cursor.
 * @param {Citable[]} laws
 * @param {TextBox} box
 * @param {string} heading
 */
export function lawList(laws, box, heading) {
  /** @param {string} name */
  const cite = (name) => {
    const before = box.lineSoFar;
    const joint = !/\bby\b/.test(before) ? " by " : /(\bby|,)\s*$/.test(before) ? " " : ", ";
    box.type((before.endsWith(" ") ? joint.replace(/^ /, "") : joint) + name);
  };
  const buttons = laws.map(({ name }) => button(name, () => cite(name.split(",")[0]), { title: "Cite it" }));
  shareTabStop(buttons.map((one) => [one]));
  const rows = laws.map(({ text }, i) => make("tr", {}, make("th", {}, buttons[i]), make("td", {}, text)));
  return make("details", { className: "laws", open: true },
    make("summary", {}, heading),
    make("div", { className: "scrolls" }, make("table", { className: "citable" }, ...rows)));
}
