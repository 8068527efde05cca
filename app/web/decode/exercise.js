// From a link's state to an exercise: what was sent, what arrived and how decoding ends.

import { codeFields, get, number, numbers, post, send } from "../api.js";
import { ones, sum, toBits } from "../bits.js";
import { methodFields } from "../methods.js";
import { isSoft, negated, signs, softValues } from "./soft.js";

// /channel takes no erasures. /decode says where they were.
const withoutErasures = (word) => word.replaceAll("?", "0");

/** The link's m, unless the link has none, or its generator or word is of another size. */
export async function sizeOf({ m, word, message, generator, read_as }, signal) {
  const ask = (request) =>
    send(request, undefined, signal).then(({ code }) => `${code.m}`, () => undefined);
  let found;
  if (generator !== undefined) found = await ask(get("code", { generator }));
  else if (isSoft({ word, read_as })) found = await ask(post("decode", { word, read_as }));
  else if (word !== undefined) {
    // Bits with one mistyped digit are valid hex for a larger m; the chosen m should refuse them.
    const digits = word.replace(/[^0-9a-z?]/gi, "").length;
    const fitsChosen = digits === 2 ** m && digits > 4 * word.replace(/[^2-9a-z]/gi, "").length;
    const request = word.includes("?")
      ? post("decode", { word })
      : post("channel", { word, read_as, positions: [] });
    found = fitsChosen ? m : await ask(request);
  } else if (m === undefined) found = await ask(post("encode", { message }));
  signal.throwIfAborted();
  return found ?? m ?? "4";
}

/** `infoset` is the answer of /infoset for the state's code. */
export async function loadExercise(state, { positions }, signal) {
  const code = codeFields(state);
  const method = state.method === undefined ? {} : methodFields(state.method);
  const fields = { ...code, ...method };
  const requests = [];
  const call = (path, body, field) => {
    requests.push(post(path, body));
    return send(requests.at(-1), field, signal);
  };

  let sent, start, pasted, values;
  if (state.word === undefined) {
    sent = (await call("encode", { ...fields, message: state.message }, "message")).codeword;
    start = { word: sent };
  } else {
    const { word, read_as } = state;
    pasted = await send(post("decode", { ...fields, word, read_as }), "word", signal);
    if (isSoft(state)) values = softValues(word, pasted.code.length);
    // A pasted word says what was sent only if it is a codeword.
    else if (pasted.errors === 0 && !pasted.erasures) sent = pasted.codeword;
    const bits = values ? signs(values) : pasted.erasures && withoutErasures(word);
    start = bits ? { word: bits, read_as: "bits" } : { word, read_as };
  }
  const noise = state.errors === undefined
    ? { positions: numbers(state.flips ?? "") }
    : { errors: number(state.errors), seed: number(state.seed ?? "1") };
  const source = noise.positions ? "flips" : "errors";
  const noisy = await call("channel", { ...code, ...start, ...noise }, source);
  const erasures = [...new Set([...pasted?.erasures ?? [], ...numbers(state.erasures ?? "")])];
  const arrived = values ? { soft: negated(values, noisy.error_positions) } : { word: noisy.word };
  const question = { ...fields, ...arrived, ...erasures.length && { erasures } };
  if (/^\d+$/.test(question.word)) question.read_as = "hex";
  const result = await call("decode", question, erasures.length ? "erasures" : "word");

  const erasedAs = (value) =>
    toBits(noisy.word).map((bit, position) => erasures.includes(position) ? value : bit);
  const filled = erasedAs(result.filled_with ?? 0);
  const truth = sent ?? result.codeword;
  return {
    question,
    requests,
    sent,
    result,
    positions,
    erasures,
    filled,
    code: result.code,
    received: erasedAs(null),
    soft: question.soft?.map((value, position) => erasures.includes(position) ? 0 : value),
    flips: noisy.error_positions,
    errors: truth ? ones(sum(filled, toBits(truth))) : [],
    // The notes are about other readings, and a word that the page made has only one.
    notes: (sent ? undefined : pasted.notes) ?? [],
  };
}
