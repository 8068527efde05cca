// Choosing a code: m, the information set and the layout, with s, t and the guarantee in view.

import { codeFields, get, Refusal, send } from "./api.js";
import { field, figures, select, setOptions, sizeSelect, textInput } from "./controls.js";
import { html, show } from "./dom.js";
import { hint, prose } from "./glossary.js";

const ORDERINGS = {
  cyclic: "cyclic (the paper)",
  lexicographic: "lexicographic",
  ascending: "ascending, parity last",
  descending: "descending, parity last",
};
const CONVENTIONS = {
  textbook: "textbook, GUAVA",
  sage: "Sage, Octave",
  komm: "komm",
};
const LONGEST_GENERATOR = 60_000;
const NO_LAYOUT = { ordering: undefined, convention: undefined, generator: undefined };

/** `element` holds every control. A view that arranges them itself takes them from `parts`. */
export function codePicker(onchange) {
  const size = sizeSelect((m) => onchange({ m, r1: undefined, generator: undefined }));
  const decomposition = select((r1) => onchange({ r1 }));
  const layout = select(chooseLayout, [
    ...Object.entries({ ...ORDERINGS, ...CONVENTIONS }),
    ["generator", "paste a generator…"],
  ]);
  const matrix = textInput(
    (text) => onchange({ ...NO_LAYOUT, generator: text || undefined, m: undefined, r1: undefined }),
    { rows: 5, wrap: "off", placeholder: "one row on each line" },
    "textarea",
  );
  const parts = {
    size: field("m", "Reed-Muller R(1,m)", size),
    infoset: field("r1", "Information set", decomposition),
    layout: field(
      "ordering",
      "Ordering or convention",
      layout,
      prose("Books and the paper differ in [order|ordering]."),
    ),
    generator: field("generator", "Your generator matrix", matrix, "Leave the box to use it."),
    summary: html("div", { class: "summary" }),
  };
  for (const part of [parts.layout, parts.generator]) part.classList.add("wide");
  const element = html("div", { class: "picker" }, Object.values(parts));

  function chooseLayout(name) {
    parts.generator.hidden = name !== "generator";
    if (name === "generator") return;
    onchange({ ...NO_LAYOUT, [name in CONVENTIONS ? "convention" : "ordering"]: name });
  }

  /** Show the state's code, and return the answers of /code and /infoset. */
  async function load(state, signal) {
    const pasted = state.generator !== undefined;
    const shifts = (state.method ?? "algorithm2") === "algorithm2";
    size.value = state.m;
    layout.value = pasted ? "generator" : state.convention ?? state.ordering ?? "cyclic";
    parts.generator.hidden = !pasted;
    if (pasted) matrix.value = state.generator;
    if (pasted && encodeURIComponent(state.generator).length > LONGEST_GENERATOR) {
      const advice = "write its rows in hex, or use the permdec command";
      throw new Refusal(`This matrix is too long for an address; ${advice}.`, "generator");
    }
    // A generator settles m, and a wrong one should hear what is wrong with itself.
    const unchosen = codeFields({ ...state, r1: undefined, ...pasted && { m: undefined } });
    const source = pasted ? "generator" : "ordering";
    const { decompositions } = await send(get("code", unchosen), source, signal);
    setOptions(decomposition, [
      ...decompositions.map(({ r1, r2, s }) => [r1, `${r1} × ${r2}${shifts ? `, s = ${s}` : ""}`]),
      ["searched", "searched (ours)"],
    ]);
    const infoset = await send(get("infoset", codeFields(state)), "r1", signal);
    size.value = infoset.code.m;
    decomposition.value = state.r1 ?? infoset.code.r1;
    if (shifts) summarise(infoset.code, infoset.positions);
    return { ...infoset, decompositions };
  }

  /** Show what a method promises. `code` is from an answer that used the method. */
  function summarise({ s, t, guarantee }, positions, method = "algorithm2") {
    const corrects = "The code corrects [t]";
    const lesser = `${corrects}. The lesser is the [guarantee].`;
    const promise = {
      algorithm2:
        `For any [s] errors away from position ${positions[0]}, some [shift] clears the ` +
        `[information set]. One at that position needs a [σ] first. ${lesser}`,
      algorithm1: `For any [s] errors, some element of the [PD-set] clears the ` +
        `[information set]. ${lesser}`,
      soft: `${corrects} errors. With [soft values|soft decisions], the [guarantee] holds only ` +
        "if they all have one size.",
    }[method] ?? `${corrects} errors, and this method's [guarantee] is all of them.`;
    const known = Object.entries({ s, t, guarantee }).filter(([, value]) => value !== null);
    show(parts.summary, figures(known), hint(promise));
  }

  return { element, parts, load, summarise };
}
