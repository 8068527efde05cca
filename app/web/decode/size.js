// Which R(1,m) a link means, when its word or message may have another size than its m.

import { post, send } from "../api.js";
import { isSoft } from "../methods.js";

/** The m, with the API's `notes` and `suggestions` if it had to choose one for a word. */
export async function sizeOf(link, signal) {
  const request = question(link);
  const answer = request && await send(request, undefined, signal).catch(() => undefined);
  signal.throwIfAborted();
  const m = `${answer?.code.m ?? link.m ?? 4}`;
  // /decode's notes come again with the exercise.
  const { notes = [], suggestions = [] } = m !== link.m && answer?.word ? answer : {};
  return { m, notes, suggestions };
}

function question({ m, word, message, read_as }) {
  if (word === undefined) return m === undefined ? post("encode", { message }) : null;
  if (isSoft({ word, read_as })) return post("decode", { word, read_as });
  // Bits with one mistyped digit are valid hex for a larger m; the chosen m should refuse them.
  const digits = word.replace(/[^0-9a-z?]/gi, "").length;
  if (digits === 2 ** m && digits > 4 * word.replace(/[^2-9a-z]/gi, "").length) return null;
  return word.includes("?")
    ? post("decode", { word })
    : post("channel", { word, read_as, positions: [] });
}
