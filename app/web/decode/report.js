// What is said about a trial, and about the ending.

import { chart, wholeTicks } from "../chart.js";
import { figures } from "../controls.js";
import { html, svg } from "../dom.js";
import { explainEnding } from "./narration.js";

const sigmaName = (sigma) => sigma === null ? "identity" : `x + α^${sigma}`;

export function trialFacts({ code }, trial) {
  const relation = trial.accepted ? "≤" : ">";
  const facts = figures([
    ["σ", sigmaName(trial.sigma)],
    ["shift", trial.shift],
    ["information symbols", trial.information_bits],
    ["syndrome weight", `${trial.syndrome_weight} ${relation} t = ${code.t}`],
  ]);
  const size = trial.syndrome.length > 64 ? "long" : "";
  const syndrome = html(
    "dd",
    { id: "syndrome", class: size, tabindex: size ? 0 : false },
    trial.syndrome,
  );
  facts.append(html("div", { class: "wide" }, html("dt", {}, "syndrome"), syndrome));
  return facts;
}

export function ending(exercise) {
  const { kind, title, text } = explainEnding(exercise);
  return html("div", { class: `ending ${kind}` }, html("h2", {}, title), html("p", {}, text));
}

export function summaryFacts({ result }) {
  const decoded = result.status === "decoded";
  return figures([
    ["errors found", result.errors ?? "none"],
    ...decoded ? [["σ", sigmaName(result.sigma)], ["shift", result.shift]] : [],
    ["trials", result.trials],
  ]);
}

/** Syndrome weight by trial, for the page of trials that holds this one. */
export function weightChart({ code }, { index, first, page }, width) {
  const points = page.map((step, offset) => [first + offset + 1, step.syndrome_weight]);
  const high = Math.max(code.length * 0.6, ...points.map(([, weight]) => weight));
  const plot = chart({
    width,
    height: 170,
    label: "Syndrome weight by trial",
    across: { low: first + 0.5, high: first + Math.max(page.length, 8) + 0.5, title: "trial" },
    up: { low: 0, high, ticks: wholeTicks(0, high, 5), title: "syndrome weight" },
  });
  plot.level(code.t, `t = ${code.t}`);
  const dot = ([trial, weight], r, kind) =>
    svg("circle", { cx: plot.x(trial), cy: plot.y(weight), r, class: kind });
  const past = points.slice(0, index - first + 1);
  plot.element.append(
    plot.line(points, { class: "ahead" }),
    plot.line(past, { class: "past" }),
    ...(page.length > 64 ? [] : past).map((point) => dot(point, 2.5, "past")),
    dot(past.at(-1), 5, page[index - first].accepted ? "accepted" : "rejected"),
  );
  return plot.element;
}
