// The ways to decode, by the names that links use.

import { Refusal } from "./api.js";
import { select } from "./controls.js";

const withSet = (pdset) => ({ method: "algorithm1", pdset });

/** `name` is for a legend, and `label` for a menu. `fields` choose the method in the API. */
export const METHODS = new Map(Object.entries({
  algorithm2: { name: "Algorithm II", fields: { method: "algorithm2" } },
  complete: {
    name: "Complete PD-set",
    label: "Algorithm I, complete",
    fields: withSet("complete"),
  },
  translations: {
    name: "A: translations",
    label: "Algorithm I, translations",
    fields: withSet("translations"),
  },
  hamming: { name: "B1: Hamming", label: "Algorithm I, Hamming", fields: withSet("hamming") },
  minimal: { name: "B2: minimal", label: "Algorithm I, minimal", fields: withSet("minimal") },
  hadamard: { name: "Hadamard", label: "Hadamard transform", fields: { method: "hadamard" } },
  reed: { name: "Reed", label: "Reed's majority logic", fields: { method: "reed" } },
}));

export function methodSelect(onchange) {
  return select(onchange, [...METHODS].map(([key, { name, label = name }]) => [key, label]));
}

export function methodFields(key) {
  if (METHODS.has(key)) return METHODS.get(key).fields;
  throw new Refusal(
    `method is '${key}'; choose one of ${[...METHODS.keys()].join(", ")}`,
    "method",
  );
}
