// What can be compared: each kind of noise, its levels, and the decoders that meet it.

import { range } from "../dom.js";
import { METHODS } from "../methods.js";

// Curves often coincide, so each has its own shape, and the earlier ones are drawn larger.
const SHAPES = {
  algorithm2: "M-5-5h10v10h-10z",
  complete: "M-4 0a4 4 0 0 0 8 0a4 4 0 0 0-8 0",
  translations: "M0-5l5 5l-5 5l-5-5z",
  hamming: "M0-4l4 7h-8z",
  minimal: "M0 4l4-7h-8z",
  hadamard: "M-3-3l6 6m0-6l-6 6",
  reed: "M-4 0h8M0-4v8",
};
const HARD = [...METHODS].map(([key, method]) => ({ key, ...method, shape: SHAPES[key] }));
const SOFT = {
  key: "soft",
  name: "Hadamard, soft",
  fields: { ...METHODS.get("hadamard").fields, decisions: "soft" },
  shape: "M-2.5-2.5h5v5h-5z",
};
const withHardDecisions = ({ name, fields, ...rest }) => ({
  ...rest,
  name: `${name}, hard`,
  fields: { ...fields, decisions: "hard" },
});

/** `list` is the request's field for the levels. Charts of error rates need a point's, `level`. */
export const EXPERIMENTS = new Map(Object.entries({
  errors: {
    label: "number of errors",
    list: "errors",
    decoders: HARD,
    usual: [...METHODS.keys()],
    /** About twenty numbers of errors up to half the length, with both sides of s and t. */
    levels({ length, s, t }) {
      const step = Math.max(1, length / 32);
      const even = range(length / 2 / step + 1).map((index) => index * step);
      return [...new Set([...even, s, t, t + 1])].sort((a, b) => a - b);
    },
    about: "A, B1 and B2 are [the paper]'s names for the [PD-sets|PD-set] that came before " +
      "[Algorithm II]. Each decoder always corrects its [guarantee], and some often do better.",
  },
  probability: {
    label: "flip probability",
    list: "probabilities",
    level: "probability",
    decoders: HARD,
    usual: ["algorithm2", "complete", "hadamard", "reed"],
    levels: ({ m }) => range(m < 7 ? 16 : 20).map((index) => (index + 1) / 40),
    about: "Every bit is flipped with the same [flip probability], with or without a code.",
  },
  ebn0: {
    label: "Eb/N0",
    unit: " in dB",
    list: "ebn0_db",
    level: "ebn0_db",
    decoders: [...HARD.map(withHardDecisions), SOFT],
    usual: ["algorithm2", "hadamard", "reed", "soft"],
    // A longer code spreads the energy thinner, so a decoder that stops at t needs more of it.
    levels: ({ m }) => range(Math.max(11, 3 * m - 10)).filter((dB) => m < 11 || dB % 2 === 0),
    about: "A higher [Eb/N0] is less noise. A code gains only where its curve is below that of " +
      "no code, and the gap across is its gain in dB. [Soft decisions|soft decisions] add to it.",
  },
}));
