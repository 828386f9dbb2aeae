// What a student and a lecturer do with the page.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  address,
  deepScript,
  eventually,
  inChromium,
  nativeSentences,
  onPlane,
  pageFile,
  scratchFolder,
  Tab,
  visit,
} from "./browser.js";

/** Lines of the File menu. */
const [exportPage, copyLink] = [7, 8];

test("insert points, delete the root, step through it, reload, follow a link and download a figure", async (t) => {
  const tab = await visit(t);
  for (const place of [onPlane(1, 9), onPlane(6, 2)]) {
    await tab.page.mouse.click(...place);
    await tab.press("End");
  }
  await tab.page.mouse.click(...onPlane(5, 6), { button: "right" });
  await tab.press("Home");
  const sentences = [];
  while (sentences.at(-1) !== (await tab.text("#what"))) {
    sentences.push(await tab.text("#what"));
    await tab.press("ArrowRight");
  }
  const [work] = await tab.autosaves();
  assert.match(work, /insert \(1,9\)\ninsert \(6,2\)\ndelete \(5,6\)\n$/);
  assert.deepEqual(sentences, nativeSentences(work));

  await tab.reload();
  assert.equal(await tab.text("#what"), sentences.at(-1));
  assert.deepEqual(await tab.autosaves(), [work]);

  await tab.follow("lesson=kd-delete-cascade");
  await eventually(async () => /^\w.* – Treeplane$/.test(await tab.page.title()), "the lesson");
  await tab.press("Control+e", "Enter", "Enter");
  const figure = await tab.download("figure.png");
  assert.equal(figure.toString("latin1", 1, 4), "PNG");
  assert.ok(figure.length > 10_000);
  assert.deepEqual(await tab.autosaves(), [work]);
});

