// The Compare view: several decoders on the same seeded words.

import { number, post, Refusal, send } from "../api.js";
import { codeFields, isShort, sized } from "../choice.js";
import { button, card, curlCard, field, noteList, select, textInput } from "../controls.js";
import { html, saveFile, show } from "../dom.js";
import { hint, prose } from "../glossary.js";
import { amend, navigate } from "../link.js";
import { codePicker } from "../picker/picker.js";
import { chosenIn, decodersFor, EXPERIMENTS, openingFor, plotsRates } from "./experiments.js";
import { decoderKey } from "./key.js";
import { BY_COUNT, BY_RATE } from "./plots.js";
import { whyPermutations } from "./why.js";

const POINTS_PER_REQUEST = 4;
const [USUAL_WORDS, WORDS_FOR_RATES] = ["500", "5000"];
const EARLIER_SETS = "A, B1 and B2 are [the paper]'s names for the [PD-sets|PD-set] that came " +
  "before [Algorithm II]. ";

export function compareView() {
  let state, code, run, plots;
  const change = (changes) => navigate({ ...state, ...changes });
  const picker = codePicker(change, { oncode: chooseCode });
  const controls = {
    against: select(chooseNoise, [...EXPERIMENTS].map(([name, { label }]) => [name, label])),
    r1: select((r1) => change({ r1: r1 || undefined }), [
      ["", "the paper's"],
      ["searched", "searched (ours)"],
    ]),
    words: textInput((words) => change({ words }), { inputmode: "numeric" }),
    seed: textInput((seed) => change({ seed }), { inputmode: "numeric" }),
  };
  const setField = field("r1", "Set for Algorithm II", controls.r1);
  const progress = html("progress", { id: "progress", "aria-label": "Progress" });
  const download = button("Download CSV", () => saveCsv(run, state.seed));
  const key = decoderKey((keys) => change({ decoders: keys.join() }));
  const [notes, about, why, commands] = [html("div"), html("div"), html("div"), html("div")];
  const charts = html("div", { class: "charts" });
  const element = html(
    "div",
    { class: "split" },
    html(
      "aside",
      { "aria-label": "The experiment" },
      field("against", "Compare against", controls.against),
      picker.parts.code,
      setField,
      field("words", "Words at each point", controls.words),
      field("seed", "Seed", controls.seed, prose("One [seed] gives every decoder the same words.")),
      download,
      picker.parts.options,
      progress,
    ),
    html(
      "div",
      { class: "results growing" },
      notes,
      card(null, key.element, about),
      charts,
      commands,
    ),
  );

  /** The choice of decoders, and of the searched set, outlasts a change of m. */
  function chooseCode(changes) {
    if (!("decoders" in changes)) change({ ...changes, r1: state.r1 });
    else change({ ...changes, ...openingFor({ ...changes, against: state.against }) });
  }

  /** Small rates need many words, which the shorter codes can afford. */
  function chooseNoise(against) {
    const raise = against !== "errors" && state.words === USUAL_WORDS && code?.length <= 256;
    change({
      against,
      ...openingFor({ ...state, against }),
      ...raise && { words: WORDS_FOR_RATES },
    });
  }

  function redraw() {
    for (const { place, draw } of run ? plots : []) show(place, draw(run, place.clientWidth));
  }

  async function update(link, signal) {
    const isBare = Object.keys(link).length === 1;
    state = { words: USUAL_WORDS, seed: "1", ...sized(link, "6") };
    amend(isBare ? Object.assign(state, openingFor(state)) : state);
    for (const [name, control] of Object.entries(controls)) control.value = state[name] ?? "";
    controls.against.value = state.against ?? "errors";
    download.disabled = true;
    run = undefined;
    show(charts);
    const r1 = state.r1 === "searched" ? state.r1 : undefined;
    const described = await picker.load({ ...state, r1, method: undefined }, signal);
    ({ code } = described);
    setField.hidden = isShort(code);
    const experiment = EXPERIMENTS.get(controls.against.value);
    if (!experiment) throw new Refusal("Choose one of these kinds of noise.", "against");
    const [decoders, chosen] = [decodersFor, chosenIn].map((of) => of(experiment, state, code));
    key.fill(decoders, chosen, plotsRates(experiment));
    const earlier = decoders.some((each) => each.ownSet && chosen.includes(each.key));
    show(notes, noteList(described));
    show(about, hint(`${earlier ? EARLIER_SETS : ""}${experiment.about}`));

    const asked = decoders.filter((each) => chosen.includes(each.key)).map((decoder) => ({
      ...decoder,
      // The other PD-sets bring their own information set, and the rest need none.
      fields: {
        ...codeFields({ ...state, r1: decoder.key === "algorithm2" ? r1 : undefined }),
        ...decoder.fields,
      },
    }));
    const tried = await Promise.all(asked.map((each) => tryOut(each, experiment, signal)));
    const series = tried.filter((each) => each.code);
    // The charts mark the s of the code's own permutation decoder.
    const marked = series.find((each) =>
      each.key === (isShort(code) ? "algorithm1" : "algorithm2")
    );
    const ours = marked?.code ?? code;
    show(why, whyPermutations({ ...ours, ...described.pdset?.code }, described.pdset?.size));
    await simulate({ experiment, code: ours, levels: experiment.levels(ours), series }, signal);
  }

  /** A decoder with the `code` that it reports for one word. If it is refused, say why. */
  async function tryOut(decoder, experiment, signal) {
    const question = { ...decoder.fields, [experiment.list]: [0], words: 1 };
    try {
      const { code } = await send(post("simulate", question), "decoders", signal);
      if (!plotsRates(experiment)) key.remark(decoder.key, `guarantee ${code.guarantee}`);
      return { ...decoder, code, points: [] };
    } catch (error) {
      if (error.field !== "decoders") throw error;
      key.remark(decoder.key, "left out");
      about.append(html("p", { class: "hint" }, `${decoder.name} is left out: ${error.message}.`));
      return decoder;
    }
  }

  /** Fetch a few points at a time, and draw them as they come. */
  async function simulate(plan, signal) {
    const { experiment, levels, series } = plan;
    const [words, seed] = [state.words, state.seed].map(number);
    const request = ({ fields }, some) =>
      post("simulate", { ...fields, [experiment.list]: some, words, seed });
    show(commands, series.length > 0 && curlCard(series.map((each) => request(each, levels))));
    plots = (plotsRates(experiment) ? BY_RATE : BY_COUNT).map((plot) => ({
      ...plot,
      place: html("div"),
    }));
    const [first, second] = plots.map(({ title, place, about }) =>
      card(title, place, hint(about(plan.code)))
    );
    show(charts, series.length ? [first, second] : card(null, "Tick a decoder to see its curve."));
    plotsRates(experiment) ? charts.append(card(null, why)) : first.append(why);
    charts.classList.toggle("paired", plotsRates(experiment));

    Object.assign(progress, { max: levels.length * series.length || 1, value: 0 });
    for (let start = 0; start < levels.length; start += POINTS_PER_REQUEST) {
      const some = levels.slice(start, start + POINTS_PER_REQUEST);
      for (const each of series) {
        each.points.push(...(await send(request(each, some), "words", signal)).points);
        progress.value += some.length;
        run = { ...plan, words };
        redraw();
      }
    }
    download.disabled = !series.length;
  }

  return { element, update, redraw };
}

function saveCsv({ series, code }, seed) {
  // Only the API's numbers and our own names go in, so no cell can be a formula.
  const rows = series.flatMap(({ fields: { method, pdset, infoset, decisions }, points }) =>
    points.map((point) => ({ method, pdset, infoset, ...point, decisions }))
  );
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values)].map((row) => `${row.join()}\n`);
  const name = isShort(code) ? code.name ?? `${code.length}-${code.dimension}` : `m${code.m}`;
  saveFile(`compare-${name}-seed${seed}.csv`, "text/csv", lines.join(""));
}
