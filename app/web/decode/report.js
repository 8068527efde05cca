// What is said about a trial, and about the ending.

import { toBits } from "../bits.js";
import { chart, wholeTicks } from "../chart.js";
import { figures } from "../controls.js";
import { html, svg } from "../dom.js";
import { hint, prose } from "../glossary.js";
import { explainEnding, explainMessage } from "./narration.js";

export function syndromeOf({ positions }, trial) {
  const bits = toBits(trial.difference).filter((_, position) => !positions.includes(position));
  const long = bits.length > 64;
  return [
    hint("The [syndrome] is the difference without the framed positions:"),
    html("p", { id: "syndrome", class: long && "long", tabindex: long && 0 }, bits.join("")),
  ];
}

export function ending(exercise) {
  const { kind, title, text, reason } = explainEnding(exercise);
  return html(
    "div",
    { class: `ending ${kind}` },
    html("h2", {}, title),
    html("p", {}, reason ?? prose(text)),
    !reason && hint(explainMessage(exercise)),
  );
}

export function summaryFacts({ result: { errors, sigma, shift, trials }, question }) {
  const facts = {
    "errors found": errors ?? "none",
    "σ": shift === null || question.pdset ? null : sigma === null ? "identity" : `x + α^${sigma}`,
    [question.pdset ? "element" : "shift"]: shift,
    trials: trials || null,
  };
  return figures(Object.entries(facts).filter(([, value]) => value !== null));
}

/** Syndrome weight by trial, for the trials near this one, and no further than trial `last`. */
export function weightChart({ code }, { index, first, nearby, accepted }, last, width) {
  const points = nearby.slice(0, last - first + 1)
    .map((step, offset) => [first + offset + 1, step.syndrome_weight]);
  const high = Math.max(code.length * 0.6, ...points.map(([, weight]) => weight));
  const plot = chart({
    width,
    height: 150,
    label: "Syndrome weight by trial",
    across: { low: first + 0.5, high: first + Math.max(points.length, 8) + 0.5, title: "trial" },
    up: { low: 0, high, ticks: wholeTicks(0, high, 4), title: "syndrome weight" },
  });
  plot.level(code.t, `t = ${code.t}`);
  const dot = ([trial, weight], r, kind) =>
    svg("circle", { cx: plot.x(trial), cy: plot.y(weight), r, class: kind });
  const past = points.slice(0, index - first + 1);
  plot.element.append(
    plot.line(points, { class: "ahead" }),
    plot.line(past, { class: "past" }),
    ...(points.length > 64 ? [] : past).map((point) => dot(point, 2.5, "past")),
    dot(past.at(-1), 5, accepted ? "accepted" : "rejected"),
  );
  return plot.element;
}
