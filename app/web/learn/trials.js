// The benches of the lessons that run trials. They draw the same rows as the Decode view.

import { get, post, send } from "../api.js";
import { toBits, toggled } from "../bits.js";
import { legend } from "../board.js";
import { button } from "../controls.js";
import { loadExercise } from "../decode/exercise.js";
import { explainTrial } from "../decode/narration.js";
import { traceOf } from "../decode/trace.js";
import { messageRows, trialRows, undoingRows } from "../decode/working.js";
import { html, range, show } from "../dom.js";
import { prose } from "../glossary.js";
import { alignedRows } from "../rows.js";

const SHIFTS = 15;

/**
 * A bench that shows one of the first `reach` trials. Each of the `moves` is a button's label and
 * a function from the trial to the keys that it changes, or to nothing where it does not apply.
 * `compose` gets the trial's rows, and returns what to draw.
 */
function bench(change, { reach, moves, compose }) {
  let trial;
  const figure = alignedRows();
  const sentence = html("p", { class: "sentence", id: "sentence", "aria-live": "polite" });
  const buttons = moves.map(([label, move]) =>
    button(label, () => trial && move(trial) && change(move(trial)))
  );

  async function load(state, signal) {
    const infoset = await send(get("infoset", { m: state.m }), undefined, signal);
    const exercise = await loadExercise({ ...state, errors: undefined }, infoset, signal);
    const { errors, flips, result } = exercise;
    const trace = traceOf(exercise, signal);
    const last = Math.min(reach, result.trials) - 1;
    const index = Math.max(0, Math.min(last, (parseInt(state.trial) || 1) - 1));
    const found = { ...await trace.trial(index), last };
    const flip = (position) => change({ flips: toggled(flips, position).join(), trial: undefined });
    const working = trialRows(exercise, found, errors, flip);
    const undoing = found.accepted
      ? [...undoingRows(exercise, found), ...messageRows(exercise)]
      : [];
    const { rows, powers } = await compose({ working, undoing, exercise, trace, signal });
    signal.throwIfAborted();
    trial = found;
    figure.draw(rows, powers);
    show(sentence, prose(explainTrial(exercise, trial, errors)));
    // A disabled button would drop the keyboard's focus.
    moves.forEach(([, move], at) => buttons[at].ariaDisabled = !move(trial));
    const traced = post("decode", { ...exercise.question, trace: true, trace_limit: index + 1 });
    return [...exercise.requests.slice(0, -1), traced];
  }

  const element = html(
    "div",
    { class: "bench" },
    html("div", { class: "choices" }, buttons),
    sentence,
    figure.element,
    legend(["frame", prose("[information set]")], ["cross", prose("[error]")]),
  );
  return { element, load, redraw: figure.redraw };
}

const toTrial = (index, { last }) => index >= 0 && index <= last && { trial: index + 1 };
const BACK = ["Back", (trial) => toTrial(trial.index - 1, trial)];
const SHIFT = [
  "Shift",
  (trial) => trial.shift + 1 < SHIFTS && toTrial(trial.index + 1, trial),
];
const SIGMA = ["Apply σ", (trial) => toTrial(trial.index - trial.shift + SHIFTS, trial)];

export function oneTrial(change) {
  const moves = [
    ["An error off the set", () => ({ flips: "9" })],
    ["An error on the set", () => ({ flips: "4" })],
    ["No error", () => ({ flips: "" })],
  ];
  function compose({ working: [received, _permuted, ...rest], exercise: { sent, positions } }) {
    const original = { key: "sent", title: "Codeword sent", bits: toBits(sent) };
    return { rows: [original, { ...received, framed: positions }, ...rest] };
  }
  return bench(change, { reach: 1, moves, compose });
}

export function shifting(change) {
  const compose = ({ working, undoing }) => ({ rows: [...working, ...undoing] });
  return bench(change, { reach: SHIFTS, moves: [BACK, SHIFT], compose });
}

export function withSigma(change) {
  let labels;
  async function compose({ working, undoing, exercise: { code: { m } }, trace, signal }) {
    // The function x_i is the codeword whose polynomial has that one coefficient.
    labels ??= await Promise.all(
      range(m).map(async (i) => {
        const message = range(m + 1).map((index) => Number(index === i + 1)).join("");
        const request = post("encode", { m, message, encoding: "polynomial" });
        const { codeword } = await send(request, undefined, signal);
        return { key: `x${i}`, title: `x_${i}`, kind: "slim", bits: toBits(codeword) };
      }),
    );
    working[0].kind = "apart";
    return { rows: [...labels, ...working, ...undoing], powers: await trace.powers() };
  }
  return bench(change, { reach: Infinity, moves: [BACK, SHIFT, SIGMA], compose });
}
