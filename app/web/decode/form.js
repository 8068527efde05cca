// The Decode view's inputs.

import { field, select, textInput } from "../controls.js";
import { html } from "../dom.js";

export const NO_ERRORS = { flips: undefined, errors: undefined, seed: undefined };
export const NO_DAMAGE = { ...NO_ERRORS, erasures: undefined };
const READINGS = ["hex", "bits", "decimal", "bytes", "soft"];

/**
 * `parts` are the code picker's. `change` gets the keys of the link that an input alters, and
 * `add` a count and a seed.
 */
export function decodeForm(parts, change, add) {
  const inputs = {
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
    field("seed", "Seed", seed),
    html("button", {}, "Add"),
  );
  const reading = field("read_as", "Read the word as", inputs.read_as);
  const more = html(
    "details",
    { class: "wide", open: matchMedia("(min-width: 52rem)").matches && "" },
    html("summary", {}, "Convention, and more"),
    html(
      "div",
      { class: "picker" },
      parts.order,
      parts.infoset,
      reading,
      parts.summary,
      parts.options,
    ),
  );
  const element = html(
    "aside",
    { "aria-label": "The code and the word" },
    parts.code,
    parts.method,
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
    showErrors([state.flips ?? ""], state.seed);
    reading.hidden = state.word === undefined;
  }

  function showErrors(flips, chosenSeed = seed.value) {
    [inputs.flips.value, seed.value] = [flips.join(", "), chosenSeed];
  }

  const showMessage = (message) => inputs.message.value = message;

  return { element, fill, showMessage, showErrors };
}
