/**
 * An element. Strings among the children stay text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<Omit<HTMLElementTagNameMap[Tag], "autocomplete">>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @param {string} text
 * @param {() => unknown} action
 * @param {Partial<HTMLButtonElement>} properties
 */
export function button(text, action, properties = {}) {
  return make("button", { onclick: action, ...properties }, text);
}

/**
 * An element that the page is known to have.
 * @param {string} selector
 * @param {ParentNode} within
 * @returns {HTMLElement}
 */
export function find(selector, within = document) {
  const element = within.querySelector(selector);
  if (!element) throw new Error(`the page has no ${selector}`);
  return /** @type {HTMLElement} */ (element);
}

/**
 * Makes rows of controls one stop for Tab, within which the arrow keys move.
 * @param {HTMLElement[][]} rows
 */
export function shareTabStop(rows) {
  const all = rows.flat();
  rows.forEach((row, r) => row.forEach((control, c) => {
    control.tabIndex = control === all[0] ? 0 : -1;
    control.addEventListener("focus", () => {
      for (const other of all) other.tabIndex = other === control ? 0 : -1;
    });
    control.addEventListener("keydown", (event) => {
      const next = {
        ArrowLeft: row[c - 1], ArrowRight: row[c + 1], ArrowUp: rows[r - 1]?.[c], ArrowDown: rows[r + 1]?.[c],
      }[event.key];
      if (!next) return;
      event.preventDefault();
      next.focus();
    });
  }));
}
