// Choosing a code: m, the information set and the ordering, with s, t and the guarantee in view.

import { codeFields, get, send } from "./api.js";
import { field, figures, select, setOptions, sizeSelect } from "./controls.js";
import { html, show } from "./dom.js";

export function codePicker(onchange) {
  const size = sizeSelect((m) => onchange({ m, r1: undefined }));
  const decomposition = select((r1) => onchange({ r1 }));
  const ordering = select((ordering) => onchange({ ordering }), [
    ["cyclic", "cyclic"],
    ["lexicographic", "lexicographic"],
  ]);
  const summary = html("div", { class: "summary" });
  const element = html(
    "div",
    { class: "picker" },
    field("m", "Code R(1,m)", size),
    field("r1", "Information set", decomposition),
    field("ordering", "Ordering", ordering),
    summary,
  );

  /** Show the state's code, and return the answers of /code and /infoset. */
  async function load(state, signal) {
    size.value = state.m;
    ordering.value = state.ordering ?? "cyclic";
    const { decompositions } = await send(get("code", { m: state.m }), "m", signal);
    setOptions(decomposition, [
      ...decompositions.map(({ r1, r2, s }) => [r1, `${r1} × ${r2}, s = ${s}`]),
      ["searched", "searched (ours)"],
    ]);
    const infoset = await send(get("infoset", codeFields(state)), "r1", signal);
    const { r1, s, t, guarantee } = infoset.code;
    decomposition.value = state.r1 ?? r1;
    show(
      summary,
      figures([["s", s], ["t", t], ["guarantee", guarantee]]),
      html(
        "p",
        { class: "hint" },
        "The shifts move any s errors off the information set, and the code corrects t. The lesser is guaranteed.",
      ),
    );
    return { ...infoset, decompositions };
  }

  return { element, load };
}
