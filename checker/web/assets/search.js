// The search dialog. Its index, a few hundred passages, is loaded when it is first opened.
(() => {
  const MOST_RESULTS = 20;
  const dialog = /** @type {HTMLDialogElement} */ (document.getElementById("search"));
  const input = /** @type {HTMLInputElement} */ (dialog.querySelector("input"));
  const status = /** @type {HTMLElement} */ (dialog.querySelector("p"));
  const list = /** @type {HTMLElement} */ (dialog.querySelector("ol"));

  /**
   * 0 unless the passage has every word. Titles count most, and the chapters come before the manual.
   * @param {SearchEntry} entry
   * @param {string[]} words
   */
  function scoreOf(entry, words) {
    const title = entry.title.toLowerCase();
    const text = entry.text.toLowerCase();
    const scores = words.map((word) =>
      (title.includes(word) ? 6 : 0) + Math.min(text.split(word).length - 1, 4));
    if (scores.includes(0)) return 0;
    const weight = !/^\d/.test(entry.address) ? 1 : /#(exercise|practice)-/.test(entry.address) ? 2 : 4;
    return weight * scores.reduce((sum, score) => sum + score, 0);
  }

  /**
   * The first sentence with one of the words, typeset, and with the words marked.
   * @param {string} text
   * @param {string[]} words
   */
  function excerpt(text, words) {
    const sentences = text.split(/\n+|(?<=[.?]) (?=[A-Z])/).filter((part) => part.trim());
    const found = sentences.find((part) => words.some((word) => part.toLowerCase().includes(word)));
    const anyWord = new RegExp(`(${words.map((word) => word.replace(/[^\w]/g, "\\$&")).join("|")})`, "i");
    const paragraph = document.createElement("p");
    (found ?? sentences[0] ?? "").split(/\$([^$]+)\$/).forEach((piece, i) => {
      if (i % 2 === 1) {
        window.katex.render(piece, paragraph.appendChild(document.createElement("span")), { throwOnError: false });
        return;
      }
      paragraph.append(...piece.split(anyWord).map((part, j) => j % 2 === 1 ? tagged("mark", part) : part));
    });
    return paragraph;
  }

  /**
   * @param {string} tag
   * @param {string} text
   */
  function tagged(tag, text) {
    return Object.assign(document.createElement(tag), { textContent: text });
  }

  function search() {
    const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
    const found = (window.searchIndex ?? [])
      .map((entry) => ({ entry, score: scoreOf(entry, words) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
    list.replaceChildren(...found.slice(0, MOST_RESULTS).map(({ entry }) => {
      const item = document.createElement("li");
      const link = item.appendChild(Object.assign(document.createElement("a"), { href: entry.address }));
      const page = Object.assign(tagged("span", entry.page), { className: "aside" });
      link.append(tagged("b", entry.title), page, excerpt(entry.text, words));
      return item;
    }));
    const count = `Found: ${found.length}${found.length > MOST_RESULTS ? `; the best ${MOST_RESULTS} are shown` : ""}`;
    status.textContent = words.length === 0 ? "" : found.length === 0 ? "Nothing has all of these words." : count;
  }

  function open() {
    dialog.showModal();
    input.select();
    if (window.searchIndex) return;
    const script = Object.assign(document.createElement("script"), { src: "assets/search-index.js" });
    script.addEventListener("load", search);
    document.head.append(script);
  }

  document.getElementById("open-search")?.addEventListener("click", open);
  addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof Element &&
      event.target.matches("textarea, input:not([type=checkbox])");
    if (event.key !== "/" || isTyping || dialog.open || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    open();
  });
  input.addEventListener("input", search);
  dialog.addEventListener("click", (event) => {
    const target = /** @type {Element} */ (event.target);
    if (target === dialog || target.closest("a, button")) dialog.close();
  });
  dialog.addEventListener("keydown", (event) => {
    /** @type {HTMLElement[]} */
    const stops = [input, ...list.querySelectorAll("a")];
    const at = stops.findIndex((stop) => stop === document.activeElement);
    if (event.key === "Enter" && at === 0) stops[1]?.click();
    else if (event.key === "ArrowDown") stops[at + 1]?.focus();
    else if (event.key === "ArrowUp") stops[at - 1]?.focus();
    else if (event.key === "Escape") dialog.close();
    else return;
    event.preventDefault();
  });
})();
