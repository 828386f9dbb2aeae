// Keys, and the unseen text field that brings a tablet's keyboard, dead keys and input methods.
import { characters, keyNames, stroke } from "./messages.js";

/** @import { Modifiers, Post } from "./messages.js" */

/** The field is never empty, or some keyboards would not report a Backspace. */
const filler = "    ";

/**
 * What the key is marked with. On a layout with no Latin letters, it goes by position.
 * @param {KeyboardEvent} event
 */
function letterOf({ key, code }) {
  if (code === "Digit0" || code === "Numpad0") return "0";
  if (/^[!-~]$/.test(key)) return key.toLowerCase();
  return /^Key[A-Z]$/.test(code) ? code[3].toLowerCase() : "";
}

export class Keyboard {
  #stage;
  #field;
  #post;
  #traits;
  #typing = false;
  /** What the field held when the module was last told. */
  #told = filler;

  /**
   * @param {HTMLElement} stage
   * @param {HTMLInputElement} field
   * @param {Post} post
   * @param {{mac: boolean, embedded: boolean}} traits
   */
  constructor(stage, field, post, traits) {
    this.#stage = stage;
    this.#field = field;
    this.#post = post;
    this.#traits = traits;
    addEventListener("keydown", (event) => this.#takeKey(event));
    field.addEventListener("input", () => this.#takeEdit());
  }

  /**
   * Gives the field the keyboard while the module is taking text.
   * @param {boolean} [typing] If it is left out, it is as before.
   */
  follow(typing = this.#typing) {
    this.#typing = typing;
    const has = document.activeElement === this.#field;
    if (typing && !has) {
      this.#field.focus({ preventScroll: true });
      this.#refill();
    }
    if (!typing && has) this.#stage.focus({ preventScroll: true });
  }

  #refill() {
    this.#field.value = this.#told = filler;
  }

  /**
   * Whether the program wants it. The rest stays the browser's: its tabs, its tools, and a forced reload.
   * @param {string} key
   * @param {string} letter
   * @param {Modifiers} held
   */
  #wants(key, letter, { shift, control, alt, super: cmd }) {
    const typing = this.#typing;
    const { embedded, mac } = this.#traits;
    if ((control || cmd) && !alt) {
      if (key.startsWith("Arrow") && !embedded) return true;
      if (letter === "")
        return typing && keyNames.includes(key) && !["Tab", "PageUp", "PageDown"].includes(key);
      // Ctrl+V is left to raise a paste event, which has the text.
      const shortcuts = embedded ? "yz" : shift ? "sz+=" : "ceilorsyz+=-0";
      return (shortcuts + (typing && !shift ? "acx" : "")).includes(letter);
    }
    if (alt && !control && !(mac && typing)) return !embedded && letter !== "" && "fevlpxhn".includes(letter);
    // A reader must be able to leave a frame by the keyboard.
    if (embedded && !typing && ["Tab", "F1", "F6", "F10"].includes(key)) return false;
    return keyNames.includes(key) || [...key].length === 1;
  }

  /** @param {KeyboardEvent} event */
  #takeKey(event) {
    const composing = 229;
    if (event.isComposing || event.keyCode === composing || event.target instanceof HTMLButtonElement) return;
    const { mac } = this.#traits;
    const plain = !mac && event.getModifierState("AltGraph");
    const modifiers = {
      shift: event.shiftKey,
      control: event.ctrlKey && !plain,
      alt: event.altKey && !plain,
      super: event.metaKey,
    };
    const letter = letterOf(event);
    if (!this.#wants(event.key, letter, modifiers)) return;
    event.preventDefault();
    const shortcut =
      modifiers.super || (modifiers.control ? !modifiers.alt : modifiers.alt && !(mac && this.#typing));
    const text = !shortcut && [...event.key].length === 1 ? event.key : "";
    this.#post(...stroke(event.key, { letter, text, repeat: event.repeat, modifiers }));
    // The module's cursor may have moved, so what the field holds no longer lies before it.
    if (this.#told !== filler) this.#refill();
  }

  /** Passes on the change in the field as Backspaces and characters. */
  #takeEdit() {
    const [before, now] = [[...this.#told], [...this.#field.value]];
    let same = 0;
    while (same < before.length && before[same] === now[same]) ++same;
    for (let i = same; i < before.length; ++i) this.#post(...stroke("Backspace"));
    this.#post(...characters(now.slice(same).join("")));
    this.#told = this.#field.value;
    if (now.length < filler.length) this.#refill();
  }
}
