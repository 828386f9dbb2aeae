// The page's module under node, against the desktop's program. TREEPLANE_SCRIPTS may name one more folder.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { deepScript, nativeReport, pageFile, root, scratchFolder } from "./browser.js";
import { startModule } from "./module.js";

const { report, FS } = await startModule();

test("the page is at most 3 MB", () => {
  assert.ok(fs.statSync(pageFile).size <= 3_000_000, `It has ${fs.statSync(pageFile).size} bytes.`);
});

test("the worked examples give the native JSON, step for step", (t) => {
  const folders = [path.join(root, "assets/lessons"), path.join(root, "docs"), process.env.TREEPLANE_SCRIPTS];
  const files = folders
    .filter(Boolean)
    .flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)));
  const scripts = files.filter((file) => file.endsWith(".tp"));
  assert.ok(scripts.length >= 30);
  for (const file of scripts) {
    const script = fs.readFileSync(file, "utf8");
    assert.equal(report(script, true), nativeReport(script, "--steps"), file);
  }
  t.diagnostic(`${scripts.length} scripts`);
});

test("so do random points in every structure, and a tree of 5,000 levels", () => {
  for (const tree of [
    "kd",
    "kd-leaf",
    "quad",
    "point-quad",
    "bintree",
    "grid",
    "range",
    "range-leaf",
    "rtree",
  ]) {
    const script = `tree ${tree}\nrandom 3000 seed=7\nnearest (9,9) k=5\ncircle (40,40) 9.5\nbox (9,9) (30,50)\nbuild\ncheck\nshow`;
    assert.equal(report(script, false), nativeReport(script), tree);
  }
  assert.equal(report(deepScript, false), nativeReport(deepScript));
});

test("files in code pages are read as on the desktop", () => {
  const folder = scratchFolder();
  FS.mkdirTree(folder);
  for (const [page, names] of [
    ["GBK", "北京市 上海市 广州市 深圳市 杭州市 南京市 武汉市 成都市"],
    ["SHIFT_JIS", "とうきょう おおさか きょうと なごや さっぽろ ふくおか"],
    ["WINDOWS-1251", "Москва Новосибирск Екатеринбург Казань Самара Воронеж"],
    ["WINDOWS-1252", "Zürich Genève München Köln Málaga Besançon"],
  ]) {
    const input = `name,x,y\n${names
      .split(" ")
      .map((name, i) => `${name},${i},${i * i}\n`)
      .join("")}`;
    const file = path.join(folder, `${page}.csv`);
    for (const system of [fs.writeFileSync, FS.writeFile])
      system(file, execFileSync("iconv", ["-f", "UTF-8", "-t", page], { input }));
    const script = `load "${file}"\nshow`;
    assert.equal(report(script, false), nativeReport(script), page);
    assert.ok(report(script, false).includes(names.split(" ")[0]), page);
  }
});
