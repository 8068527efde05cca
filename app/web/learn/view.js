// The Learn view: permutation decoding in six steps, on R(1,4).

import { curlCard } from "../controls.js";
import { html, show } from "../dom.js";
import { prose } from "../glossary.js";
import { linkTo, navigate } from "../link.js";
import { encoding, rebuilding } from "./code.js";
import { LESSONS } from "./lessons.js";
import { limits } from "./limits.js";
import { oneTrial, shifting, withSigma } from "./trials.js";

// One for each lesson. A bench has an `element`, and `load`, which returns the requests it made.
const BENCHES = [encoding, rebuilding, oneTrial, shifting, withSigma, limits];

export function learnView() {
  let step, state, bench;
  const change = (changes) => navigate({ ...state, ...changes });
  // The reader's message goes on to the other steps, unless it is what stopped this one.
  const carried = () => /^[01]{5}$/.test(state.message) ? state.message : undefined;
  const address = (index) => linkTo({ view: "learn", step: index + 1, message: carried() });
  const steps = html("ol", { class: "steps", "aria-label": "Steps" });
  const [lesson, commands] = [html("section", { class: "card lesson" }), html("div")];
  const element = html("div", { class: "learn" }, steps, lesson, commands);

  function open(index) {
    const { title, paragraphs, task } = LESSONS[index];
    const heading = html("h2", { tabindex: -1 }, title);
    const following = LESSONS[index + 1];
    const onward = following
      ? html("a", { class: "onward" }, `Next: ${following.name}`)
      : html("a", { class: "onward", href: "#view=decode" }, "Next: decode words of your own");
    bench = BENCHES[index](change);
    show(
      lesson,
      html("div", { class: "text" }, heading, paragraphs.map((text) => html("p", {}, prose(text)))),
      html(
        "div",
        { class: "results" },
        html("p", { class: "task" }, html("strong", {}, "Try it. "), prose(task)),
        bench.element,
      ),
      onward,
    );
    if (step !== undefined) {
      heading.focus({ preventScroll: true });
      scrollTo(0, 0);
    }
    step = index;
  }

  async function update(link, signal) {
    state = { view: "learn", ...link };
    const index = LESSONS[link.step - 1] ? link.step - 1 : 0;
    if (index !== step) open(index);
    const item = ({ name }, each) =>
      html("a", { href: address(each), "aria-current": each === step && "step" }, name);
    show(steps, LESSONS.map((each, at) => html("li", {}, item(each, at))));
    if (LESSONS[step + 1]) lesson.lastChild.href = address(step + 1);
    const given = { ...LESSONS[step].opening, ...link };
    const { message = "10110", flips, trial, errors } = given;
    const requests = await bench.load({ m: "4", message, flips, trial, errors }, signal);
    show(commands, html("div", { class: "results" }, curlCard(requests)));
  }

  return { element, update, redraw: () => bench?.redraw?.() };
}
