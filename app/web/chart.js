// Axes and marks for the charts.

import { range, svg } from "./dom.js";

const MARGIN = { left: 50, right: 14, top: 28, bottom: 36 };

/** Round whole numbers from `low` to `high`, about `count` of them. */
export function wholeTicks(low, high, count) {
  const rough = Math.max(1, (high - low) / count);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((each) => each >= rough);
  const first = Math.ceil(low / step) * step;
  return range(Math.floor((high - first) / step) + 1).map((index) => first + index * step);
}

/**
 * A chart with its axes. Each axis has `low`, `high` and `title`; the upright one also has
 * `ticks`, and may have `format` and `scale`; the other may have `ticks`. Marks go into `element`, placed by `x` and `y`.
 */
export function chart({ width, height, label, across, up }) {
  const { left, right, top, bottom } = MARGIN;
  const { scale = (value) => value, format = String } = up;
  const x = (value) =>
    left + (value - across.low) / (across.high - across.low) * (width - left - right);
  const share = (value) => (scale(value) - scale(up.low)) / (scale(up.high) - scale(up.low));
  const y = (value) => height - bottom - share(value) * (height - top - bottom);

  const element = svg(
    "svg",
    { class: "chart", viewBox: `0 0 ${width} ${height}`, width, role: "img", "aria-label": label },
    up.ticks.map((value) => [
      svg("line", { class: "rule", x1: left, x2: width - right, y1: y(value), y2: y(value) }),
      svg("text", { class: "end", x: left - 6, y: y(value) }, format(value)),
    ]),
    (across.ticks ?? wholeTicks(across.low, across.high, width / 70)).map((value) =>
      svg("text", { x: x(value), y: height - bottom + 12 }, `${value}`)
    ),
    svg("text", { x: (left + width - right) / 2, y: height - 7 }, across.title),
    svg("text", { class: "start", x: 0, y: 7 }, up.title),
  );

  function level(value, text) {
    element.append(
      svg("line", { class: "mark", x1: left, x2: width - right, y1: y(value), y2: y(value) }),
      svg("text", { class: "end strong", x: width - right, y: 7 }, `dashed: ${text}`),
    );
  }

  function upright(value, text, side) {
    const [at, nudge] = [x(value), side === "end" ? -4 : 4];
    element.append(
      svg("line", { class: "mark", x1: at, x2: at, y1: top - 20, y2: height - bottom }),
      svg("text", { class: `${side} strong`, x: at + nudge, y: top - 16 }, text),
    );
  }

  const line = (points, attributes) =>
    svg("polyline", { points: points.map(([a, b]) => `${x(a)},${y(b)}`).join(" "), ...attributes });

  return { element, x, y, level, upright, line };
}
