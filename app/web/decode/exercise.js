// From a link's state to an exercise: what was sent, what arrived and how decoding ends.

import { codeFields, number, numbers, post, send } from "../api.js";

/** The link's m, unless the link has none or its word has the length of another. */
export async function sizeOf({ m, word, message }, signal) {
  const ask = (path, body) =>
    send(post(path, body), undefined, signal).then(({ code }) => `${code.m}`, () => undefined);
  let found;
  if (word !== undefined) {
    // Bits with one mistyped digit are valid hex for a larger m; the chosen m should refuse them.
    const digits = word.replace(/[^0-9a-z]/gi, "").length;
    const fitsChosen = digits === 2 ** m && digits > 4 * word.replace(/[^2-9a-z]/gi, "").length;
    found = fitsChosen ? m : await ask("channel", { word, positions: [] });
  } else if (m === undefined) found = await ask("encode", { message });
  signal.throwIfAborted();
  return found ?? m ?? "4";
}

export async function loadExercise(state, infoset, signal) {
  const fields = codeFields(state);
  const requests = [];
  const call = (path, body, field) => {
    requests.push(post(path, { ...fields, ...body }));
    return send(requests.at(-1), field, signal);
  };

  let sent, start = state.word;
  if (start === undefined) {
    start = sent = (await call("encode", { message: state.message }, "message")).codeword;
  } else {
    // A pasted word says what was sent only if it is a codeword.
    const pasted = await send(post("decode", { ...fields, word: start }), "word", signal);
    if (pasted.errors === 0) sent = pasted.codeword;
  }
  const noise = state.errors === undefined
    ? { positions: numbers(state.flips ?? "") }
    : { errors: number(state.errors), seed: number(state.seed ?? "1") };
  const noisy = await call(
    "channel",
    { word: start, ...noise },
    noise.positions ? "flips" : "errors",
  );
  const result = await call("decode", { word: noisy.word }, "word");

  return {
    fields,
    requests,
    sent,
    result,
    code: infoset.code,
    positions: infoset.positions,
    received: noisy.word,
    flips: noisy.error_positions,
    errors: sent ? noisy.error_positions : result.error_positions ?? [],
  };
}
