// The Decode view: setting an exercise, and watching Algorithm II solve it.

import { toggled } from "../bits.js";
import { button, card, curlCard, field, showRefusal, textInput } from "../controls.js";
import { html, show } from "../dom.js";
import { amend, navigate } from "../link.js";
import { codePicker } from "../picker.js";
import { EXAMPLES, OPENING } from "./examples.js";
import { loadExercise, sizeOf } from "./exercise.js";
import { ending, summaryFacts } from "./report.js";
import { stage } from "./stage.js";

const LARGEST_DRAWN = 10;
const NO_ERRORS = { flips: undefined, errors: undefined, seed: undefined };

const someMessage = (m) => "10110010111000101".slice(0, Number(m) + 1);

export function decodeView() {
  let state, exercise;
  const change = (changes) => navigate({ ...state, ...changes, trial: undefined });
  const flip = (flips) => change({ ...NO_ERRORS, flips: flips || undefined });

  const picker = codePicker((changes) => {
    const fresh = { ...NO_ERRORS, word: undefined, message: undefined };
    change(changes.m ? { ...fresh, errors: changes.m - 2, seed: 1, ...changes } : changes);
  });
  const message = textInput((message) => change({ message, word: undefined }));
  const word = textInput(paste, { placeholder: "hex or bits" });
  const flips = textInput(flip, { placeholder: "none" });
  const [count, seed] = [0, 1].map(() => textInput(null, { inputmode: "numeric" }));
  const noise = html(
    "form",
    {
      class: "noise",
      onsubmit(event) {
        event.preventDefault();
        change({ ...NO_ERRORS, errors: count.value, seed: seed.value });
      },
    },
    field("errors", "Random errors", count),
    field("seed", "Seed", seed),
    html("button", {}, "Add"),
  );
  const theatre = stage((position) => flip(toggled(exercise.flips, position).join()));
  const [scene, commands] = [html("div"), html("div")];
  const examples = EXAMPLES.map(([label, build]) =>
    button(label, () => Promise.resolve(build()).then(navigate, showRefusal))
  );
  const element = html(
    "div",
    { class: "split" },
    html(
      "aside",
      {},
      picker.element,
      field("message", "Message", message),
      field("word", "or a received word", word),
      field("flips", "Flipped positions", flips),
      noise,
    ),
    html("div", { class: "examples" }, html("span", { class: "hint" }, "Examples"), examples),
    html("div", { class: "results" }, scene, commands),
  );

  /** A pasted word keeps the chosen m if it fits, and else gets the m of its length. */
  function paste(text) {
    change(text ? { ...NO_ERRORS, message: undefined, word: text } : { word: undefined });
  }

  async function update(link, signal) {
    const blank = link.m === undefined && !link.message && !link.word;
    const next = { ...blank && OPENING, ...link };
    const m = await sizeOf(next, signal);
    state = { ...next, m, r1: next.m && next.m !== m ? undefined : next.r1 };
    if (state.word === undefined) state.message ??= someMessage(state.m);
    amend(state);
    message.value = state.message ?? "";
    word.value = state.word ?? "";
    flips.value = state.flips ?? "";
    count.value = state.errors ?? (count.value || 3);
    seed.value = state.seed ?? (seed.value || 1);

    exercise = await loadExercise(state, await picker.load(state, signal), signal);
    flips.value = exercise.flips.join(", ");
    show(commands, curlCard(exercise.requests));
    if (exercise.code.m > LARGEST_DRAWN) {
      const why = `${exercise.code.length} bits are too many to draw, so here is how it ends.`;
      show(scene, card(null, html("p", {}, why), ending(exercise), summaryFacts(exercise)));
      return;
    }
    if (!theatre.element.isConnected) show(scene, theatre.element);
    await theatre.start(exercise, (parseInt(state.trial) || 1) - 1, signal);
  }

  return { element, update, redraw: theatre.redraw };
}
