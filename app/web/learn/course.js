// The chapters, in order.
//
// A chapter has a `name` and `lessons`, and each lesson teaches one idea:
//   step     its value in a link, which never changes; it is a name, or a number from 1 to 6
//   name     a word or two, for the list of steps
//   title, text and task    a term is marked *so* where it first appears, and explained there
//   opening  the link's keys, until the student changes them
//   bench    gets { facts, state, change, signal, before }, and returns the scene to show
//   aside    a link that leads off the course, if any
//
// A scene has a `verdict` and the `requests` behind it. It may have `controls`, a `figure` of
// tiles, `rows` and `powers` for `alignedRows`, and a `footer`. The last scene is `before`.

import { alpha } from "./chapters/alpha.js";
import { limits } from "./chapters/limits.js";
import { method } from "./chapters/method.js";
import { sigma } from "./chapters/sigma.js";
import { spoiling } from "./chapters/spoiling.js";
import { warmUp } from "./chapters/warm-up.js";

export const FIRST_STEP = "1";

export const course = (facts) =>
  [warmUp, method, sigma, alpha, spoiling, limits].map((chapter) => chapter(facts));
