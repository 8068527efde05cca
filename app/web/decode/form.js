// The Decode view's inputs.

import { field, select, textInput } from "../controls.js";
import { html } from "../dom.js";
import { methodSelect } from "../methods.js";
import { codePicker } from "../picker.js";

export const NO_ERRORS = { flips: undefined, errors: undefined, seed: undefined };
const NO_DAMAGE = { ...NO_ERRORS, erasures: undefined };
const READINGS = ["hex", "bits", "decimal", "bytes", "soft"];

/** `change` gets the keys of the link that an input alters, and `add` a count and a seed. */
export function decodeForm(change, add) {
  const picker = codePicker((changes) => {
    const resized = { ...NO_DAMAGE, message: undefined };
    if (changes.m) change({ ...resized, word: undefined, errors: "typical", ...changes });
    else change("m" in changes ? { ...resized, ...changes } : changes);
  });
  const inputs = {
    // The earlier PD-sets are proved for one information set only.
    method: methodSelect((method) => change({ method, r1: undefined })),
    message: textInput((message) => change({ message, word: undefined })),
    word: textInput(paste, { placeholder: "hex or bits" }),
    flips: textInput((flips) => change({ ...NO_ERRORS, flips: flips || undefined }), {
      placeholder: "none",
    }),
    erasures: textInput((text) => change({ erasures: text || undefined }), { placeholder: "none" }),
    read_as: select((name) => change({ read_as: name || undefined }), [
      ["", "whatever it looks like"],
      ...READINGS.map((name) => [name, name]),
    ]),
  };
  const [count, seed] = [3, 1].map((value) => textInput(null, { inputmode: "numeric", value }));
  const noise = html(
    "form",
    {
      class: "noise",
      onsubmit(event) {
        event.preventDefault();
        add(count.value.trim(), seed.value.trim());
      },
    },
    field("errors", "Errors to add", count),
    field("seed", "Random seed", seed),
    html("button", {}, "Add"),
  );
  const reading = field("read_as", "Read the word as", inputs.read_as);
  const { size, layout, generator, infoset, summary } = picker.parts;
  const more = html(
    "details",
    { class: "wide", open: matchMedia("(min-width: 52rem)").matches && "" },
    html("summary", {}, "Convention, and more"),
    html("div", { class: "picker" }, layout, generator, infoset, reading, summary),
  );
  const element = html(
    "aside",
    { "aria-label": "The code and the word" },
    size,
    field("method", "Method", inputs.method),
    field("message", "Message", inputs.message),
    field("word", "or a received word", inputs.word),
    html(
      "div",
      { class: "pair wide" },
      field("flips", "Flip positions", inputs.flips),
      field("erasures", "Erase positions", inputs.erasures),
    ),
    noise,
    more,
  );

  /** A pasted word keeps the chosen m if it fits, and else gets the m of its length. */
  function paste(word) {
    change(word ? { ...NO_DAMAGE, message: undefined, word } : { word: undefined });
  }

  function fill(state) {
    for (const [name, input] of Object.entries(inputs)) input.value = state[name] ?? "";
    inputs.method.value = state.method ?? "algorithm2";
    showErrors([state.flips ?? ""], state.seed);
    reading.hidden = state.word === undefined;
  }

  function showErrors(flips, chosenSeed = seed.value) {
    [inputs.flips.value, seed.value] = [flips.join(", "), chosenSeed];
  }

  return { element, picker, fill, showErrors };
}
