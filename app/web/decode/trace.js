// An exercise's trials, fetched a page at a time, with where each one moves the bits.

import { get, post, send } from "../api.js";
import { toBits } from "../bits.js";

const TRIALS_PER_PAGE = 256;
const PERMUTATIONS_PER_PAGE = 16;

export function traceOf({ fields, received, positions, code }, signal) {
  const fetched = new Map();
  function once(request) {
    const key = request.url + request.body;
    if (!fetched.has(key)) {
      if (fetched.size === 200) fetched.clear();
      fetched.set(key, send(request, undefined, signal));
    }
    return fetched.get(key);
  }

  async function permutation(kind, index) {
    const offset = index - index % PERMUTATIONS_PER_PAGE;
    const { m, ordering } = fields;
    const query = { m, ordering, kind, offset, limit: PERMUTATIONS_PER_PAGE, permutation: true };
    return (await once(get("pdset", query))).elements[index - offset].permutation;
  }

  /** The position of each α^i: the orbit of position 1 under the shift. */
  async function powers() {
    const shift = await permutation("shifts", 1);
    const orbit = [1];
    while (orbit.length < code.length - 1) orbit.push(shift[orbit.at(-1)]);
    return orbit;
  }

  /** A long word's trace has no syndromes. One is where the word and its re-encoding differ. */
  async function syndromeOf(bits, message) {
    const again = toBits((await once(post("encode", { ...fields, message }))).codeword);
    return bits.flatMap((bit, at) => positions.includes(at) ? [] : [bit ^ again[at]]).join("");
  }

  async function trialsFrom(offset) {
    const paging = { trace: true, trace_offset: offset, trace_limit: TRIALS_PER_PAGE };
    return (await once(post("decode", { ...fields, word: received, ...paging }))).trace;
  }

  /** Trial number `index`, counting from 0, with its own page of trials and the one before. */
  async function trial(index) {
    const own = index - index % TRIALS_PER_PAGE;
    const first = Math.max(0, own - TRIALS_PER_PAGE);
    const page = (await Promise.all([...new Set([first, own])].map(trialsFrom))).flat();
    const step = page[index - first];
    // The translations are listed in the order of Σ, the identity first.
    const [sigma, shift] = await Promise.all([
      permutation("translations", step.sigma === null ? 0 : step.sigma + 1),
      permutation("shifts", step.shift),
    ]);
    const goesTo = sigma.map((position) => shift[position]);
    const bits = Array(code.length);
    toBits(received).forEach((bit, position) => bits[goesTo[position]] = bit);
    const syndrome = step.syndrome ?? await syndromeOf(bits, step.information_bits);
    return { ...step, index, first, page, goesTo, bits, syndrome };
  }

  return { powers, trial };
}
