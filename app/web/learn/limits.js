// The last lesson's bench: what becomes of many words with a given number of errors.

import { get, number, post, send } from "../api.js";
import { button, table } from "../controls.js";
import { counted, html, plural, range, show } from "../dom.js";
import { prose } from "../glossary.js";
import { linkTo } from "../link.js";

const WORDS = 1000;
const SIZES = [4, 5, 6, 8];
const FATES = ["corrected", "failed", "miscorrected"];

export function limits(change) {
  const counts = range(7).map((index) => index + 1);
  const switches = counts.map((errors) => button(`${errors}`, () => change({ errors })));
  const sentence = html("p", { class: "sentence", id: "sentence", "aria-live": "polite" });
  const [fates, sizes] = [html("div", { class: "fates" }), html("div", { class: "sizes" })];
  const watch = html("a");

  async function load({ m, message, errors }, signal) {
    const experiment = { m: Number(m), errors: [number(errors)], words: WORDS, seed: 1 };
    const requests = [post("simulate", experiment), ...SIZES.map((m) => get("code", { m }))];
    const [{ code, points: [point] }, ...others] = await Promise.all(
      requests.map((request) => send(request, undefined, signal)),
    );
    switches.forEach((each, index) => each.ariaPressed = counts[index] === point.errors);
    show(fates, FATES.map((fate) => bar(fate, point[fate])));
    show(sentence, prose(verdict(point, code)));
    show(watch, `Watch one word with ${plural(point.errors, "error")}`);
    watch.href = linkTo({ view: "decode", m, message, errors, seed: 1 });
    show(sizes, sizeTable(others.map((answer) => answer.code)));
    return requests.slice(0, 2);
  }

  const choices = html(
    "div",
    { class: "choices switches" },
    html("strong", {}, "Errors"),
    switches,
  );
  const element = html("div", { class: "bench" }, choices, fates, sentence, watch, sizes);
  return { element, load };
}

function bar(fate, count) {
  const filled = html("span", { class: fate });
  filled.style.width = `${100 * count / WORDS}%`;
  return [html("span", {}, fate), html("div", {}, filled), html("span", {}, counted(count))];
}

function verdict({ errors, corrected, miscorrected }, { t, guarantee }) {
  const each = `With ${plural(errors, "error")}`;
  if (corrected === WORDS) {
    return `${each}, within the [guarantee] of ${guarantee}, every word is corrected.`;
  }
  return miscorrected
    ? `${each}, ${
      counted(miscorrected)
    } words land within [t] = ${t} of another codeword, and the ` +
      "decoder cannot tell that it is wrong."
    : `${each}, no codeword is within [t] = ${t} of the word, so every [trial] is rejected.`;
}

function sizeTable(codes) {
  const row = ({ m, length, dimension, s, t, guarantee }) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, `R(1,${m})`),
      [length, dimension, s, t, guarantee].map((value) => html("td", {}, `${value}`)),
    );
  return table(["code", "bits", "message", "s", "t", "guarantee"], codes.map(row), "Longer codes");
}
