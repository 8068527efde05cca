// The Compare view: five decoders on the same seeded words.

import { codeFields, get, number, post, send } from "./api.js";
import { chart } from "./chart.js";
import { button, card, curlCard, field, select, sizeSelect, textInput } from "./controls.js";
import { html, range, show, svg } from "./dom.js";
import { amend, navigate } from "./link.js";

const POINTS_PER_REQUEST = 4;
// Curves often coincide, so each has its own shape, and the earlier ones are drawn larger.
const METHODS = [
  { name: "Algorithm II", fields: { method: "algorithm2" }, shape: "M-5-5h10v10h-10z" },
  { name: "A: translations", pdset: "translations", shape: "M0-5l5 5l-5 5l-5-5z" },
  { name: "B1: Hamming", pdset: "hamming", shape: "M0-4l4 7h-8z" },
  { name: "B2: minimal", pdset: "minimal", shape: "M0 4l4-7h-8z" },
  { name: "Hadamard", fields: { method: "hadamard" }, shape: "M-3-3l6 6m0-6l-6 6" },
].map(({ pdset, fields = { method: "algorithm1", pdset }, ...rest }) => ({ ...rest, fields }));

export function compareView() {
  let state, code, levels, series;
  const change = (name) => (value) => navigate({ ...state, [name]: value });
  const controls = {
    m: sizeSelect(change("m"), 12),
    r1: select((r1) => navigate({ ...state, r1: r1 || undefined }), [["", "the paper's"], [
      "searched",
      "searched (ours)",
    ]]),
    words: textInput(change("words"), { inputmode: "numeric" }),
    seed: textInput(change("seed"), { inputmode: "numeric" }),
  };
  const progress = html("progress", { id: "progress", "aria-label": "Progress" });
  const download = button("Download CSV", () => saveCsv(series, state));
  const [key, success, trials, commands] = range(4).map(() => html("div"));
  const element = html(
    "div",
    { class: "split" },
    html(
      "aside",
      {},
      field("m", "Code R(1,m)", controls.m),
      field("r1", "Set for Algorithm II", controls.r1),
      field("words", "Words at each point", controls.words),
      field("seed", "Seed", controls.seed, "Every decoder gets the same words."),
      progress,
      download,
    ),
    html(
      "div",
      { class: "results" },
      card("How often the sent word comes back", key, success),
      card(
        "What it costs",
        trials,
        html(
          "p",
          { class: "hint" },
          "Over the words that decoded, up to t errors. Hadamard runs no trials.",
        ),
      ),
      commands,
    ),
  );

  function redraw() {
    if (!series) return;
    const percent = (value) => `${100 * value}%`;
    const rates = { low: 0, high: 1, ticks: [0, 0.25, 0.5, 0.75, 1], format: percent };
    const most = Math.max(10, ...series.flatMap(({ points }) => points.map(meanTrials)));
    const powers = range(Math.ceil(Math.log10(most)) + 1).map((exponent) => 10 ** exponent);
    const costs = { low: 1, high: powers.at(-1), ticks: powers, scale: Math.log10 };
    show(
      success,
      plot({ ...rates, title: "success" }, levels.at(-1), (point) => point.success_rate),
    );
    show(trials, plot({ ...costs, title: "mean trials" }, code.t, meanTrials));
    show(key, html("ul", { class: "legend" }, series.map(legendEntry)));
  }

  function plot(up, last, measure) {
    const across = {
      low: -last / 60,
      high: Math.max(last, code.s + 1, 1.2 * code.t),
      title: "errors in a word",
    };
    const label = `${up.title} against the number of errors`;
    const figure = chart({ width: success.clientWidth, height: 270, label, across, up });
    const sFirst = code.s <= code.t;
    figure.upright(code.s, `s = ${code.s}`, sFirst ? "end" : "start");
    figure.upright(code.t, `t = ${code.t}`, sFirst ? "start" : "end");
    series.forEach(({ shape, points }, index) => {
      const pairs = points.map((point) => [point.errors, measure(point)])
        .filter(([errors, value]) => errors <= last && value !== null && value >= up.low);
      const marks = pairs.map(([errors, value]) =>
        svg("path", { d: shape, transform: `translate(${figure.x(errors)} ${figure.y(value)})` })
      );
      figure.element.append(svg("g", { class: `series n${index}` }, figure.line(pairs), marks));
    });
    return figure.element;
  }

  async function update(link, signal) {
    state = { m: "6", words: "500", seed: "1", ...link };
    amend(state);
    for (const [name, control] of Object.entries(controls)) control.value = state[name] ?? "";
    download.disabled = true;
    const choice = codeFields({ m: state.m, r1: state.r1 === "searched" ? state.r1 : undefined });
    ({ code } = await send(get("code", choice), "m", signal));
    levels = errorLevels(code);
    series = METHODS.map((method) => ({ ...method, points: [] }));
    // The earlier PD-sets bring their own information set, and Hadamard needs none.
    series[0].fields = { ...series[0].fields, infoset: choice.infoset };
    const request = ({ fields }, errors) =>
      post("simulate", {
        m: code.m,
        ...fields,
        errors,
        words: number(state.words),
        seed: number(state.seed),
      });
    show(commands, curlCard(series.map((method) => request(method, levels))));
    Object.assign(progress, { max: levels.length * series.length, value: 0 });
    for (let start = 0; start < levels.length; start += POINTS_PER_REQUEST) {
      for (const method of series) {
        const errors = levels.slice(start, start + POINTS_PER_REQUEST);
        const answer = await send(request(method, errors), "words", signal);
        method.points.push(...answer.points);
        method.guarantee = answer.code.guarantee;
        progress.value += errors.length;
        redraw();
      }
    }
    download.disabled = false;
  }

  return { element, update, redraw };
}

const meanTrials = (point) => point.mean_trials_decoded;

/** About twenty numbers of errors up to half the length, with both sides of s and t among them. */
function errorLevels({ length, s, t }) {
  const step = Math.max(1, length / 32);
  const even = range(length / 2 / step + 1).map((index) => index * step);
  return [...new Set([...even, s, t, t + 1])].sort((a, b) => a - b);
}

function legendEntry({ name, shape, guarantee }, index) {
  const mark = svg(
    "svg",
    { width: 14, height: 14, viewBox: "-7 -7 14 14", class: `series n${index}` },
    svg("path", { d: shape }),
  );
  return html("li", {}, mark, guarantee === undefined ? name : `${name} (guarantee ${guarantee})`);
}

function saveCsv(series, { m, seed }) {
  // Only the API's numbers and our own names go in, so no cell can be a formula.
  const rows = series.flatMap(({ fields, points }) =>
    points.map((point) => ({
      method: fields.method,
      pdset: fields.pdset,
      infoset: fields.infoset,
      ...point,
    }))
  );
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values)].map((row) => `${row.join()}\n`);
  const href = URL.createObjectURL(new Blob(lines, { type: "text/csv" }));
  html("a", { href, download: `compare-m${m}-seed${seed}.csv` }).click();
  URL.revokeObjectURL(href);
}
