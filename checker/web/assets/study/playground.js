import { CrossTableEditor } from "./cross-table.js";
import { Diagram } from "./diagram.js";
import { find, make } from "./dom.js";
import { ask, messageOf } from "./server.js";
import { Stepper } from "./stepper.js";

const MOST_FILE_BYTES = 120 * 1024;
const KEPT_TABLE = "ordo-table";
const BASES = { canonical: "Canonical basis", direct: "Direct basis", generator: "Basis of minimal generators" };

/** Keeps the lattice, the bases and the trace in step with the cross table. */
class Playground {
  /** @type {{table: CrossTable, lattice: Lattice} | null} what the lattice on show was made from */
  #shown = null;
  /** @type {number | null} */
  #chosen = null;
  /** @type {CrossTable[]} */
  #history = [];
  #isFollowing = false;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.editor = new CrossTableEditor(find("#crosses"), (before) => {
      this.#history.push(before);
      this.follow();
    });
    this.diagram = new Diagram(/** @type {SVGSVGElement} */ (root.querySelector("svg")), {
      onChoose: (concept) => this.#choose(concept),
      onMove: () => this.attempt(() => this.#placeLabels()),
    });
    this.stepper = new Stepper(() => this.#shown?.table ?? this.editor.table, (concept) => this.#choose(concept));
  }

  /** @param {() => unknown} action */
  async attempt(action) {
    try {
      await action();
    } catch (error) {
      find("#trouble").textContent = messageOf(error);
    }
  }

  /** @param {CrossTable} table */
  load(table) {
    if (this.editor.table.objects.length > 0) this.#history.push(this.editor.table);
    this.editor.show(table);
    this.follow();
  }

  /**
   * @param {string} name
   * @param {Blob} content
   */
  async read(name, content) {
    if (content.size > MOST_FILE_BYTES) {
      throw new Error(`${name} is too large for the playground; the commands can read it`);
    }
    this.load(await ask("table", { name, bytes: [...new Uint8Array(await content.arrayBuffer())] }));
  }

  undo() {
    this.editor.show(this.#history.pop() ?? this.editor.table);
    this.follow();
  }

  /** One request is out at a time, however fast the ticks come, and the last table wins. */
  async follow() {
    find("#undo").ariaDisabled = String(this.#history.length === 0);
    keptTable(this.editor.table);
    if (this.#isFollowing) return;
    this.#isFollowing = true;
    this.root.classList.add("outdated");
    for (let table = null; table !== this.editor.table;) {
      const asked = table = this.editor.table;
      await this.attempt(async () => {
        const lattice = await ask("lattice", { table: asked });
        if (asked === this.editor.table) this.#show(asked, lattice);
      });
    }
    this.#isFollowing = false;
  }

  /** @param {string} format */
  async download(format) {
    const { text } = await ask("download", { table: this.editor.table, centres: this.diagram.layout.centres, format });
    const href = URL.createObjectURL(new Blob([text]));
    make("a", { href, download: `${format === "csv" ? "context" : "lattice"}.${format}` }).click();
    URL.revokeObjectURL(href);
  }

  /**
   * @param {CrossTable} table
   * @param {Lattice} lattice
   */
  #show(table, lattice) {
    this.#shown = { table, lattice };
    this.root.classList.remove("outdated");
    find("#trouble").textContent = "";
    const count = lattice.concepts.length;
    find("#concept-count").textContent = `${count} concept${count === 1 ? "" : "s"}`;
    this.diagram.show(lattice, lattice.concepts.map(({ extent, intent }) =>
      `Extent ${written(extent, table.objects)}, intent ${written(intent, table.attributes)}`));
    this.stepper.reset();
    showBases(lattice.bases);
  }

  async #placeLabels() {
    const { layout } = this.diagram;
    if (!this.#shown) return;
    const placed = await ask("diagram", { table: this.#shown.table, centres: layout.centres });
    if (layout === this.diagram.layout) this.diagram.arrange(placed);
  }

  /** @param {number | null} number */
  #choose(number) {
    if (!this.#shown) return;
    const { table, lattice } = this.#shown;
    const concept = number === null ? null : lattice.concepts[number];
    this.#chosen = number;
    this.editor.tint(concept);
    this.diagram.paint((c) => `${this.stepper.classOf(c)}${c === this.#chosen ? " chosen" : ""}`);
    find("#chosen").replaceChildren(...!concept ? ["Click a concept to see its extent and its intent."] : [
      make("div", {}, make("b", {}, "Extent "), written(concept.extent, table.objects)),
      make("div", {}, make("b", {}, "Intent "), written(concept.intent, table.attributes)),
    ]);
  }
}

/**
 * The table that this tab had, after storing `change` if one is given.
 * @param {CrossTable} [change]
 * @returns {CrossTable | null}
 */
function keptTable(change) {
  try {
    if (change) sessionStorage.setItem(KEPT_TABLE, JSON.stringify(change));
    return JSON.parse(sessionStorage.getItem(KEPT_TABLE) ?? "null");
  } catch {
    return null; // storage is switched off
  }
}

/**
 * @param {number[]} members
 * @param {string[]} names
 */
function written(members, names) {
  return members.length === 0 ? "∅" : `{${members.map((i) => names[i]).join(", ")}}`;
}

/** @param {Lattice["bases"]} bases */
function showBases(bases) {
  const holder = find("#bases");
  const wereOpen = [...holder.querySelectorAll("details")].map(({ open }) => open);
  holder.replaceChildren(...Object.entries(BASES).map(([kind, title], i) => {
    const { implications, complete } = bases[kind];
    const count = complete ? String(implications.length) : `the first ${implications.length}; ordo basis lists all`;
    return make("details", { open: wereOpen[i] ?? i === 0 },
      make("summary", {}, `${title} `, make("span", { className: "aside" }, `(${count})`)),
      make("ul", {}, ...implications.map(([premise, conclusion]) => make("li", {}, `${premise} → ${conclusion}`))));
  }));
}

/** @param {HTMLElement} root */
export function startPlayground(root) {
  const playground = new Playground(root);
  const { editor, stepper } = playground;
  /**
   * @param {string} selector
   * @param {() => unknown} action
   */
  const on = (selector, action, event = "click") =>
    find(selector).addEventListener(event, () => playground.attempt(action));
  const example = /** @type {HTMLSelectElement} */ (find("#example"));
  const file = /** @type {HTMLInputElement} */ (find("#file"));
  const pasted = /** @type {HTMLTextAreaElement} */ (find("#pasting textarea"));
  const togglePasting = () => {
    find("#paste").ariaExpanded = String(!find("#pasting").toggleAttribute("hidden"));
    (find("#pasting").hidden ? find("#paste") : pasted).focus();
  };

  on("#example", async () => example.value && playground.load(await ask("example", { name: example.value })), "change");
  on("#open-file", () => file.click());
  on("#file", async () => {
    const chosen = file.files?.[0];
    if (chosen) await playground.read(chosen.name, chosen).finally(() => { file.value = ""; });
  }, "change");
  on("#paste", togglePasting);
  on("#pasting button", () => playground.read("The pasted text", new Blob([pasted.value])).then(togglePasting));
  on("#undo", () => playground.undo());
  on("#add-object", () => editor.add("objects"));
  on("#add-attribute", () => editor.add("attributes"));
  on("#clear", () => editor.clear());
  on("#tidy", () => playground.follow());
  on("#zoom", () => find("#zoom").replaceChildren(playground.diagram.toggleZoom() ? "Zoom out" : "Zoom in"));
  on("#algorithm", () => stepper.reset(), "change");
  on("#step", () => stepper.step(1));
  on("#step-back", () => stepper.step(-1));
  on("#stop", () => stepper.reset());
  for (const format of ["csv", "svg", "tex"]) on(`[data-download="${format}"]`, () => playground.download(format));

  playground.attempt(async () => playground.load(keptTable() ?? await ask("example", { name: "travel" })));
}
