// `ordo review`, as an instructor uses it: by the keys.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

import { inBrowser, sees } from "./support.js";

/** @import { Page } from "playwright-core" */
/** @import { Student } from "./support.js" */
/** @typedef {{id: string, built_in: boolean, label: string, text: string}} Sample */

const SAMPLES = fileURLToPath(new URL("../answers", import.meta.url));
const DOUBTFUL_ANSWERS = 30;

const ESSAY = `format = 2
[[exercise]]
id = "why"
task = "manual"
statement = "Why is a chain a lattice?"
points = 3
rubric = [{ item = "Finds the meet", points = 1 }, { item = "Finds the join", points = 2 }]
`;

/** A made-up class in the scratch folder. */
class Course {
  /** @param {Student} machine */
  constructor(machine) {
    this.machine = machine;
    fs.mkdirSync(this.path("in"));
  }

  /** @param {string} file */
  path(file) {
    return path.join(this.machine.scratch, file);
  }

  /** @type {(student: string, id: string, text: string) => void} */
  handIn(student, id, text) {
    fs.appendFileSync(this.path(`in/${student}.txt`), `## ${id}\n${text}\n`);
  }

  grade() {
    this.machine.ordo("grade", "assignment.toml", "in", "-o", "out");
  }

  /** @param {Page} page */
  async review(page) {
    await this.machine.stop();
    await this.machine.start("0", "review", this.path("out"));
    await page.goto(this.machine.address);
    await sees(page, "decided");
  }

  /** Each student's cells by their headings, up to the names, which may hold commas. */
  gradebook() {
    const [headings, ...rows] = fs.readFileSync(this.path("out/grades.csv"), "utf8").trim().split("\n")
      .map((line) => line.split(","));
    const scored = headings.slice(0, headings.indexOf("name"));
    return Object.fromEntries(rows.map((row) => [row[0], Object.fromEntries(scored.map((id, i) => [id, row[i]]))]));
  }

  emptyCells() {
    return Object.values(this.gradebook())
      .flatMap((row) => Object.keys(row).filter((id) => id !== "score" && row[id] === "")).length;
  }
}

/**
 * Deals the samples out, so that a student has one answer to an exercise at most.
 * @param {Course} course
 * @returns {Map<string, string>} the label of each "student exercise"
 */
function dealSamples(course) {
  fs.cpSync(SAMPLES, course.path("."), { recursive: true });
  /** @type {Sample[]} */
  const samples = fs.readdirSync(SAMPLES).filter((name) => name.endsWith(".jsonl"))
    .flatMap((name) => fs.readFileSync(path.join(SAMPLES, name), "utf8").trim().split("\n"))
    .map((line) => JSON.parse(line));
  for (const id of new Set(samples.filter((sample) => sample.built_in).map((sample) => sample.id))) {
    fs.appendFileSync(course.path("assignment.toml"), `\n[[exercise]]\nuse = "${id}"\n`);
  }
  return new Map(samples.map(({ id, label, text }, place) => {
    const student = `s${samples.slice(0, place).filter((earlier) => earlier.id === id).length}`;
    course.handIn(student, id, text);
    return [`${student} ${id}`, label];
  }));
}

/** @type {(page: Page, machine: Student, texts: string[]) => Promise<Course>} */
async function reviewEssays(page, machine, texts) {
  const course = new Course(machine);
  fs.writeFileSync(course.path("assignment.toml"), ESSAY);
  texts.forEach((text, place) => course.handIn(`s${place}`, "why", text));
  course.grade();
  await course.review(page);
  return course;
}

/** @type {(page: Page, ...keys: string[]) => Promise<void>} */
async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

