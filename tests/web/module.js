// The compiled program, taken out of the page.
import fs from "node:fs";
import zlib from "node:zlib";
import { from85 } from "../../app/platform/web/page/packing.js";
import { pageFile } from "./browser.js";

export function partsOfPage() {
  const html = fs.readFileSync(pageFile, "utf8");
  const part = (id) => html.match(new RegExp(`<script id="${id}"[^>]*>([^]*?)</script>`))[1];
  return { glue: part("glue"), wasm: zlib.gunzipSync(from85(part("module"))) };
}

/** Its `report` gives what `treeplane run --json` prints, and its `FS` has the files that a script loads. */
export async function startModule() {
  const { glue, wasm } = partsOfPage();
  // The glue names these two as it starts, but uses them only to draw.
  return new Function("document", "window", `${glue}; return treeplaneGlue`)({}, {})({ wasmBinary: wasm });
}
