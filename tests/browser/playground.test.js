import assert from "node:assert/strict";
import fs from "node:fs";

import { eventually, inBrowser, sees } from "./support.js";

/** @import { Page } from "playwright-core" */

/**
 * @param {Page} page
 * @param {string} name
 */
const control = (page, name) => page.getByRole("button", { name, exact: true });

/**
 * @param {Page} page
 * @param {string} name
 */
async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), control(page, name).click()]);
  return fs.readFileSync(await download.path(), "utf8");
}

/**
 * @param {Page} page
 * @param {string} address
 */
async function openShapes(page, address) {
  await page.goto(`${address}playground.html`);
  await sees(page, "10 concepts");
  await page.getByLabel("Load an example").selectOption("shapes");
  await sees(page, "9 concepts");
}

await inBrowser({
  async "the lattice and the bases follow the ticks"(page, student) {
    await openShapes(page, student.address);
    await page.getByLabel("1 has a").focus();
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Space");
    await control(page, "+ Attribute").click();
    await page.getByLabel("2 has e").check();
    student.write("../ticked.csv", await downloaded(page, "Download CSV"));
    assert.match(student.read("../ticked.csv"), /^1,X,X,,X,\s*$/m);
    await page.locator("#playground:not(.outdated)").waitFor();
    assert.equal(await page.locator(".concept").count(), Number(student.ordo("concepts", "ticked.csv", "--count")));
    for (const [i, kind] of ["canonical", "direct", "generator"].entries()) {
      const expected = student.ordo("basis", "ticked.csv", "--kind", kind).trim().replaceAll("->", "→").split("\n");
      const shown = await page.locator("#bases details").nth(i).locator("li").allTextContents();
      assert.deepEqual(shown.sort(), expected.sort());
    }
    for (let step = 0; step < 3; step++) await control(page, "Undo").click();
    await page.reload();
    await sees(page, "9 concepts");
  },

  async "a table is pasted or opened, and a bad one leaves the last in place"(page, student) {
    await openShapes(page, student.address);
    await control(page, "Paste").click();
    await page.getByLabel("A table to read").fill("\t<b>red</b>\tround\napple\tx\tx\nbrick\tx\t\n");
    await control(page, "Read it").click();
    await sees(page.locator("#bases"), "<b>red</b>");
    await sees(page, "2 concepts");
    const buffer = Buffer.from("\uFEFF,ест,спит\r\nкот,x,\r\nпёс,,x\r\n", "utf16le");
    await page.locator("#file").setInputFiles({ name: "pets.csv", mimeType: "text/csv", buffer });
    await sees(page, "4 concepts");
    await page.locator("#file").setInputFiles({ name: "cut.cxt", mimeType: "text/plain", buffer: Buffer.from("B\n") });
    await sees(page.getByRole("alert"), "cut.cxt");
    assert.ok(await page.getByLabel("кот has ест").isChecked());
  },

  async "a concept shows its extent and intent, and is moved for the downloads too"(page, student) {
    await openShapes(page, student.address);
    const concept = control(page, "Extent {3, 4}, intent {b, c}");
    await concept.click();
    assert.equal(await page.locator("#chosen").innerText(), "Extent {3, 4}\nIntent {b, c}");
    assert.equal(await page.locator("#crosses .tinted").count(), 4);

    const before = [await downloaded(page, "Download SVG"), await downloaded(page, "Download TikZ")];
    assert.match(before[0], /<svg/);
    assert.match(before[1], /\\begin\{tikzpicture\}/);
    const placeOf = async (node = concept) =>
      (await node.getAttribute("transform"))?.match(/-?[\d.]+/g)?.map(Number) ?? [];
    const [x] = await placeOf();
    await concept.hover();
    await page.mouse.down();
    await page.mouse.move(1200, 0, { steps: 3 });
    await page.mouse.up();
    const [draggedX, draggedY] = await placeOf();
    assert.ok(draggedX > x);
    assert.ok(draggedY > (await placeOf(control(page, "Extent {2, 3, 4}, intent {c}")))[1], "it stays below its cover");
    await concept.press("Shift+ArrowLeft");
    assert.ok((await placeOf())[0] < draggedX);
    assert.notEqual(await downloaded(page, "Download SVG"), before[0]);
    assert.notEqual(await downloaded(page, "Download TikZ"), before[1]);

    const widthOf = async () => (await concept.boundingBox())?.width ?? 0;
    const fitted = await widthOf();
    await control(page, "Zoom in").click();
    assert.ok(await widthOf() > 1.2 * fitted);
  },

  async "CbO and NextClosure are stepped through as the command line traces them"(page, student) {
    await openShapes(page, student.address);
    for (const algorithm of ["cbo", "next-closure"]) {
      const trace = student.ordo("concepts", "shapes", "--algorithm", algorithm, "--trace").trim().split("\n");
      await page.getByLabel("Algorithm").selectOption(algorithm);
      await control(page, "Step").click();
      await eventually(async () => await page.locator(".concept.found").count() === 1);
      while (await control(page, "Step").isEnabled()) await page.keyboard.press("Enter");
      const rows = await page.locator("#trace tbody tr").allTextContents();
      const bare = (/** @type {string} */ row) => row.replace(/[\s|]/g, "");
      assert.deepEqual(rows.map(bare), trace.slice(-rows.length).map(bare));
      assert.equal(await page.locator(".concept.found").count(), 9);
      await control(page, "Back").click();
      await sees(page, `Step ${rows.length - 1} of ${rows.length}`);
    }
  },
}, { viewport: { width: 1360, height: 900 } });
