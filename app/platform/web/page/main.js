// Starts the program, and starts it again with the work if it crashes.
import { element, showMessage } from "./elements.js";
import { canBreathe, startEngine } from "./engine.js";
import { download } from "./files.js";
import { Host } from "./host.js";
import { asksToEmbed, isLink, readLink } from "./link.js";
import { Loop, PatienceSign } from "./loop.js";
import { complaint, reasonOf } from "./messages.js";
import { from85, unpack } from "./packing.js";

/** @import { Engine, Glue } from "./engine.js" */

const glue = /** @type {{treeplaneGlue: Glue}} */ (/** @type {unknown} */ (globalThis)).treeplaneGlue;
const embedded = asksToEmbed(location.hash);
/** What an exported page opens on. */
const ownLink = element("meta[name=treeplane-link]").getAttribute("content") ?? "";
const loop = new Loop(frame, element("#stage"), canBreathe ? null : new PatienceSign(element("#patience")));
const host = new Host(embedded, loop);

/** @type {WebAssembly.Module} */
let compiled;
/** @type {Engine | null} */
let engine = null;
/** How often the module has crashed since it last came to rest. */
let crashes = 0;
/** Whether what the page opened with is on show. */
let settled = false;

async function frame() {
  const running = engine;
  if (running === null || host.surface.lost) return Infinity;
  try {
    const wait = await running.frame();
    host.files.deliver();
    if (wait === Infinity) [crashes, settled] = [0, true];
    return wait;
  } catch (error) {
    console.error(error);
    if (running === engine) restart(reasonOf(error));
    return Infinity;
  }
}

/**
 * @param {string} title
 * @param {string} text
 */
function giveUp(title, text) {
  const key = host.store.lastWork();
  showMessage({
    title,
    text,
    save: key ? () => download("recovered.tp", host.store.read(key) ?? "") : undefined,
  });
}

/** @param {string} fragment */
async function linkMessage(fragment) {
  try {
    return { kind: /** @type {const} */ ("link"), ...(await readLink(fragment)) };
  } catch (error) {
    return complaint("This link cannot be opened.", reasonOf(error));
  }
}

/**
 * @param {boolean} reopen Whether to open the tab's last work and the page's link, or only to offer the work.
 * @param {import("./messages.js").Message[]} afterwards
 */
async function start(reopen, ...afterwards) {
  if (!host.surface.renew()) {
    giveUp(
      "Treeplane cannot draw in this browser",
      "It needs WebGL 2, which is switched off or missing here. Switch on graphics acceleration in the browser's " +
        "settings and reload, or open this page in a current Chrome, Edge, Firefox or Safari.",
    );
    return;
  }
  host.traits.software = host.surface.software;
  const started = await startEngine(glue, compiled, host);
  const key = reopen ? host.store.lastWork() : undefined;
  const fragment = !reopen ? "" : isLink(location.hash) ? location.hash : key ? "" : ownLink;
  const link = fragment ? await linkMessage(fragment) : null;
  if (key) host.post({ kind: "resume", key });
  if (link) host.post(link);
  host.post(...afterwards);
  if (!key && !link) host.post({ kind: "offer" });
  host.files.attach(started.files);
  engine = started;
  showMessage(null);
  loop.wake();
}

/** @param {string} reason */
function restart(reason) {
  engine = null;
  host.store.releaseAll();
  host.takeMessages();
  const stop = () => giveUp("Treeplane has stopped", `${reason} Reload the page to try again.`);
  if (++crashes > 2) return stop();
  // If it is the work itself that stops the module, the second start goes without it.
  const reopen = crashes === 1;
  const outcome = reopen
    ? "Your unsaved work is as it was."
    : "Your work is under File > Recover unsaved work.";
  start(
    reopen,
    complaint("Treeplane stopped, and has started again.", `${outcome} The cause: ${reason}`),
  ).catch(stop);
}

async function main() {
  host.surface.onLost = () => engine && restart("The browser took its graphics away.");
  // Once the work has moved on from the link, a reload should find the work.
  host.store.onWrite = () => {
    if (settled && !embedded && isLink(location.hash))
      history.replaceState(null, "", location.href.split("#")[0]);
  };
  addEventListener("hashchange", async () => {
    if (asksToEmbed(location.hash) !== embedded) location.reload();
    else if (isLink(location.hash)) host.post(await linkMessage(location.hash));
  });
  addEventListener("beforeunload", (event) => host.store.atRisk() && event.preventDefault());
  if (!embedded) element("#stage").focus();

  const compiling = unpack(from85(element("#module").textContent ?? ""), "gzip").then((bytes) =>
    WebAssembly.compile(bytes),
  );
  [compiled] = await Promise.all([compiling, host.store.open()]);
  await start(true);
}

main().catch((error) => {
  const needs =
    "It needs WebAssembly, as in Chrome or Edge 95, Firefox 113 and Safari 16.4, or any later one.";
  giveUp("Treeplane cannot start in this browser", `${needs} The cause: ${reasonOf(error)}`);
});
