// Random input to the page. MONKEY_ACTIONS and MONKEY_SEED make a longer run, or another.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { inChromium, program, visit } from "./browser.js";

const actions = Number(process.env.MONKEY_ACTIONS ?? 150);
const seed = Number(process.env.MONKEY_SEED ?? 1);

const structures = "kd kd-leaf quad point-quad bintree grid range range-leaf rtree".split(" ");
const lines = [
  ...structures.flatMap((name) => [`tree ${name}`, `tree ${name}`, `compare ${name}`]),
  ...["cmsc420", "cs225", "cs240", "opendsa", "default"].map((name) => `course ${name}`),
  ...["random 7", "random 12 shape=grid", "random 6 dims=3", "clear", "build", "compare off", "min x"],
  ...["delete root", "nearest (40,40) k=2", "box (0,0) (60,60)", "count (0,0) (60,60)", "no such command"],
];
// None of these opens the browser's chooser, leaves the page, or starts work of minutes.
const keys = [
  ..."ArrowRight ArrowRight ArrowLeft ArrowUp ArrowDown Space Home End Tab Enter Delete Escape F6".split(" "),
  ..."iidsmcbnfgtryhak?",
  ..."Control+z Control+z Control+y Control+l Control+e Control+r Alt+p Alt+l Alt+n Shift+F5".split(" "),
];

class Monkey {
  #state = seed;
  #size = { width: 1280, height: 720 };

  constructor(tab) {
    this.tab = tab;
    this.page = tab.page;
  }

  /** Park and Miller's generator. */
  below(limit) {
    this.#state = (this.#state * 48271) % 2147483647;
    return this.#state % limit;
  }

  /** Below the menus, which the keys reach. */
  anywhere() {
    return [this.below(this.#size.width), 30 + this.below(this.#size.height - 30)];
  }

  async drag() {
    await this.page.mouse.move(...this.anywhere());
    await this.page.mouse.down();
    await this.page.mouse.move(...this.anywhere(), { steps: 2 });
    await this.page.mouse.up();
  }

  async act() {
    const { mouse, keyboard } = this.page;
    const roll = this.below(100);
    if (roll < 28) await mouse.click(...this.anywhere(), { button: roll < 4 ? "right" : "left" });
    else if (roll < 36) await this.drag();
    else if (roll < 40) await mouse.wheel({ deltaY: 100 * (this.below(7) - 3) });
    else if (roll < 80) await this.tab.strike(keys[this.below(keys.length)]);
    else if (roll < 98) {
      await this.tab.strike("Escape");
      await keyboard.type(`/${lines[this.below(lines.length)]}\n`);
      await this.tab.strike("Escape");
    } else {
      this.#size = { width: 800 + this.below(600), height: 520 + this.below(300) };
      await this.page.setViewport(this.#size);
    }
  }
}

test("a monkey crashes nothing, and its autosaves open on the desktop", inChromium, async (t) => {
  const tab = await visit(t);
  const monkey = new Monkey(tab);
  const documents = new Set();
  for (let action = 1; action <= actions; ++action) {
    await monkey.act();
    assert.deepEqual(tab.faults, [], `seed ${seed}, action ${action}`);
    if (action % 25 !== 0) continue;
    await tab.press("Escape");
    assert.notEqual(await tab.text("#what"), "");
    for (const saved of await tab.autosaves()) documents.add(saved);
  }
  assert.ok(documents.size > 0, "The monkey changed nothing.");
  for (const input of documents) execFileSync(program, ["run", "-"], { input, maxBuffer: 2 ** 30 });
  t.diagnostic(`${actions} actions, ${documents.size} autosaves`);
});
