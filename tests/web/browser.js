// Drives the page in a real browser, with real input. What it shows is read from its text for screen readers.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const pageFile = path.join(root, "build/packages/treeplane.html");
export const address = pathToFileURL(pageFile).href;
export const program = process.env.TREEPLANE_PROGRAM ?? path.join(root, "build/treeplane");
export const browserName = process.env.TREEPLANE_BROWSER ?? "chromium";
/** For the tests that need what only Chromium's remote control can do. */
export const inChromium = { skip: browserName !== "chromium" };

/** A k-d tree that is one path of 5,000 levels, in which a delete of the root goes all the way down. */
export const deepScript = `${Array.from({ length: 5000 }, (_, i) => `insert (${i},${i})`).join("\n")}
nearest (4999,4999) k=2
box (0,0) (5000,5000)
check
delete (0,0)`;

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "treeplane-test-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

export function scratchFolder() {
  return fs.mkdtempSync(scratch + path.sep);
}

/** The first result of `probe` that is true. */
export async function eventually(probe, what) {
  for (const until = Date.now() + Number(process.env.TREEPLANE_PATIENCE ?? 120) * 1000; Date.now() < until;) {
    const result = await probe();
    if (result) return result;
    await new Promise((done) => setTimeout(done, 40));
  }
  assert.fail(`It never came: ${await (typeof what === "function" ? what() : what)}`);
}

/** What the desktop's program prints for each command. */
export function nativeReport(script, ...flags) {
  try {
    return execFileSync(program, ["run", "-", "--json", ...flags], {
      input: script,
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    });
  } catch (error) {
    if (error.status !== 1) throw error;
    return error.stdout; // A command was refused.
  }
}

/** Those of a script's last command. */
export function nativeSentences(script) {
  return JSON.parse(nativeReport(script, "--steps").trim().split("\n").at(-1)).steps.map((step) => step.text);
}

/** Where a place of the plane is, at 1280 by 720 with the tree that greets a new user. */
export function onPlane(x, y) {
  return [Math.round(68 + 37.4 * x), Math.round(507 - 37.4 * y)];
}

export async function launch(downloads = scratchFolder()) {
  const firefox = browserName === "firefox";
  const browser = await puppeteer.launch({
    browser: firefox ? "firefox" : "chrome",
    executablePath: execFileSync("which", [firefox ? "firefox-esr" : "chromium"], {
      encoding: "utf8",
    }).trim(),
    headless: !firefox,
    defaultViewport: { width: 1280, height: 720 },
    args: firefox
      ? []
      : [
          "--use-angle=swiftshader",
          "--enable-unsafe-swiftshader",
          "--disable-component-update",
          "--disable-quic",
          ...(process.getuid() === 0 ? ["--no-sandbox"] : []),
        ],
    ...(firefox ? {} : { downloadBehavior: { policy: "allow", downloadPath: downloads } }),
    extraPrefsFirefox: {
      "browser.download.folderList": 2,
      "browser.download.dir": downloads,
      "browser.download.alwaysOpenPanel": false,
      "dom.events.testing.asyncClipboard": true,
      "pdfjs.disabled": true, // Or a PDF opens in a tab that hides the page.
      "webgl.force-enabled": true,
    },
  });
  return Object.assign(browser, { downloads });
}

/** A browser with a fresh profile and one tab, for the length of a test. */
export async function visit(t, options = {}) {
  const browser = await launch();
  t.after(() => browser.close());
  return Tab.open(t, browser, options);
}

export class Tab {
  /** Whatever the page has logged as an error, or asked of the network. */
  faults = [];

