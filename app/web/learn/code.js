// The benches of the first two lessons, where a message picks rows of G.

import { get, post, send } from "../api.js";
import { ones, toBits } from "../bits.js";
import { button } from "../controls.js";
import { html, listed, range, show } from "../dom.js";
import { prose } from "../glossary.js";
import { alignedRows } from "../rows.js";

const DIMENSION = 5;

/** `draw` gets what the server said, and returns the `rows` and the `verdict`. */
function bench(draw, ...controls) {
  const figure = alignedRows();
  const sentence = html("p", { class: "sentence", id: "sentence", "aria-live": "polite" });

  async function load({ m, message }, signal) {
    const requests = [
      get("matrix", { m }),
      get("infoset", { m }),
      post("encode", { m: Number(m), message }),
    ];
    const [matrix, { positions }, { codeword }] = await Promise.all(
      requests.map((request) => send(request, undefined, signal)),
    );
    const bits = toBits(codeword);
    const u = positions.map((position) => bits[position]);
    const basis = matrix.rows.map((row, index) => ({
      key: `basis${index}`,
      title: `Row ${index + 1} of G`,
      detail: u[index] ? "× 1: added" : "× 0: left out",
      kind: u[index] ? "" : "faint",
      bits: toBits(row),
    }));
    const { rows, verdict } = draw({ u, basis, positions, codeword: bits });
    figure.draw(rows);
    show(sentence, prose(verdict));
    return requests;
  }

  const element = html("div", { class: "bench" }, controls, figure.element, sentence);
  return { element, load, redraw: figure.redraw };
}

const withFlip = (u, index) => u.map((bit, each) => bit ^ (each === index)).join("");

export function encoding(change) {
  let message;
  const switches = range(DIMENSION).map((index) =>
    button("", () => change({ message: withFlip(message, index) }))
  );

  function draw({ u, basis, codeword }) {
    message = u;
    switches.forEach((each, index) => {
      show(each, html("span", { class: "unseen" }, `Message bit ${index + 1}: `), `${u[index]}`);
      each.ariaPressed = u[index] === 1;
    });
    const picked = ones(u).map((index) => index + 1);
    const which = `row${picked.length > 1 ? "s" : ""} ${listed(picked)}`;
    return {
      rows: [...basis, { key: "codeword", title: "Codeword u·G", kind: "total", bits: codeword }],
      verdict: `The message ${u.join("")} picks ${picked.length ? which : "no row"}, and its ` +
        `codeword has [weight] ${ones(codeword).length}.`,
    };
  }

  const label = html("strong", {}, "Message u");
  return bench(draw, html("div", { class: "choices switches" }, label, switches));
}

export function rebuilding(change) {
  let before;

  function draw({ u, basis, positions, codeword }) {
    const changed = codeword.filter((bit, position) => before && bit !== before[position]).length;
    before = codeword;
    const left = {
      key: "received",
      title: "What arrived",
      detail: "click a framed bit",
      bits: codeword.map((bit, position) => positions.includes(position) ? bit : null),
      pick: (at) =>
        positions.includes(at) && change({ message: withFlip(u, positions.indexOf(at)) }),
    };
    const rebuilt = { key: "reencoded", title: "Re-encoding", kind: "total", bits: codeword };
    basis[0].kind += " apart";
    return {
      rows: [left, ...basis, rebuilt].map((row) => ({ ...row, framed: positions })),
      verdict: `The framed bits read ${u.join("")}, and ${u.join("")}·G fills in the rest` +
        (changed ? `: ${changed} of the 16 bits have changed.` : "."),
    };
  }

  return bench(draw);
}
