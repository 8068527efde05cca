// An exercise's trace, fetched a page at a time, with where each trial moves the bits.

import { get, post, send } from "../api.js";

const TRIALS_PER_PAGE = 256;
const PERMUTATIONS_PER_PAGE = 16;

export function traceOf({ question, positions, code }, signal) {
  const { m, ordering, convention, generator, r1, infoset, pdset } = question;
  const layout = { m, ordering, convention, generator };
  const fetched = new Map();
  function once(request) {
    const key = request.url + request.body;
    if (!fetched.has(key)) {
      if (fetched.size === 200) fetched.clear();
      fetched.set(key, send(request, undefined, signal));
    }
    return fetched.get(key);
  }

  async function element(kind, index, choice) {
    const offset = index - index % PERMUTATIONS_PER_PAGE;
    const page = { kind, offset, limit: PERMUTATIONS_PER_PAGE, permutation: true };
    return (await once(get("pdset", { ...layout, ...choice, ...page }))).elements[index - offset];
  }

  // The translations are listed in the order of Σ, the identity first.
  const sigma = async (k) => (await element("translations", k === null ? 0 : k + 1)).permutation;
  const tau = (index) => pdset ? element(pdset, index, { r1, infoset }) : element("shifts", index);

  /** The position of each α^i. σ_0 takes the zero label to α^0, and the shift goes on from there. */
  async function powers() {
    const [first, shift] = await Promise.all([sigma(0), element("shifts", 1)]);
    const orbit = [first[positions[0]]];
    while (orbit.length < code.length - 1) orbit.push(shift.permutation[orbit.at(-1)]);
    return orbit;
  }

  const page = (offset, limit) =>
    once(post("decode", { ...question, trace: true, trace_offset: offset, trace_limit: limit }));

  /** With erasures, the trace can end at a codeword that the decoder then refuses. */
  const count = async () => (await page(0, TRIALS_PER_PAGE)).trace_page.total;

  /** Trial number `index`, counting from 0, with its own page of trials and the one before. */
  async function trial(index) {
    const own = index - index % TRIALS_PER_PAGE;
    const first = Math.max(0, own - TRIALS_PER_PAGE);
    const offsets = [...new Set([first, own])];
    const answers = await Promise.all(offsets.map((offset) => page(offset, TRIALS_PER_PAGE)));
    const nearby = answers.flatMap(({ trace }) => trace);
    const step = nearby[index - first];
    const [bySigma, second] = await Promise.all([sigma(step.sigma), tau(step.shift)]);
    const goesTo = bySigma.map((position) => second.permutation[position]);
    return { ...step, index, first, nearby, bySigma, tau: second, goesTo };
  }

  /** Every step, for the methods that run no trials. */
  async function steps(offset = 0) {
    const { trace, trace_page: { next_offset } } = await page(offset);
    return next_offset === null ? trace : [...trace, ...await steps(next_offset)];
  }

  /** The rows of G, if the message is not simply read from the codeword. */
  async function basis() {
    return code.encoding === "systematic" ? null : (await once(get("matrix", layout))).rows;
  }

  return { powers, count, trial, steps, basis };
}
