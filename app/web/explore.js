// The Explore view: the matrices, the decompositions and Table II.

import { codeFields, get, send } from "./api.js";
import { ones, toBits } from "./bits.js";
import { card, curlCard, table } from "./controls.js";
import { html, show, svg } from "./dom.js";
import { linkTo, navigate } from "./link.js";
import { codePicker } from "./picker.js";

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
};

export function exploreView() {
  let state;
  const picker = codePicker((changes) => navigate({ ...state, ...changes }));
  const results = html("div", { class: "results" });
  const element = html("div", { class: "split" }, html("aside", {}, picker.element), results);

  async function update(link, signal) {
    state = { m: "4", ...link };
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
        "The matrices in standard form",
        drawn
          ? [
            html("div", { class: "matrices" }, matrices.map((m) => matrix(m, infoset.positions))),
            html(
              "p",
              { class: "hint" },
              "Each mark is a 1, and ▼ is a column of the information set.",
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
        html(
          "p",
          { class: "hint" },
          `Each box is Γ on its grid. A full bar is t = ${infoset.code.t}.`,
        ),
      ),
      card("Table II, recomputed", errorTable(errors, infoset.code.m)),
      curlCard([get("code", { m: state.m }), ...requests]),
    );
  }

  return { element, update };
}

function matrix({ kind, rows, code }, positions) {
  const cell = Math.min(26, 900 / code.length);
  const rowHeight = kind === "generator" ? Math.max(cell, 9) : Math.min(cell, 440 / rows.length);
  const [width, height, top] = [cell * code.length, rowHeight * rows.length, 12];
  // Small matrices get gaps between their ones, and large ones get ones that can still be seen.
  const [wide, high] = [cell, rowHeight].map((side) => side > 8 ? side - 2 : Math.max(side, 0.9));
  const path = rows.flatMap((row, down) =>
    ones(toBits(row)).map((across) =>
      `M${across * cell + (cell - wide) / 2} ${top + down * rowHeight + (rowHeight - high) / 2}` +
      `h${wide}v${high}h${-wide}z`
    )
  );
  const name = kind === "generator" ? "Generator G" : "Parity-check matrix H";
  const picture = svg(
    "svg",
    {
      class: "matrix",
      viewBox: `-5 0 ${width + 10} ${top + height}`,
      width: width + 10,
      role: "img",
      "aria-label": name,
    },
    svg("rect", { class: "ground", y: top, width, height }),
    positions.map((position) => {
      const [middle, band] = [(position + 0.5) * cell, Math.max(cell, 5)];
      return [
        svg("rect", { class: "band", x: middle - band / 2, y: top, width: band, height }),
        svg("path", { class: "pointer", d: `M${middle - 5} 1h10l-5 8z` }),
      ];
    }),
    svg("path", { class: "ones", d: path.join("") }),
  );
  const caption = `${name}, ${rows.length} × ${code.length}`;
  return html("figure", {}, picture, html("figcaption", {}, caption));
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

function errorTable({ rows, notes }, m) {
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
  const printed = "A figure in brackets is what the paper prints, where it differs.";
  return [
    table(Object.values(TABLE_COLUMNS), rows.map(line), "Table II"),
    html("p", { class: "hint" }, [...notes, printed].join(" ").replace("_", " ")),
  ];
}
