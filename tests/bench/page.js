// `random 1000000` in Chromium, against the desktop's program. It prints rows of the table in docs/performance.md.
import { launch, nativeReport, Tab } from "../web/browser.js";
import { partsOfPage } from "../web/module.js";

const command = "random 1000000";
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
const timeText = (ms) => (ms < 999.5 ? `${ms.toPrecision(3)} ms` : `${(ms / 1000).toPrecision(3)} s`);

/** The page's module, started afresh and with nothing to draw, as `treeplane run` is. */
async function moduleTime(browser) {
  const page = await browser.newPage();
  const { glue, wasm } = partsOfPage();
  await page.addScriptTag({ content: glue });
  const [ms, report] = await page.evaluate(
    async (bytes, script) => {
      const module = await window.treeplaneGlue({
        wasmBinary: Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0)),
      });
      const start = performance.now();
      const printed = module.report(script, false);
      return [performance.now() - start, printed];
    },
    wasm.toString("base64"),
    command,
  );
  if (JSON.parse(report).size !== 1_000_000) throw new Error(`The module printed ${report}`);
  await page.close();
  return ms;
}

/** From Enter to the end of the frame that shows the points, with the card of progress in between. */
async function pageTime(browser) {
  const tab = await Tab.open(null, browser);
  await tab.press("Alt+n");
  await tab.page.keyboard.type(`/${command}`);
  await tab.rest();
  await tab.page.evaluate(() => {
    window.took = new Promise((done) => {
      let start = 0;
      addEventListener("keydown", (event) => (start = event.timeStamp));
      const shown = () => document.title.startsWith("*") && done(performance.now() - start);
      new MutationObserver(shown).observe(document.querySelector("#what"), { childList: true });
    });
  });
  await tab.page.keyboard.press("Enter");
  const ms = await tab.page.evaluate(() => window.took);
  await tab.page.close();
  return ms;
}

const rows = [
  `\`${command}\` in Chromium: the module alone`,
  `\`${command}\` in Chromium: typed in the page`,
];
// As `Filter` in table.hpp. The short table has only the second row.
const filter = process.argv[2] || rows[1];
const picks = (row) => filter === "all" || row.includes(filter);
if (!rows.some(picks)) process.exit();

const [native, module, page] = [[], [], []];
for (let round = 0; round < 5; ++round) {
  const start = performance.now();
  nativeReport(command);
  native.push(performance.now() - start);
  const browser = await launch();
  try {
    module.push(await moduleTime(browser));
    page.push(await pageTime(browser));
  } finally {
    await browser.close();
  }
}
for (const [what, times] of [
  [rows[0], module],
  [rows[1], page],
]) {
  if (!picks(what)) continue;
  const ratio = median(times) / median(native);
  const cells = [what, timeText(median(times)), `\`treeplane run\`: ${timeText(median(native))}`];
  console.log(`| ${cells.join(" | ")} | ${ratio.toFixed(2)}× | ≤ 3×${ratio <= 3 ? "" : ": **missed**"} |`);
}
