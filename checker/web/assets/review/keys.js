import { find } from "../study/dom.js";
import { RUBRIC_KEYS } from "./marking-form.js";

const SCROLL_PIXELS = 80;

/** @param {import("./review-page.js").ReviewPage} page */
export function listenToKeys(page) {
  const { form } = page;
  /** @type {Record<string, () => void>} */
  const inComment = {
    Enter: () => page.save(),
    Escape: () => form.focusScore(),
    ArrowDown: () => form.recallComment(1),
    ArrowUp: () => form.recallComment(-1),
  };
  /** @type {Record<string, () => void>} */
  const elsewhere = {
    Enter: () => page.save(),
    F: () => page.saveAll(true),
    Z: () => page.saveAll(false),
    C: () => form.comment.focus(),
    ArrowLeft: () => page.move(-1),
    ArrowRight: () => page.move(1),
    ArrowDown: () => find("#view").scrollBy(0, SCROLL_PIXELS),
    ArrowUp: () => find("#view").scrollBy(0, -SCROLL_PIXELS),
    ...Object.fromEntries(RUBRIC_KEYS.map((key, place) => [key, () => form.toggleItem(place)])),
  };

  addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    const target = /** @type {Element} */ (event.target);
    const key = nameOf(event);
    if (key === "Enter" && target.matches("button, summary")) return;
    if (/^[\d.,]$/.test(key) && target !== form.comment && target !== form.score) form.focusScore();
    const action = (target === form.comment ? inComment : elsewhere)[key];
    if (!action) return;
    event.preventDefault();
    // A key that is held down must not mark answers that nobody has seen.
    if (!event.repeat || key.startsWith("Arrow")) action();
  });
}

/**
 * A Latin letter stands for itself, and one of another script for the Latin letter on its key.
 * @param {KeyboardEvent} event
 */
function nameOf({ key, code }) {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  return /^\p{L}$/u.test(key) ? code.replace("Key", "") : key;
}
