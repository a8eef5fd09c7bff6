import { find } from "../study/dom.js";
import { ask, messageOf } from "../study/server.js";
import { Decisions } from "./decisions.js";
import { listenToKeys } from "./keys.js";
import { ReviewPage } from "./review-page.js";

try {
  const loaded = await ask("groups", {});
  document.title = `${loaded.title} · Review · Ordo`;
  find("#title").textContent = loaded.title;
  const decisions = new Decisions(loaded);
  const page = new ReviewPage(decisions);
  listenToKeys(page);
  page.form.element.addEventListener("submit", (event) => {
    event.preventDefault();
    page.save();
  });
  find("#full").onclick = () => page.saveAll(true);
  find("#zero").onclick = () => page.saveAll(false);
  find("#back").onclick = () => page.move(-1);
  find("#skip").onclick = () => page.move(1);
  addEventListener("beforeunload", (event) => {
    if (decisions.unsaved > 0) event.preventDefault();
  });
} catch (error) {
  find("#trouble").textContent = messageOf(error);
}