test("a link opens at its step, keeps its text as text, and Copy link makes one", async (t) => {
  const markup = "</script><img src=x onerror=alert(1)> 北京";
  const script = `say "${markup}"\ninsert (5,6) (2,2) (7,3)\ndelete (5,6)`;
  const tab = await visit(t, { at: `${address}#script=${encodeURIComponent(script)}&step=2` });
  assert.equal(await tab.text("#what"), nativeSentences(script)[1]);
  await tab.follow(`script=${encodeURIComponent(script)}&command=1`);
  await tab.says(/onerror/);
  assert.equal(await tab.text("#what"), markup);
  assert.equal(await tab.page.$("img"), null);
  await tab.follow("script=insert%20(1,");
  await tab.says(/The link, line 1/);

  await tab.follow(
    `script=${encodeURIComponent(`${"insert (1,1) # again and again\n".repeat(60)}${script}`)}&step=3`,
  );
  await eventually(
    async () => (await tab.text("#what")) === nativeSentences(`insert (1,1)\n${script}`)[2],
    "step 3",
  );
  const sentence = await tab.text("#what");
  await tab.menu("f", copyLink);
  await tab.says(/link is on the clipboard/);
  const link = await tab.clipboard();
  assert.match(link, /#packed=[\w-]{50,400}&step=3&v=1$/);
  assert.equal(await (await Tab.open(t, tab.browser, { at: link })).text("#what"), sentence);
});

test("a lesson exported as a page opens on that work, and leaves stored work alone", async (t) => {
  const tab = await visit(t);
  await tab.command('say "</script> is only text"');
  await tab.command("search (7,1)");
  await tab.press("ArrowLeft");
  const sentence = await tab.text("#what");
  const stored = await tab.autosaves();
  await tab.menu("f", exportPage);
  const file = path.join(scratchFolder(), "week 3.html");
  fs.writeFileSync(file, await tab.download("lesson.html"));
  assert.deepEqual(await tab.autosaves(), stored);

  const posted = await Tab.open(t, tab.browser, { at: pathToFileURL(file).href });
  assert.equal(await posted.text("#what"), sentence);
  assert.equal(await posted.document(), stored[0]);
  await tab.page.bringToFront();
  assert.ok((await tab.autosaves()).includes(stored[0]));
});

test("from a static host, a frame in course notes steps, stores nothing, and lets Tab out", async (t) => {
  const asked = [];
  const notes = `<link rel="icon" href="data:,"><iframe src="t.html#lesson=find-min&embed" width=900 height=500></iframe><input>`;
  const server = http.createServer((request, response) => {
    asked.push(request.url);
    response.setHeader("Content-Type", "text/html");
    response.end(request.url === "/" ? notes : fs.readFileSync(pageFile));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  t.after(() => server.close());
  const tab = await visit(t, { at: `http://127.0.0.1:${server.address().port}/`, starts: false });
  const frame = Object.assign(new Tab(), { page: await (await tab.page.$("iframe")).contentFrame() });
  await frame.started();
  const first = await frame.text("#what");
  await tab.page.mouse.click(450, 450);
  await tab.page.keyboard.press("ArrowRight");
  await eventually(async () => (await frame.text("#what")) !== first, "a step");
  await tab.page.keyboard.type("/insert (1,1)\n");
  await frame.says(/\(1, 1\)/);
  await tab.page.keyboard.press("Escape");
  await frame.rest();
  await tab.page.keyboard.press("Tab");
  assert.equal(await tab.page.evaluate(() => document.activeElement.tagName), "INPUT");
  assert.equal(await tab.page.evaluate(() => localStorage.length), 0);
  assert.deepEqual(asked, ["/", "/t.html"]);
});

test("a script is dropped with its points, text is pasted, and Save and all steps are downloads", async (t) => {
  const tab = await visit(t);
  await tab.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["name,x,y\nZürich,1,2\nBern,3,4\n"], "towns.csv"));
    dataTransfer.items.add(new File(["load towns.csv\n"], "week 1.tp"));
    document.querySelector("#stage").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await eventually(async () => (await tab.page.title()) === "week 1.tp – Treeplane", "the file");
  await tab.clipboard("insert (8,8)");
  await tab.press("Control+v", "End", "Control+s");
  assert.match((await tab.download("week 1.tp")).toString(), /Zürich \(1,2\)[^]*insert \(8,8\)\n$/);
  await tab.press("Control+c");
  assert.equal(await tab.clipboard(), "Zürich[- Bern[- (8,8)]]");

  await tab.press("Control+e");
  await tab.click(256, 164);
  await tab.click(383, 203);
  await tab.press("Enter", "Enter");
  const archive = path.join(scratchFolder(), "steps.zip");
  fs.writeFileSync(archive, await tab.download("week 1.zip"));
  assert.match(
    execFileSync("unzip", ["-t", archive], { encoding: "utf8" }),
    /week 1-01.svg +OK[^]*week 1-03.svg +OK/,
  );

  // The browser does not tell whether a download was kept.
  await tab.reload();
  await tab.says(/\(8, 8\)/);
});

test("a PDF, a GIF and a worksheet are downloads too", async (t) => {
  const tab = await visit(t);
  const textOf = (input) => execFileSync("pdftotext", ["-", "-"], { input, encoding: "utf8" });
  await tab.command("search (7,1)");
  const sentence = await tab.text("#what");
  await tab.press("Control+e");
  await tab.click(419, 164);
  await tab.press("Enter", "Enter");
  assert.ok(textOf(await tab.download("figure.pdf")).includes(sentence));
  await tab.press("Control+e");
  await tab.click(467, 164);
  await tab.press("Enter", "Enter");
  assert.equal((await tab.download("figure.gif")).toString("latin1", 0, 6), "GIF89a");

  await tab.page.mouse.move(900, 20); // Left where the menu opens, it would choose a line of its own.
  await tab.press("Alt+p", "ArrowUp", "Enter", "Enter");
  await tab.page.keyboard.type("sheet\n");
  assert.match(textOf(await tab.download("sheet.pdf")), /Answer/);
});

test("Open asks the browser for a file, and a point file goes through the preview", inChromium, async (t) => {
  const tab = await visit(t);
  const file = path.join(scratchFolder(), "points.csv");
  fs.writeFileSync(file, Buffer.from("\ufeffname;x;y\nMünchen;1,5;2\nKöln;3;4\n", "utf16le"));
  const [chooser] = await Promise.all([tab.page.waitForFileChooser(), tab.press("Control+o")]);
  const middle = { x: 400, y: 200, width: 400, height: 300 };
  const before = await tab.picture(middle);
  await chooser.accept([file]);
  await eventually(async () => !(await tab.looksLike(before, middle)), "the preview");
  await tab.rest();
  await tab.press("Enter");
  assert.match(await tab.document(), /München \(1.5,2\)/);
});

test("a tree of 5,000 levels is searched, loses its root, and is stepped through", async (t) => {
  const tab = await visit(t);
  await tab.follow(`script=${encodeURIComponent(deepScript)}`);
  await tab.says(/\(0, 0\)/);
  const last = await tab.text("#what");
  await tab.press("ArrowLeft", "Home", "End");
  assert.equal(await tab.text("#what"), last);
  await tab.command("check");
  await tab.says(/The tree is sound/);
  await tab.command("min x");
  await tab.says(/\(1, 1\)/);
});
