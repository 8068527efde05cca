// Random errors. For one seed, the channel's k + 1 errors are its k errors and one more.

import { codeFields, number, post, Refusal, send } from "../api.js";
import { plural } from "../dom.js";
import { methodFields } from "../methods.js";

const SEEDS_TRIED = 12;

const blank = (m) => `0x${"0".repeat(2 ** m / 4)}`;

const noisy = (m, errors, seed, signal) =>
  send(post("channel", { word: blank(m), errors, seed: number(seed) }), "errors", signal);

/** The link's keys for `count` new errors on top of `flips`. */
export async function moreErrors(m, flips, count, seed) {
  const length = 2 ** m;
  const draw = async (errors) => (await noisy(m, errors, seed)).error_positions;
  const joined = (drawn) => [...new Set([...flips, ...drawn])].sort((a, b) => a - b);
  let drawn = await draw(number(count));
  const wanted = flips.length + drawn.length;
  if (wanted > length) {
    throw new Refusal(
      `The word has only ${plural(length - flips.length, "position")} left to flip.`,
      "errors",
    );
  }
  // Some draws fall on flipped positions, so search for the number of draws that gives enough.
  let [low, high] = [drawn.length + 1, wanted];
  while (joined(drawn).length !== wanted) {
    drawn = await draw(Math.ceil((low + high) / 2));
    if (joined(drawn).length < wanted) low = drawn.length + 1;
    else high = drawn.length - 1;
  }
  return drawn.length === wanted ? { errors: wanted, seed } : { flips: joined(drawn).join() };
}

/** The link's keys for as many errors as are guaranteed, placed so that there are trials to see. */
export async function typicalErrors(state, signal) {
  const fields = { ...codeFields(state), ...methodFields(state.method ?? "algorithm2") };
  const decode = (word) => send(post("decode", { ...fields, word }), "m", signal);
  const { m, guarantee, length } = (await decode(blank(state.m))).code;
  for (let seed = 1;; seed++) {
    const { trials } = await decode((await noisy(m, guarantee, seed, signal)).word);
    const watchable = trials === 0 || trials > (m > 3 ? 2 : 1) && trials < length;
    if (watchable || seed === SEEDS_TRIED) return { errors: `${guarantee}`, seed: `${seed}` };
  }
}
