import assert from "node:assert/strict";
import { test } from "node:test";
import zlib from "node:zlib";
import { asksToEmbed, isLink, readLink, setsExercises, writeLink } from "../../app/platform/web/page/link.js";

const nothing = { lesson: "", script: "", command: 0, step: 0 };

test("a link comes back as it was written, and a long one is compressed", async () => {
  for (const [link, start] of [
    [{ ...nothing, lesson: "kd-ties", command: 3, step: 2 }, "lesson=kd-ties&command=3&step=2&v=1"],
    [{ ...nothing, script: 'say "北京 & #100% <b>"\ninsert (1e+5,2)' }, "script=say%20"],
    [{ ...nothing, script: "insert Zoë (1,2)\n".repeat(500), step: 4 }, "packed="],
  ]) {
    const written = await writeLink(link);
    assert.ok(written.startsWith(start), written);
    assert.match(written, /^[\w%&=.~-]{1,400}$/);
    assert.deepEqual(await readLink(`#${written}`), link);
  }
});

test("a link of format 1 opens as it did when it was made", async () => {
  // Every later release must pass this unchanged.
  assert.deepEqual(await readLink("#script=insert%20(1e+5,2)&step=2&embed"), {
    ...nothing,
    script: "insert (1e+5,2)",
    step: 2,
  });
  assert.equal((await readLink("#packed=eJzLzCtOLSpR0DDVMdMEABvuA54&v=1")).script, "insert (5,6)");
  assert.ok(asksToEmbed("#lesson=a&embed") && !asksToEmbed("#script=embed") && !isLink("#chapter-2"));
});

test("a link holds a file of exercises, short or long", async () => {
  for (const count of [1, 40]) {
    const lines = "exercise kd-insert easy 7 ties=left\n".repeat(count);
    const link = { ...nothing, script: `treeplane exercises 1\npoints personal\n${lines}end\n` };
    const read = await readLink(`#${await writeLink(link)}`);
    assert.deepEqual(read, link);
    assert.ok(setsExercises(read.script));
  }
  assert.ok(!setsExercises('treeplane 1\nsay "treeplane exercises 1"'));
});

test("a bad link names its fault", async () => {
  const bomb = zlib.deflateSync(Buffer.alloc(513 * 2 ** 20), { level: 1 }).toString("base64url");
  for (const [fragment, fault] of [
    ["script=100%", /percent-encoded/],
    ["lesson=a&step=0", /“step” must be a whole number/],
    ["lesson=a&v=2", /newer Treeplane/],
    ["packed=eJzLzC", /cut short/],
    ["script=", /no lesson and no script/],
    [`packed=${bomb}`, /limit of 512 MB/],
  ]) {
    await assert.rejects(readLink(fragment), fault);
  }
});
