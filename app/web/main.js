// Shows the view that the link names, and keeps it in step with the link.

import { Refusal } from "./api.js";
import { challengeView } from "./challenge.js";
import { compareView } from "./compare.js";
import { clearRefusals, showRefusal } from "./controls.js";
import { decodeView } from "./decode/view.js";
import { html, show } from "./dom.js";
import { exploreView } from "./explore.js";
import { linkTo, onNavigate, readLink } from "./link.js";

const VIEWS = new Map([
  ["decode", { title: "Decode", create: decodeView }],
  ["explore", { title: "Explore", create: exploreView }],
  ["compare", { title: "Compare", create: compareView }],
  ["challenge", { title: "Challenge", create: challengeView }],
]);

const main = document.querySelector("main");
const tabs = new Map([...VIEWS].map(([name, { title }]) => [name, html("a", {}, title)]));
const lastState = new Map();
let current = {};

async function render() {
  const state = readLink();
  const name = VIEWS.has(state.view) ? state.view : "decode";
  current.stop?.abort();
  if (current.name !== name) {
    current = { name, view: VIEWS.get(name).create() };
    show(main, html("p", { class: "refusal page", role: "alert" }), current.view.element);
  }
  lastState.set(name, state);
  for (const [tabName, tab] of tabs) {
    tab.href = linkTo({ ...lastState.get(tabName), view: tabName });
    tab.ariaCurrent = tabName === name ? "page" : null;
  }
  document.title = `${VIEWS.get(name).title} · permdec lab`;

  const { signal } = current.stop = new AbortController();
  clearRefusals();
  main.ariaBusy = "true";
  try {
    await current.view.update(state, signal);
  } catch (error) {
    if (signal.aborted) return;
    if (!(error instanceof Refusal)) throw error;
    showRefusal(error);
  }
  if (!signal.aborted) main.ariaBusy = "false";
}

let drawnWidth = main.clientWidth;
new ResizeObserver(() => {
  if (main.clientWidth === drawnWidth) return;
  drawnWidth = main.clientWidth;
  requestAnimationFrame(() => current.view.redraw?.());
}).observe(main);

document.querySelector("#theme").addEventListener("click", () => {
  const root = document.documentElement;
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = (root.dataset.theme ?? preferred) === "dark" ? "light" : "dark";
});

show(document.querySelector("nav"), [...tabs.values()]);
onNavigate(render);
render();
