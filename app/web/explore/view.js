// The Explore view: the matrices, the decompositions and Table II.

import { codeFields, get, send } from "../api.js";
import { card, curlCard, foldedCard, table } from "../controls.js";
import { html, show, svg } from "../dom.js";
import { hint } from "../glossary.js";
import { linkTo, navigate } from "../link.js";
import { codePicker } from "../picker.js";
import { matrix } from "./matrix.js";

const LARGEST_DRAWN = 10;
const TABLE_COLUMNS = {
  m: "m",
  r1: "r1",
  r2: "r2",
  t: "t",
  A: "A",
  B1: "B1",
  B2: "B2",
  s: "s",
  guarantee: "guarantee",
  best_decomposition: "best decomposition",
  searched: "searched",
  complete: "complete",
};

export function exploreView() {
  let state;
  const picker = codePicker((changes) => navigate({ ...state, ...changes }));
  const results = html("div", { class: "results" });
  const element = html(
    "div",
    { class: "split" },
    html("aside", { "aria-label": "The code" }, picker.element),
    results,
  );

  async function update(link, signal) {
    state = { m: link.generator === undefined ? "4" : undefined, ...link };
    const infoset = await picker.load(state, signal);
    const drawn = infoset.code.m <= LARGEST_DRAWN;
    const requests = [
      get("tables/corrected-errors"),
      ...(drawn ? ["generator", "parity_check"] : []).map((kind) =>
        get("matrix", { ...codeFields(state), kind })
      ),
    ];
    const [errors, ...matrices] = await Promise.all(
      requests.map((request) => send(request, undefined, signal)),
    );
    show(
      results,
      card(
        infoset.code.encoding === "systematic" ? "The matrices in standard form" : "The matrices",
        drawn
          ? [
            html("div", { class: "matrices" }, matrices.map((m) => matrix(m, infoset.positions))),
            hint(
              "Columns are numbered by position, and ▼ marks those of the [information set]. " +
                "A shaded cell is a 1.",
            ),
          ]
          : html("p", {}, `They are drawn up to m = ${LARGEST_DRAWN}. /matrix lists the others.`),
      ),
      card(
        `The decompositions of ${infoset.code.length - 1}`,
        html(
          "div",
          { class: "tiles" },
          infoset.decompositions.map((each) => decomposition(each, infoset.code, state)),
        ),
        hint(
          "Each [decomposition] is a grid of the positions, and its box [Γ] gives an information " +
            `set with its own [s]. The bar is the [guarantee], and a full one is [t] = ${infoset.code.t}.`,
        ),
      ),
      foldedCard("The paper's Table II, recomputed", errorTable(errors, infoset.code.m)),
      curlCard([get("code", { m: infoset.code.m }), ...requests], { open: true }),
    );
  }

  return { element, update };
}

function decomposition({ r1, r2, a, s, guarantee }, code, state) {
  const b = code.m / a;
  const [width, height] = [150, 64];
  const box = svg(
    "svg",
    { class: "matrix", viewBox: `0 0 ${width} ${height}`, "aria-hidden": true },
    svg("rect", { class: "ground", width, height }),
    svg("rect", {
      class: "pointer",
      width: Math.max(2, width * a / r1),
      height: Math.max(2, height * b / r2),
    }),
  );
  const chosen = r1 === code.r1 && !code.infoset;
  return html(
    "a",
    { class: "tile", href: linkTo({ ...state, r1 }), "aria-current": chosen },
    html("strong", {}, `${r1} × ${r2}`),
    box,
    html("span", {}, `Γ is ${a} × ${b}, s = ${s}`),
    html("meter", { max: code.t, value: guarantee, "aria-label": "guarantee against t" }),
    html("span", {}, `guarantee ${guarantee}`),
  );
}

function errorTable({ rows }, m) {
  const cell = (row, column) =>
    html(
      "td",
      {},
      column in row.printed && html("small", {}, `(${row.printed[column]}) `),
      `${row[column]}`,
    );
  const line = (row) =>
    html(
      "tr",
      { "aria-current": row.m === m },
      Object.keys(TABLE_COLUMNS).map((c) => cell(row, c)),
    );
  return [
    html("div", { class: "ours" }, table(Object.values(TABLE_COLUMNS), rows.map(line), "Table II")),
    hint(
      "A, B1 and B2 are the [guarantees|guarantee] of three earlier [PD-sets|PD-set]. [s] and " +
        "the guarantee are those of [Algorithm II], with the [decomposition] r1 × r2. A figure " +
        "in brackets is what [the paper] prints, where it differs.",
    ),
    hint(
      "The last three columns are our own guarantees: Algorithm II with the best decomposition " +
        "and with a [searched set|Γ], and Algorithm I with the complete PD-set.",
    ),
  ];
}
