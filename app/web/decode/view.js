// The Decode view: setting an exercise, and watching a decoder solve it.

import { toggled } from "../bits.js";
import { button, card, curlCard, noteList, showRefusal } from "../controls.js";
import { html, show } from "../dom.js";
import { amend, navigate } from "../link.js";
import { METHODS } from "../methods.js";
import { directStage } from "./direct.js";
import { EXAMPLES, OPENING } from "./examples.js";
import { loadExercise, sizeOf } from "./exercise.js";
import { decodeForm, NO_ERRORS } from "./form.js";
import { moreErrors, typicalErrors } from "./noise.js";
import { ending, summaryFacts } from "./report.js";
import { isSoft } from "./soft.js";
import { stage } from "./stage.js";

const LARGEST_DRAWN = 10;

const someMessage = (m) => "10110010111000101".slice(0, Number(m) + 1);

export function decodeView() {
  let state, exercise, shown, loading;
  const change = (changes) =>
    navigate({ ...state, ...changes, trial: undefined, reveal: undefined });
  const flip = (position) =>
    change({ ...NO_ERRORS, flips: toggled(exercise.flips, position).join() || undefined });

  // Each press waits for the one before it, so that it adds to what that one added.
  let adding = Promise.resolve();
  const form = decodeForm(change, (count, seed) => {
    adding = adding.then(async () => {
      const flips = await loading.then(({ flips }) => flips, () => []);
      const errors = await moreErrors(state.m, flips, count, seed);
      if (element.isConnected) change({ ...NO_ERRORS, ...errors });
    }).catch(showRefusal);
  });
  const [byTrials, direct] = [stage(flip), directStage(flip)];
  const [notes, scene, commands] = [html("div"), html("div"), html("div")];
  const examples = EXAMPLES.map(([label, build]) =>
    button(label, () => Promise.resolve(build()).then(navigate, showRefusal), { class: "small" })
  );
  const element = html(
    "div",
    { class: "split" },
    form.element,
    html("div", { class: "examples" }, html("span", { class: "hint" }, "Examples"), examples),
    html("div", { class: "results" }, notes, scene, commands),
  );

  /** The link with its gaps filled in. */
  async function settle(link, signal) {
    const blank = [link.m, link.generator].every((key) => key === undefined) &&
      !link.message && !link.word;
    const next = { ...blank && OPENING, ...link };
    const m = await sizeOf(next, signal);
    const settled = { ...next, m, r1: next.m && next.m !== m ? undefined : next.r1 };
    if (settled.word === undefined) settled.message ??= someMessage(m);
    if (isSoft(settled)) settled.method ??= "hadamard";
    return settled;
  }

  async function load(link, signal) {
    state = await settle(link, signal);
    form.fill(state);
    // Algorithm I has its own default information set.
    const { pdset, method } = METHODS.get(state.method)?.fields ?? {};
    const r1 = state.r1 ?? (pdset && `${2 ** state.m - 1}`);
    const infoset = await form.picker.load({ ...state, r1 }, signal);
    if (state.errors === "typical") Object.assign(state, await typicalErrors(state, signal));
    amend(state);
    const loaded = await loadExercise(state, infoset, signal);
    form.showErrors(loaded.flips, state.seed);
    const weighs = loaded.soft && method === "hadamard";
    form.picker.summarise(loaded.code, loaded.positions, weighs ? "soft" : method);
    return loaded;
  }

  async function update(link, signal) {
    exercise = await (loading = load(link, signal));
    const { code, result, requests } = exercise;
    show(notes, noteList(exercise.notes));
    show(commands, curlCard(requests, { open: true }));
    if (code.m > LARGEST_DRAWN) {
      const why = `${code.length} bits are too many to draw, so here is how it ends.`;
      show(scene, card(null, html("p", {}, why), ending(exercise), summaryFacts(exercise)));
      shown = undefined;
      return;
    }
    shown = result.trials ? byTrials : direct;
    if (!shown.element.isConnected) show(scene, shown.element);
    await shown.start(exercise, state, signal);
  }

  return { element, update, redraw: () => shown?.redraw() };
}
