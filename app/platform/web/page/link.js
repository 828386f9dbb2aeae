// The part of an address after its #. docs/page.md gives the format.
import { from64, pack, unpack } from "./packing.js";

/** @import { Link } from "./messages.js" */

const version = 1;
/** The limit of any file. */
const mostBytes = 512 * 2 ** 20;
/** A longer script is compressed. */
const longestPlain = 600;

/**
 * Not URLSearchParams, which would read the + of 1e+5 as a space.
 * @param {string} fragment
 */
function fieldsOf(fragment) {
  const fields = fragment.replace(/^#/, "").split("&");
  return new Map(fields.map((field) => [field.split("=", 1)[0], field.replace(/^[^=]*=?/, "")]));
}

/** @param {string} fragment */
export function asksToEmbed(fragment) {
  return fieldsOf(fragment).has("embed");
}

/** @param {string} fragment */
export function isLink(fragment) {
  const fields = fieldsOf(fragment);
  return ["lesson", "script", "packed", "v"].some((name) => fields.has(name));
}

/**
 * Whether a link's script is a file of exercises, as docs/grading.md describes it.
 * @param {string} script
 */
export function setsExercises(script) {
  return script.startsWith("treeplane exercises ");
}

/**
 * Throws an Error that names the cause.
 * @param {string} fragment
 * @returns {Promise<Link>}
 */
export async function readLink(fragment) {
  const fields = fieldsOf(fragment);
  const number = (/** @type {string} */ name) => {
    const text = fields.get(name);
    if (text !== undefined && !/^[1-9]\d{0,8}$/.test(text))
      throw new Error(`Its “${name}” must be a whole number from 1.`);
    return Number(text ?? 0);
  };
  const decoded = (/** @type {string} */ name) => {
    try {
      return decodeURIComponent(fields.get(name) ?? "");
    } catch {
      throw new Error(`Its “${name}” is not properly percent-encoded. Write a % as %25.`);
    }
  };
  if (number("v") > version) throw new Error(`It has format ${number("v")}, which needs a newer Treeplane.`);
  const link = {
    lesson: decoded("lesson"),
    script: decoded("script"),
    command: number("command"),
    step: number("step"),
  };
  const packed = fields.get("packed");
  try {
    if (packed) link.script = new TextDecoder().decode(await unpack(from64(packed), "deflate", mostBytes));
  } catch (error) {
    const cause =
      error instanceof RangeError ? "is larger than the limit of 512 MB" : "is damaged, or was cut short";
    throw new Error(`Its script ${cause}.`, { cause: error });
  }
  if (link.lesson === "" && link.script === "") throw new Error("It names no lesson and no script.");
  return link;
}

/**
 * Without the #.
 * @param {Link} link
 */
export async function writeLink({ lesson, script, command, step }) {
  // Mail and Markdown would take a bracket for the end of the address.
  const encoded = (/** @type {string} */ text) =>
    encodeURIComponent(text).replace(
      /[()'*!]/g,
      (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
    );
  const plain = script.length <= longestPlain && encoded(script).length <= longestPlain;
  const fields = [
    lesson
      ? `lesson=${encoded(lesson)}`
      : plain
        ? `script=${encoded(script)}`
        : `packed=${await pack(script, "deflate")}`,
  ];
  if (command > 0) fields.push(`command=${command}`);
  if (step > 0) fields.push(`step=${step}`);
  return [...fields, `v=${version}`].join("&");
}
