// The Challenge view: build an information set, and meet the errors that defeat it.

import { get, numbers, post, Refusal, send } from "./api.js";
import { toggled } from "./bits.js";
import { board, legend } from "./board.js";
import {
  button,
  card,
  curlCard,
  field,
  figures,
  showRefusal,
  sizeSelect,
  textInput,
} from "./controls.js";
import { html, plural, range, show, withPowers } from "./dom.js";
import { stripLayout } from "./layout.js";
import { amend, navigate } from "./link.js";

const LARGEST_DRAWN = 10;

export function challengeView() {
  let state, code, exponents, blocking;
  const choose = (text) => navigate({ ...state, exponents: text || undefined });
  const borrow = (infoset) => () =>
    send(get("infoset", { m: state.m, infoset }))
      .then((answer) => choose(answer.exponents.join()), showRefusal);
  const size = sizeSelect((m) => navigate({ view: state.view, m }), LARGEST_DRAWN);
  const typed = textInput(choose, { placeholder: "none yet" });
  // In cyclic order, position 1 + i is α^i.
  const positions = board("The positions", (at) => at && choose(toggled(exponents, at - 1).join()));
  const [records, commands] = [html("div", { class: "summary" }), html("div")];
  const verdict = html("div", { id: "verdict", "aria-live": "polite" });
  const element = html(
    "div",
    { class: "split" },
    html(
      "aside",
      {},
      field("m", "Code R(1,m)", size),
      field("exponents", "Your exponents", typed),
      records,
      button("Start from the paper's set", borrow("paper")),
      button("Show the searched set", borrow("searched")),
      button("Clear", () => choose("")),
    ),
    html(
      "div",
      { class: "results" },
      card(
        "Build your own information set",
        html("p", {}, "Position 0 is given. Click m powers of α to join it, and beat the paper."),
        verdict,
        html(
          "figure",
          {},
          positions.element,
          html("figcaption", {}, withPowers("After position 0 come α^0, α^1 and so on.")),
        ),
        legend(["frame", "your set"], ["cross", "errors that no shift clears"]),
      ),
      commands,
    ),
  );

  function redraw() {
    if (!code || code.m > LARGEST_DRAWN) return;
    const layout = stripLayout(code.length, verdict.clientWidth, code.m <= 8 ? 26 : 13);
    const captions = range(code.length).map((at) => at === 0 ? "•" : `${at - 1}`);
    const roomy = layout.cell >= 24;
    positions.lay(roomy ? { ...layout, labels: [] } : layout, roomy ? captions : []);
    const framed = [0, ...exponents.map((i) => i + 1)].filter((at) => at < code.length);
    positions.paint({ framed, errors: blocking });
  }

  async function update(link, signal) {
    state = { m: "5", ...link };
    amend(state);
    size.value = state.m;
    typed.value = state.exponents ?? "";
    exponents = numbers(typed.value).filter(Number.isInteger);
    blocking = [];
    ({ code } = await send(get("code", { m: state.m }), "m", signal));
    if (code.m > LARGEST_DRAWN) {
      throw new Refusal(
        `The challenge goes up to m = ${LARGEST_DRAWN}; /pdset/verify takes any m.`,
        "m",
      );
    }
    const { rows } = await send(get("tables/corrected-errors"), undefined, signal);
    const record = rows.find((row) => row.m === code.m);
    show(
      records,
      figures([["the paper", record.guarantee], ["searched", record.searched], ["t", code.t]]),
    );
    redraw();

    const request = post("pdset/verify", { m: code.m, exponents: numbers(typed.value) });
    const missing = code.m - exponents.length;
    show(commands, curlCard([request]));
    if (missing && numbers(typed.value).every((i) => i < code.length - 1)) {
      const step = missing > 0 ? "Add" : "Remove";
      show(verdict, banner("", `${step} ${plural(Math.abs(missing), "position")}`));
      return;
    }
    show(verdict, banner("", "Checking…"));
    const answer = await send(request, "exponents", signal).catch((error) => {
      if (!signal.aborted) show(verdict, banner("", "Not checked"));
      throw error;
    });
    blocking = answer.counterexample ?? [];
    show(verdict, judge(answer, record.guarantee));
    redraw();
  }

  return { element, update, redraw };
}

function banner(kind, title, text) {
  return html(
    "div",
    { class: `ending ${kind}` },
    html("h2", {}, title),
    text && html("p", {}, withPowers(text)),
  );
}

function judge({ dependency, exact, s, upper_bound, counterexample, code }, paper) {
  if (dependency) {
    const sum = dependency.map((i) => `α^${i}`).join(" + ");
    return banner("bad", "Not an information set", `${sum} = 0, so these symbols are dependent.`);
  }
  const rank = ["short of", "level with", "ahead of"][Math.sign(code.guarantee - paper) + 1];
  const proved = exact
    ? `The shifts clear any ${s} errors, and no more.`
    : `The shifts are proved to clear any ${s} errors; the truth is at most ${upper_bound}.`;
  return banner(
    code.guarantee >= paper ? "good" : "unsure",
    `Guarantee ${code.guarantee}, ${rank} the paper's ${paper}`,
    `${proved} Every shift leaves one of the ${counterexample.length} crosses on your set.`,
  );
}
