// The Practice view: a question to do by hand, blanks to fill, and a check that says what is wrong.

import { get, post, send } from "./api.js";
import { button, card, curlCard, showRefusal, textInput } from "./controls.js";
import { html, show, withPowers } from "./dom.js";
import { prose } from "./glossary.js";
import { amend, navigate } from "./link.js";
import { alignedRows } from "./rows.js";

const KINDS = new Map([
  ["encode", "Encode"],
  ["trial", "Judge a trial"],
  ["shift", "Find the first shift"],
  ["decode", "Decode"],
  ["s", "Read off s"],
]);
const TERMS = [
  ["generator matrix"],
  ["information set"],
  ["information symbols", "information set"],
  ["re-encoding"],
  ["syndrome's", "syndrome"],
  ["trial"],
  ["shift"],
  ["spoil", "spoils"],
  ["codeword"],
  ["message"],
  ["guarantee"],
  ["grid", "decomposition"],
];
const LENGTH = 16;

// What was typed outlives a visit to another view, such as the worked solution.
const drafts = new Map();

export function practiceView() {
  let question, blanks, checking;
  const kinds = [...KINDS].map(([kind, title]) =>
    button(title, () => navigate({ view: "practice", kind }), { class: "small", value: kind })
  );
  const [task, method] = [html("p", { class: "sentence" }), html("p", { class: "method" })];
  const [fields, commands] = [html("div", { class: "blanks" }), html("div")];
  const verdict = html("div", { id: "outcome", "aria-live": "polite" });
  const rows = alignedRows();
  const form = html(
    "form",
    { class: "card", "aria-label": "Your answer", onsubmit },
    html("h2", {}, "Your answer"),
    fields,
    html(
      "div",
      { class: "actions" },
      html("button", { class: "primary" }, "Check"),
      button("Another", () => another().catch(showRefusal)),
    ),
    verdict,
  );
  const element = html(
    "div",
    { class: "practice" },
    html("div", { class: "actions", role: "group", "aria-label": "Kinds of question" }, kinds),
    html(
      "p",
      { class: "hint" },
      "This is practice, not a test: the service can solve any of it, and nothing is recorded. " +
        "Use paper.",
    ),
    html("div", { class: "results" }, card("", task, rows.element, method), form, commands),
  );

  const request = () => get("practice", { kind: question.kind, seed: question.seed });
  const answers = () => Object.fromEntries(blanks.map(({ name, input }) => [name, input.value]));
  const content = ({ task, words }) => JSON.stringify([task, words]);

  /** Two seeds can give one question, and "Another" must not. */
  async function another() {
    const { kind } = question;
    let next = question;
    while (content(next) === content(question)) next = await send(get("practice", { kind }));
    if (element.isConnected) navigate({ view: "practice", kind, seed: next.seed });
  }

  async function onsubmit(event) {
    event.preventDefault();
    checking?.abort();
    const { signal } = checking = new AbortController();
    const { kind, seed } = question;
    const check = post("practice/check", { kind, seed, answers: answers() });
    try {
      const answer = await send(check, undefined, signal);
      answer.marks.forEach((mark, index) => blanks[index].mark(mark));
      show(verdict, summary(answer, blanks));
      show(commands, curlCard([request(), check]));
    } catch (error) {
      if (!signal.aborted) show(verdict, html("p", { class: "refusal" }, error.message));
    }
  }

  function edited() {
    checking?.abort();
    drafts.set(request().url, answers());
    show(verdict);
    draw();
  }

  function draw() {
    const framed = question.information_set;
    const given = [
      ...question.generator.map((bits, index) => ({ title: `G, row ${index + 1}`, bits })),
      ...question.words.map(({ label, bits }) => ({ title: label, bits, kind: "apart" })),
    ].map((row) => ({ ...row, key: row.title, bits: [...row.bits].map(Number), framed }));
    const own = blanks.filter(({ bits }) => bits === LENGTH).map((each) => each.row(framed));
    rows.element.hidden = given.length === 0;
    if (given.length) rows.draw([...given, ...own]);
  }

  async function update({ kind = "encode", seed }, signal) {
    checking?.abort();
    for (const each of kinds) each.ariaPressed = `${each.value === kind}`;
    question = await send(get("practice", { kind, seed }), undefined, signal);
    // The link's own digits are kept, as a JSON number cannot hold the largest seeds.
    question.seed = seed ?? question.seed;
    amend({ kind, seed: question.seed });
    const draft = drafts.get(request().url) ?? {};
    blanks = question.blanks.map((each) => blank(each, draft[each.name] ?? "", edited));
    show(task, withPowers(question.task));
    show(method, html("strong", {}, "How: "), prose(withTerms(question.method)));
    show(fields, blanks.map((each) => each.element));
    show(verdict);
    show(commands, curlCard([request()]));
    draw();
  }

  return { element, update, redraw: rows.redraw };
}

/** Make the first use of each term open its definition. */
function withTerms(text) {
  const link = (linked, [shown, name = shown]) =>
    linked.replace(new RegExp(`(?<![[|])\\b${shown}\\b`), `[${shown}|${name}]`);
  return TERMS.reduce(link, text);
}

function blank({ name, label, hint, bits }, value, onedit) {
  const id = `answer-${name}`;
  const comment = html("p", { class: "comment", id: `${id}-comment` });
  const input = textInput(undefined, {
    id,
    value,
    maxlength: 200,
    placeholder: hint,
    autocapitalize: "off",
    "aria-describedby": comment.id,
    oninput,
  });
  const element = html("div", {}, html("label", { for: id }, label), input, comment);

  function mark({ status, comment: text }) {
    element.dataset.status = status;
    input.ariaInvalid = ["wrong", "unreadable"].includes(status) ? "true" : null;
    show(comment, withPowers(text));
  }

  function oninput() {
    mark({ status: "empty", comment: "" });
    onedit();
  }

  /** The bits typed so far, under the columns that they answer. A click writes one. */
  function row(framed) {
    const digits = /[^01\s,]/.test(input.value) ? [] : input.value.match(/[01]/g) ?? [];
    const typed = Object.assign(Array(LENGTH).fill(null), digits.slice(0, LENGTH).map(Number));
    const pick = (position) => {
      const flipped = Array.from(typed, (bit, at) => (bit ?? 0) ^ (at === position));
      input.value = flipped.join("").match(/..../g).join(" ");
      oninput();
    };
    const title = `your ${label.toLowerCase()}`;
    return { key: name, title, detail: "type, or click", bits: typed, kind: "total", framed, pick };
  }

  return { element, name, label, bits, input, mark, row };
}

function summary({ correct, marks, lab_link }, blanks) {
  const index = marks.findIndex(({ status }) => status !== "right");
  const { status, comment } = marks[index] ?? {};
  const [tone, title] = correct ? ["good", "Correct"] : {
    wrong: ["bad", `The first slip is in “${blanks[index].label}”`],
    unreadable: ["unsure", `“${blanks[index].label}” could not be read`],
    empty: ["unsure", `${index ? "Right so far. Now" : "First"} fill in “${blanks[index].label}”`],
  }[status];
  return html(
    "div",
    { class: `ending ${tone}` },
    html("h2", {}, title),
    comment && html("p", { class: "unseen" }, withPowers(comment)),
    html("a", { href: lab_link }, correct ? "See it in the lab" : "Stuck? See it solved"),
  );
}