  static async open(t, browser, { at = address, before, viewport, starts = true } = {}) {
    const tab = Object.assign(new Tab(), { browser, page: await browser.newPage() });
    const { page, faults } = tab;
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "console",
      (line) =>
        (line.type() === "error" || /WebGL.*INVALID|GL_INVALID/.test(line.text())) &&
        faults.push(line.text()),
    );
    page.on(
      "request",
      (request) =>
        /^(data|blob):/.test(request.url()) || request.isNavigationRequest() || faults.push(request.url()),
    );
    t?.after(() => assert.deepEqual(faults, []));
    if (viewport) await page.setViewport(viewport);
    if (before) await page.evaluateOnNewDocument(before);
    await page.goto(at);
    if (starts) await tab.started();
    return tab;
  }

  async started() {
    await eventually(
      () => this.text("#what"),
      () => this.text("#message"),
    );
    await this.rest();
  }

  text(selector) {
    return this.page.$eval(selector, (element) => element.textContent);
  }

  /** Until the page has gone to sleep. */
  async rest() {
    await eventually(() => this.page.$eval("#stage", (stage) => stage.ariaBusy === "false"), "rest");
  }

  /** Until the sentence or its reason matches. */
  async says(pattern) {
    const spoken = async () => `${await this.text("#what")}\n${await this.text("#why")}`;
    await eventually(
      async () => pattern.test(await spoken()),
      async () => `${pattern}, but: ${await spoken()}`,
    );
  }

  /** As "End" or "Control+z". */
  async strike(chord) {
    const held = chord.split("+");
    const key = held.pop();
    for (const modifier of held) await this.page.keyboard.down(modifier);
    await this.page.keyboard.press(key);
    for (const modifier of held) await this.page.keyboard.up(modifier);
  }

  /** Waits for rest after each. */
  async press(...chords) {
    for (const chord of chords) {
      await this.strike(chord);
      await this.rest();
    }
  }

  /** Runs it, and goes to its end. */
  async command(line) {
    const before = await this.text("#what");
    await this.page.keyboard.type(`/${line}\n`);
    await eventually(async () => (await this.text("#what")) !== before, line);
    await this.page.keyboard.press("Escape");
    await this.press("End");
  }

  async click(x, y, options) {
    await this.page.mouse.click(x, y, options);
    await this.rest();
  }

  /** By the keyboard: the line so far down the menu, among those that are enabled. */
  async menu(letter, line) {
    await this.press(`Alt+${letter}`, ...Array(line).fill("ArrowDown"), "Enter");
  }

  async follow(fragment) {
    await this.page.evaluate((hash) => void (location.hash = hash), fragment);
  }

  async reload() {
    await this.page.reload();
    await this.started();
  }

  /** The documents in the browser's storage. */
  autosaves() {
    return this.page.evaluate(() =>
      Object.entries(localStorage)
        .filter(([key]) => key.includes("/work/"))
        .map(([, value]) => value.replace(/^\d+\n/, ""))
        .sort(),
    );
  }

  /** Its bytes. The file is then removed. */
  async download(name) {
    const folder = this.browser.downloads;
    const file = path.join(folder, name);
    const whole = () => fs.readdirSync(folder).join() === name && fs.statSync(file).size > 0;
    await eventually(whole, () => `${name}, but: ${fs.readdirSync(folder)}`);
    const bytes = fs.readFileSync(file);
    fs.rmSync(file);
    return bytes;
  }

  /** The work on show, as Save as gives it. */
  async document() {
    await this.press("Control+Shift+S");
    await this.page.keyboard.type("seen\n");
    return (await this.download("seen.tp")).toString();
  }

  /** Puts text on it, or else reads it. */
  async clipboard(text) {
    if (browserName === "chromium") {
      const permissions = ["clipboardReadWrite", "clipboardSanitizedWrite"];
      await (
        await this.browser.target().createCDPSession()
      ).send("Browser.grantPermissions", { permissions });
    }
    return this.page.evaluate(
      (given) => (given ? navigator.clipboard.writeText(given) : navigator.clipboard.readText()),
      text,
    );
  }

  /** Whether that part of the page is as in an earlier picture, but for the one level by which a driver may round. */
  async looksLike(earlier, clip) {
    const compare = async (...pictures) => {
      const [a, b] = await Promise.all(
        pictures.map(async (png) => {
          const image = await createImageBitmap(
            new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]),
          );
          const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
          context.drawImage(image, 0, 0);
          return context.getImageData(0, 0, image.width, image.height).data;
        }),
      );
      return a.every((level, i) => Math.abs(level - b[i]) <= 1);
    };
    return this.page.evaluate(compare, earlier, await this.picture(clip));
  }

  picture(clip) {
    return this.page.screenshot({
      encoding: "base64",
      clip,
      captureBeyondViewport: false,
    });
  }
}