await inBrowser({
  async "a class goes from grade through review to a full gradebook, at one key an answer"(page, machine) {
    const course = new Course(machine);
    const labels = dealSamples(course);
    course.grade();
    // However well Ordo reads, there must be enough to decide.
    for (let count = course.emptyCells(); count < DOUBTFUL_ANSWERS; count++) {
      course.handIn(`scribbler${count}`, "cov", `qwx ?? zzv ${count}`);
    }
    course.grade();
    const doubtful = course.emptyCells();
    assert.ok(doubtful >= DOUBTFUL_ANSWERS);

    await course.review(page);
    /** @type {Map<string, boolean>} */
    const areRight = new Map();
    let keys = 0;
    while (await page.locator(".answer").count() > 0) {
      const [id] = (await page.locator(".question h2").innerText()).split(" ");
      const [student] = (await page.locator(".answer .aside").innerText()).split(",");
      const suggested = await page.getByLabel("Score").inputValue();
      const isRight = labels.get(`${student} ${id}`) === "right";
      areRight.set(`${student} ${id}`, isRight);
      await press(page, suggested !== "" && (suggested === "1") === isRight ? "Enter" : isRight ? "f" : "z");
      assert.ok(++keys <= doubtful, "some answer took a second key");
    }
    await sees(page, "Everything here is decided");
    console.log(`${keys} keys settled ${doubtful} doubtful answers`);

    const gradebook = course.gradebook();
    assert.deepEqual(Object.values(gradebook).flatMap(Object.values).filter((cell) => cell === ""), []);
    for (const [answer, isRight] of areRight) {
      const [student, id] = answer.split(" ");
      assert.equal(gradebook[student][id] === "1", isRight, answer);
    }
  },

  async "Enter alone gives no score where there is no suggestion, and a rubric adds up"(page, machine) {
    const course = await reviewEssays(page, machine, ["min and max"]);
    for (const keys of [["Enter"], ["4", "Enter"]]) {
      await press(page, ...keys);
      await sees(page, "Give a score from 0 to 3");
    }
    await press(page, "q", "w", "q", "Enter");
    await sees(page, "Everything here is decided");
    assert.equal(course.gradebook().s0.why, "2");
    assert.match(fs.readFileSync(course.path("out/reports/s0.html"), "utf8"), /Not met: Finds the meet/);
  },

  async "a comment is used again, and a decision is changed by going back"(page, machine) {
    const course = await reviewEssays(page, machine, ["min", "max", "min", "neither"]);
    await sees(page, "2 students");
    await page.keyboard.type("1,5cHalf of it\n1c");
    await press(page, "ArrowDown", "Enter", "f", "ArrowLeft", "z");
    await sees(page, "Everything here is decided");
    assert.deepEqual(Object.values(course.gradebook()).map(({ why }) => why), ["1.5", "1", "1.5", "0"]);

    await page.reload();
    await sees(page, "3 of 3 decided");
    await press(page, "ArrowLeft", "ArrowLeft");
    assert.equal(await page.getByLabel("Comment", { exact: true }).inputValue(), "Half of it");
  },

  async "a key that is held down marks one answer"(page, machine) {
    await reviewEssays(page, machine, ["min", "max", "neither"]);
    await page.keyboard.down("f");
    await page.keyboard.down("f");
    await sees(page, "Saved");
    assert.equal(await page.locator("#count").innerText(), "1 of 3 decided");
  },

  async "a decision that cannot be saved says so, and stays open"(page, machine) {
    await reviewEssays(page, machine, ["min"]);
    await machine.stop();
    await press(page, "f");
    await sees(page, /Not saved, for s0 on why.*ordo review/);
    await sees(page, "1 decision still to make");
  },

  async "a photograph is shown, and marked apart from another"(page, machine) {
    const course = new Course(machine);
    fs.writeFileSync(course.path("assignment.toml"), ESSAY);
    for (const width of [30, 40]) {
      await page.setViewportSize({ width, height: 20 });
      fs.writeFileSync(course.path(`in/s${width}.png`), await page.screenshot());
    }
    await page.setViewportSize({ width: 1000, height: 700 });
    course.grade();
    await course.review(page);
    for (const [width, key] of /** @type {const} */ ([[30, "f"], [40, "z"]])) {
      const photograph = page.getByAltText(`s${width}.png`);
      assert.equal(await photograph.evaluate(async (/** @type {HTMLImageElement} */ image) => {
        await image.decode();
        return image.naturalWidth;
      }), width);
      await press(page, key);
    }
    await sees(page, "Everything here is decided");
    assert.deepEqual(Object.values(course.gradebook()).map(({ why }) => why), ["3", "0"]);
  },

  async "what a student wrote stays text, and fits a phone"(page, machine) {
    await page.setViewportSize({ width: 360, height: 640 });
    await reviewEssays(page, machine, [`<img src=x><b>bold</b> ${"long".repeat(60)}`]);
    await sees(page, "<img src=x><b>bold</b>");
    assert.ok(await page.evaluate(() => [document.documentElement, ...document.querySelectorAll("main, footer")]
      .every((element) => element.scrollWidth <= element.clientWidth)));
  },
});
