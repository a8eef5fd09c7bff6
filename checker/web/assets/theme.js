// Runs before the page is shown, so that a dark page does not flash white.
// This, reader.js and search.js are no modules: a browser refuses those to a page opened from disk.
(() => {
  const system = matchMedia("(prefers-color-scheme: dark)");

  /**
   * The reader's own choice, after storing `change` if one is given; "" stands for the system's.
   * @param {string} [change]
   */
  function choice(change) {
    try {
      if (change !== undefined) localStorage.setItem("ordo-theme", change);
      return localStorage.getItem("ordo-theme");
    } catch {
      return change; // storage is switched off, so the choice lasts for this page
    }
  }

  /** @param {string} [change] */
  function apply(change) {
    const theme = choice(change) || (system.matches ? "dark" : "light");
    document.documentElement.dataset.theme = theme;
    document.getElementById("theme")?.setAttribute("aria-pressed", String(theme === "dark"));
  }

  apply();
  system.addEventListener("change", () => apply());
  addEventListener("DOMContentLoaded", () => {
    apply();
    document.getElementById("theme")?.addEventListener("click", () => {
      const toDark = document.documentElement.dataset.theme !== "dark";
      apply(toDark === system.matches ? "" : toDark ? "dark" : "light");
    });
  });
})();
