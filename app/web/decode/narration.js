// The sentences: why a trial was rejected or accepted, and how it all ended.

import { plural } from "../dom.js";

/** `errors` are where this trial has put the errors that the page knows of. */
export function explainTrial({ code, positions, sent, result }, trial, errors) {
  const weight = `the syndrome has weight ${trial.syndrome_weight}`;
  const inside = errors.filter((position) => positions.includes(position));
  if (trial.accepted) {
    return inside.length
      ? `Accepted, wrongly: ${weight}, at most t = ${code.t}, although the information set ` +
        `holds ${plural(inside.length, "error")}.`
      : `Accepted: no error is on the information set, so ${weight}, at most t = ${code.t}.`;
  }
  const above = `${weight}, above t = ${code.t}`;
  if (!sent && result.status === "failed") return `Rejected: ${above}.`;
  if (inside.includes(0)) {
    return `Rejected: an error is at position 0, which no shift moves, and ${above}.`;
  }
  return inside.length
    ? `Rejected: the information set holds ${plural(inside.length, "error")}, and ${above}.`
    : `Rejected: the information set is clear, but the errors are too many and ${above}.`;
}

export function explainEnding({ code, sent, flips, result }) {
  if (result.status === "failed") {
    const text = `${result.reason[0].toUpperCase()}${result.reason.slice(1)}.`;
    return { kind: "bad", title: "Failed", text };
  }
  const found = `The message is ${result.message}.`;
  const errors = plural(result.errors, "error");
  if (!sent) {
    const side = result.within_guarantee ? "within" : "beyond";
    return {
      kind: "unsure",
      title: "Decoded",
      text: `${found} That takes ${errors}, ${side} the guarantee of ${code.guarantee}. ` +
        "The word was pasted, so the page cannot know what was sent.",
    };
  }
  if (result.codeword !== sent) {
    return {
      kind: "bad",
      title: "Miscorrected",
      text: `With ${flips.length} errors the word lies only ${result.errors} from another ` +
        `codeword, so the decoder reports success and the wrong message, ${result.message}.`,
    };
  }
  return result.within_guarantee
    ? {
      kind: "good",
      title: "Corrected",
      text: `${found} The word had ${errors}, and up to ${code.guarantee} are always corrected.`,
    }
    : {
      kind: "unsure",
      title: "Corrected beyond the guarantee",
      text: `${found} The word had ${errors}, and the proof covers only ${code.guarantee}.`,
    };
}
