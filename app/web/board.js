// A word drawn as cells. The information set is framed, and each error is a cross that slides.

import { html, svg } from "./dom.js";

const SMALLEST_WITH_DIGIT = 22;
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** A board keeps its element, and so the keyboard's focus, from one drawing to the next. */
export function board(label, onpick) {
  const picture = svg("svg", {
    class: "board",
    tabindex: 0,
    role: "application",
    "aria-label": `${label}. The arrow keys move, and Enter picks a position.`,
  });
  const announcer = html("span", { class: "unseen", "aria-live": "polite" });
  const cursor = svg("rect", { class: "cursor", rx: 3 });
  let layout, cells, digits, frames, crosses;
  let focused = 0;

  const moveTo = (element, position) => {
    const [x, y] = layout.places[position];
    element.style.transform = `translate(${x}px, ${y}px)`;
  };

  function square(attributes, position, inset) {
    const [x, y] = layout.places[position];
    const side = layout.cell - 2 * inset;
    const box = { x: x + inset, y: y + inset, width: side, height: side, rx: layout.cell / 9 };
    return svg("rect", { ...box, ...attributes });
  }

  function lay(newLayout, captions = []) {
    layout = newLayout;
    const { cell, places, width, height, labels } = layout;
    const gap = cell > 20 ? 1.5 : 0.5;
    cells = places.map((_, position) => square({ "data-position": position }, position, gap));
    digits = (cell < SMALLEST_WITH_DIGIT ? [] : places).map(([x, y], position) =>
      svg("text", { x: x + cell / 2, y: y + cell / 2 }, captions[position])
    );
    frames = svg("g", { class: "frames", "stroke-width": cell > 20 ? 3 : 2 });
    crosses = svg("g", { class: "crosses", "stroke-width": Math.max(1.6, cell / 14) });
    const fontSize = captions.length ? Math.min(14, cell * 0.42) : Math.max(10, cell * 0.42);
    picture.replaceChildren(
      svg(
        "g",
        { class: "ticks" },
        labels.map(({ text, x, y }) => svg("text", { x, y }, `${text}`)),
      ),
      svg("g", { class: "cells" }, cells),
      frames,
      crosses,
      svg("g", { class: "digits", "font-size": fontSize }, digits),
      cursor,
    );
    picture.setAttribute("viewBox", `0 0 ${width} ${height}`);
    picture.setAttribute("width", width);
    cursor.setAttribute("width", cell);
    cursor.setAttribute("height", cell);
    focused = Math.min(focused, places.length - 1);
    moveTo(cursor, focused);
  }

  function paint({ bits, framed, errors }) {
    bits?.forEach((bit, position) => {
      cells[position].classList.toggle("one", bit === 1);
      if (digits.length) digits[position].textContent = bit;
    });
    frames.replaceChildren(...framed.map((position) => square({}, position, 1.5)));
    if (crosses.childElementCount !== errors.length) {
      crosses.replaceChildren(...errors.map(() => svg("path", { d: crossPath(layout.cell) })));
    }
    errors.forEach((position, index) => {
      moveTo(crosses.children[index], position);
      crosses.children[index].dataset.at = position;
    });
  }

  /** The nearest cell in a direction, preferring one in the same row or column. */
  function neighbour([dx, dy]) {
    const [x, y] = layout.places[focused];
    const costs = layout.places.map(([otherX, otherY]) => {
      const ahead = (otherX - x) * dx + (otherY - y) * dy;
      const aside = Math.abs((otherX - x) * dy + (otherY - y) * dx);
      return ahead > 0 ? ahead + 100 * aside : Infinity;
    });
    const least = Math.min(...costs);
    return least < Infinity ? costs.indexOf(least) : focused;
  }

  picture.addEventListener("click", ({ target }) => {
    if (target.dataset.position) onpick(focused = Number(target.dataset.position));
  });
  picture.addEventListener("keydown", (event) => {
    if (event.key in DIRECTIONS) {
      focused = neighbour(DIRECTIONS[event.key]);
      moveTo(cursor, focused);
      announcer.textContent = `position ${focused}`;
    } else if (event.key === "Enter" || event.key === " ") onpick(focused);
    else return;
    event.preventDefault();
  });

  return { element: html("div", {}, picture, announcer), lay, paint };
}

/** A cross. Where the cell shows a digit, the middle is left open for it. */
function crossPath(cell) {
  const [outer, inner] = cell < SMALLEST_WITH_DIGIT ? [0.3, 0] : [0.35, 0.19];
  const arm = (dx, dy) =>
    `M${cell * (0.5 + dx * outer)} ${cell * (0.5 + dy * outer)}` +
    `L${cell * (0.5 + dx * inner)} ${cell * (0.5 + dy * inner)}`;
  return arm(1, 1) + arm(1, -1) + arm(-1, 1) + arm(-1, -1);
}

export function legend(...entries) {
  const marks = {
    frame: () => svg("g", { class: "frames", "stroke-width": 2 }, tile()),
    cross: () =>
      svg("g", { class: "crosses", "stroke-width": 2 }, svg("path", { d: crossPath(14) })),
    one: () => svg("g", { class: "cells" }, tile("one")),
  };
  const tile = (kind) => svg("rect", { x: 1, y: 1, width: 12, height: 12, rx: 2, class: kind });
  const item = ([mark, text]) =>
    html("li", {}, svg("svg", { width: 14, height: 14, "aria-hidden": true }, marks[mark]()), text);
  return html("ul", { class: "legend" }, entries.map(item));
}
