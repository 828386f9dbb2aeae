// All that the module asks of the page.
import { Clipboard } from "./clipboard.js";
import { element } from "./elements.js";
import { canBreathe } from "./engine.js";
import { download, Files } from "./files.js";
import { Keyboard } from "./keyboard.js";
import { setsExercises, writeLink } from "./link.js";
import { complaint, remark } from "./messages.js";
import { listenToMouse } from "./mouse.js";
import { from85, unpack } from "./packing.js";
import { Store } from "./store.js";
import { Surface } from "./surface.js";
import { listenToTouch } from "./touch.js";

/** @import { Message, Post } from "./messages.js" */

/** In the order of `Cursor` in app/ui/window/window.hpp. */
const cursors = ["default", "text", "pointer", "ew-resize", "ns-resize"];
/** Browsers refuse an address that is much longer. */
const longestLink = 1_000_000;

export class Host {
  /** The page as it came, before anything has changed it. */
  #pristine = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
  /** @type {Message[]} */
  #messages = [];
  #stage = element("#stage");
  #keyboard;

  /** @type {Post} With no message, it only asks for a frame. */
  post;

  /**
   * @param {boolean} embedded
   * @param {import("./loop.js").Loop} loop
   */
  constructor(embedded, loop) {
    const post = (this.post = (...messages) => {
      for (const message of messages) this.#messages.push(message);
      loop.wake();
    });
    const mac = /^(Mac|iP)/.test(navigator.platform);
    /** @type {Record<"mac" | "embedded" | "canBreathe" | "software", boolean>} */
    this.traits = { mac, embedded, canBreathe, software: false };
    this.store = new Store(!embedded);
    this.surface = new Surface(this.#stage, post);
    this.files = new Files(post);
    this.clipboard = new Clipboard(post, mac, (files) => this.files.take(files, "dropped"));
    this.#keyboard = new Keyboard(
      this.#stage,
      /** @type {HTMLInputElement} */ (element("#field")),
      post,
      this.traits,
    );
    listenToMouse(this.#stage, post, this.traits);
    // A text field takes a few frames to become active.
    listenToTouch(this.#stage, post, () => loop.run(7).then(() => this.#keyboard.follow()));
  }

  takeMessages() {
    return this.#messages.splice(0);
  }

  /**
   * @param {string} title
   * @param {boolean} fullScreen
   * @param {number} cursor
   * @param {boolean} typing
   * @param {string} what
   * @param {string} why
   */
  showState(title, fullScreen, cursor, typing, what, why) {
    document.title = title;
    this.surface.fillScreen(fullScreen);
    this.#stage.style.cursor = cursors[cursor];
    this.#keyboard.follow(typing);
    // A screen reader says it again whenever it is set.
    if (element("#what").textContent !== what) element("#what").textContent = what;
    if (element("#why").textContent !== why) element("#why").textContent = why;
  }

  /**
   * @param {string} lesson
   * @param {string} script
   * @param {number} command
   * @param {number} step
   */
  async copyLink(lesson, script, command, step) {
    const link = `${location.href.split("#")[0]}#${await writeLink({ lesson, script, command, step })}`;
    if (link.length > longestLink) {
      this.post(
        complaint("This work is too large for a link.", "File > Export as a web page has no such limit."),
      );
    } else if (await this.clipboard.copy(link)) {
      const local =
        "It names the page on this computer. For others, put the page on a site, or export it as a web page.";
      const opens = setsExercises(script) ? "It starts the exercises." : "It opens this work, at this step.";
      this.post(remark("The link is on the clipboard.", location.protocol === "file:" ? local : opens));
    }
  }

  /**
   * @param {string} lesson
   * @param {string} script
   * @param {number} command
   * @param {number} step
   * @param {string} title
   */
  async exportPage(lesson, script, command, step, title) {
    const link = await writeLink({ lesson, script, command, step });
    this.#pristine.querySelector("meta[name=treeplane-link]")?.setAttribute("content", link);
    const name = `${
      title
        .replace(/\.tp$/i, "")
        .replace(/[^\p{L}\p{N}]+/gu, "-")
        .replace(/^-|-$/g, "") || (setsExercises(script) ? "exercises" : "lesson")
    }.html`;
    download(name, `<!doctype html>\n${this.#pristine.outerHTML}`);
    this.post(
      remark(
        `Exported ${name}.`,
        "It is the whole of Treeplane in one file, and opens on this work, at this step.",
      ),
    );
  }

  async downloadNotices() {
    download("treeplane-licences.txt", await unpack(from85(element("#notices").textContent ?? ""), "gzip"));
  }
}
