// Compressed bytes as text.

/**
 * Either alphabet will do.
 * @param {string} text
 */
export function from64(text) {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; ++i) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/**
 * One digit for the number of bytes that pad the end, and then Z85, with `~` for the `<` that HTML would read.
 * @param {string} text
 */
export function from85(text) {
  const alphabet = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&~>()[]{}@%$#";
  const values = Uint8Array.from({ length: 128 }, (_, code) => alphabet.indexOf(String.fromCharCode(code)));
  const digits = text.trim();
  const words = new DataView(new ArrayBuffer(((digits.length - 1) / 5) * 4));
  for (let at = 1, to = 0; at < digits.length; to += 4) {
    let word = 0;
    for (const end = at + 5; at < end; ++at) word = word * 85 + values[digits.charCodeAt(at)];
    words.setUint32(to, word);
  }
  return new Uint8Array(words.buffer, 0, words.byteLength - Number(digits[0]));
}

/**
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {CompressionFormat} format
 * @param {number} [most] It throws a RangeError rather than give more bytes than this.
 */
export async function unpack(bytes, format, most = Infinity) {
  return collect(streamOf(bytes).pipeThrough(new DecompressionStream(format)), most);
}

/**
 * In the alphabet that is safe in an address.
 * @param {string} text
 * @param {CompressionFormat} format
 */
export async function pack(text, format) {
  const bytes = await collect(
    streamOf(new TextEncoder().encode(text)).pipeThrough(new CompressionStream(format)),
  );
  let binary = "";
  for (let i = 0; i < bytes.length; i += 8192) binary += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/**
 * In small pieces, since each piece is inflated whole before the limit can be checked.
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @returns {ReadableStream<BufferSource>}
 */
function streamOf(bytes) {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at < bytes.length) controller.enqueue(bytes.subarray(at, (at += 32768)));
      else controller.close();
    },
  });
}

/**
 * @param {ReadableStream<Uint8Array>} stream
 * @param {number} [most]
 */
async function collect(stream, most = Infinity) {
  const reader = stream.getReader();
  const parts = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > most) throw new RangeError("There are too many bytes.");
    parts.push(part.value);
  }
  const whole = new Uint8Array(size);
  for (const part of parts.reverse()) whole.set(part, (size -= part.length));
  return whole;
}
