// The animated part of the Decode view: the word drawn twice, the trial's facts and the chart.

import { board, legend } from "../board.js";
import { card, showRefusal } from "../controls.js";
import { html, show, withPowers } from "../dom.js";
import { gridLayout, stripLayout } from "../layout.js";
import { amend } from "../link.js";
import { explainTrial } from "./narration.js";
import { player } from "./player.js";
import { ending, trialFacts, weightChart } from "./report.js";
import { traceOf } from "./trace.js";

const FACTS_WIDTH = 380;

/** `onflip` gets a position of the received word, wherever the current trial has moved it. */
export function stage(onflip) {
  let exercise, trace, powers, trial, wanted, signal, linkTimer;
  const pick = (position) => onflip(trial.goesTo.indexOf(position));
  const [strip, grid] = ["strip", "grid"].map((name) => board(`The word as a ${name}`, pick));
  const [facts, weights, end] = ["facts", "weights", "end"].map((name) =>
    html("div", { class: name })
  );
  const sentence = html("p", { class: "sentence", id: "sentence", "aria-live": "polite" });
  const caption = html("figcaption");
  const controls = player(goTo);
  const pictures = html(
    "div",
    { class: "pictures" },
    html("figure", {}, grid.element, caption),
    html("div", { class: "said" }, facts, end),
  );
  const element = card(
    null,
    controls.element,
    sentence,
    pictures,
    html(
      "figure",
      {},
      strip.element,
      html("figcaption", {}, "The same word, by position. Click any bit to flip it."),
    ),
    legend(["frame", "information set"], ["cross", "error"], ["one", "the bit is 1"]),
    weights,
  );

  async function goTo(index) {
    const request = wanted = {};
    const stop = signal;
    try {
      const loaded = await trace.trial(index);
      if (request !== wanted || stop.aborted) return;
      trial = loaded;
    } catch (error) {
      return stop.aborted || showRefusal(error);
    }
    paint();
    // Browsers limit how often an address may change.
    clearTimeout(linkTimer);
    linkTimer = setTimeout(
      () => stop.aborted || amend({ trial: index ? index + 1 : undefined }),
      200,
    );
  }

  function paint() {
    const errors = exercise.errors.map((position) => trial.goesTo[position]);
    for (const each of [strip, grid]) {
      each.paint({ bits: trial.bits, framed: exercise.positions, errors });
    }
    show(sentence, explainTrial(exercise, trial, errors));
    show(facts, trialFacts(exercise, trial));
    show(end, trial.index === exercise.result.trials - 1 && ending(exercise));
    show(weights, weightChart(exercise, trial, weights.clientWidth));
  }

  function lay() {
    const width = pictures.clientWidth;
    const layout = gridLayout(exercise.code, powers, width);
    grid.lay(layout);
    strip.lay(stripLayout(exercise.code.length, width));
    pictures.classList.toggle("beside", layout.width + FACTS_WIDTH <= width);
    show(caption, withPowers(`Position 0 apart, then α^i: ${layout.axes}.`));
  }

  async function start(next, first, stop) {
    const nextTrace = traceOf(next, stop);
    const nextPowers = await nextTrace.powers();
    stop.throwIfAborted();
    [exercise, trace, powers, signal, trial] = [next, nextTrace, nextPowers, stop, undefined];
    lay();
    await controls.start(exercise.result.trials, powers.length, first, signal);
  }

  function redraw() {
    if (!trial || !element.isConnected) return;
    lay();
    paint();
  }

  return { element, start, redraw };
}
