// The Compare view: several decoders on the same seeded words.

import { codeFields, get, number, post, Refusal, send } from "../api.js";
import { button, card, curlCard, field, select, sizeSelect, textInput } from "../controls.js";
import { html, saveFile, show } from "../dom.js";
import { hint, prose } from "../glossary.js";
import { amend, navigate } from "../link.js";
import { EXPERIMENTS } from "./experiments.js";
import { BY_COUNT, BY_RATE, seriesMark } from "./plots.js";

const POINTS_PER_REQUEST = 4;
const [USUAL_WORDS, WORDS_FOR_RATES] = ["500", "5000"];

const plotsRates = (experiment) => "level" in experiment;

export function compareView() {
  let state, run, plots, keyed;
  const change = (name) => (value) => navigate({ ...state, [name]: value });
  const controls = {
    against: select(chooseNoise, [...EXPERIMENTS].map(([name, { label }]) => [name, label])),
    m: sizeSelect(change("m")),
    r1: select((r1) => navigate({ ...state, r1: r1 || undefined }), [
      ["", "the paper's"],
      ["searched", "searched (ours)"],
    ]),
    words: textInput(change("words"), { inputmode: "numeric" }),
    seed: textInput(change("seed"), { inputmode: "numeric" }),
  };
  const progress = html("progress", { id: "progress", "aria-label": "Progress" });
  const download = button("Download CSV", () => saveCsv(run.series, state));
  const key = html("ul", { class: "legend", id: "decoders", "aria-label": "Decoders" });
  const [about, charts, commands] = [html("div"), html("div", { class: "charts" }), html("div")];
  const element = html(
    "div",
    { class: "split" },
    html(
      "aside",
      { "aria-label": "The experiment" },
      field("against", "Compare against", controls.against),
      field("m", "Reed-Muller R(1,m)", controls.m),
      field("r1", "Set for Algorithm II", controls.r1),
      field("words", "Words at each point", controls.words),
      field("seed", "Seed", controls.seed, prose("One [seed] gives every decoder the same words.")),
      download,
      progress,
    ),
    html("div", { class: "results growing" }, card(null, key, about), charts, commands),
  );

  /** Small rates need many words, which short codes can afford. */
  function chooseNoise(against) {
    const raise = against !== "errors" && state.words === USUAL_WORDS && state.m <= 8;
    navigate({ ...state, against, decoders: undefined, ...raise && { words: WORDS_FOR_RATES } });
  }

  /** The legend, in which each decoder can be switched off. It stays, to keep the focus. */
  function showKey(experiment, chosen) {
    const boxes = () => [...key.querySelectorAll("input")];
    const onchange = () =>
      change("decoders")(boxes().filter((box) => box.checked).map((box) => box.value).join());
    const entry = (decoder) => {
      const box = html("input", { type: "checkbox", value: decoder.key, onchange });
      const name = html("span", {}, decoder.name, html("span", { id: `${decoder.key}-guarantee` }));
      return html("li", {}, html("label", {}, box, seriesMark(decoder), name));
    };
    if (keyed !== experiment) {
      const uncoded = plotsRates(experiment) &&
        html("li", {}, seriesMark({ key: "uncoded" }), "no code");
      show(key, experiment.decoders.map(entry), uncoded);
      show(about, hint(experiment.about));
      keyed = experiment;
    }
    for (const box of boxes()) box.checked = chosen.includes(box.value);
    for (const place of key.querySelectorAll("span[id]")) show(place);
  }

  function redraw() {
    for (const { place, draw } of run ? plots : []) show(place, draw(run, place.clientWidth));
  }

  async function update(link, signal) {
    state = { m: "6", words: USUAL_WORDS, seed: "1", ...link };
    amend(state);
    for (const [name, control] of Object.entries(controls)) control.value = state[name] ?? "";
    controls.against.value = state.against ?? "errors";
    download.disabled = true;
    run = undefined;
    show(charts);
    const experiment = EXPERIMENTS.get(controls.against.value);
    if (!experiment) throw new Refusal("Choose one of these kinds of noise.", "against");
    const chosen = state.decoders?.split(",") ?? experiment.usual;
    showKey(experiment, chosen);
    const choice = codeFields({ m: state.m, r1: state.r1 === "searched" ? state.r1 : undefined });
    const { code } = await send(get("code", choice), "m", signal);
    const levels = experiment.levels(code);
    // The other PD-sets bring their own information set, and the rest need none.
    const series = experiment.decoders.filter(({ key }) => chosen.includes(key)).map((decoder) => ({
      ...decoder,
      fields: {
        ...decoder.fields,
        infoset: decoder.key === "algorithm2" ? choice.infoset : undefined,
      },
      points: [],
    }));
    const [words, seed] = [state.words, state.seed].map(number);
    const request = ({ fields }, some) =>
      post("simulate", { m: code.m, ...fields, [experiment.list]: some, words, seed });
    show(
      commands,
      series.length > 0 && curlCard(series.map((each) => request(each, levels)), { open: true }),
    );
    plots = (plotsRates(experiment) ? BY_RATE : BY_COUNT).map((plot) => ({
      ...plot,
      place: html("div"),
    }));
    show(charts, plots.map(({ title, place, about }) => card(title, place, hint(about))));
    charts.classList.toggle("paired", plotsRates(experiment));

    Object.assign(progress, { max: levels.length * series.length || 1, value: 0 });
    for (let start = 0; start < levels.length; start += POINTS_PER_REQUEST) {
      for (const each of series) {
        const some = levels.slice(start, start + POINTS_PER_REQUEST);
        const answer = await send(request(each, some), "words", signal);
        each.points.push(...answer.points);
        if (!plotsRates(experiment)) {
          show(
            key.querySelector(`#${each.key}-guarantee`),
            ` (guarantee ${answer.code.guarantee})`,
          );
        }
        progress.value += some.length;
        run = { experiment, code, levels, series, words };
        redraw();
      }
    }
    if (!series.length) show(charts, card(null, "Tick a decoder to see its curve."));
    download.disabled = !series.length;
  }

  return { element, update, redraw };
}

function saveCsv(series, { m, seed }) {
  // Only the API's numbers and our own names go in, so no cell can be a formula.
  const rows = series.flatMap(({ fields: { method, pdset, infoset, decisions }, points }) =>
    points.map((point) => ({ method, pdset, infoset, ...point, decisions }))
  );
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values)].map((row) => `${row.join()}\n`);
  saveFile(`compare-m${m}-seed${seed}.csv`, "text/csv", lines.join(""));
}
