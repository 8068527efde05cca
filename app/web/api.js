// Calls to the public API, and the curl commands that repeat them.

const ATTEMPTS = 10;

/** A refusal from the API. `field` is the control beside which it belongs. */
export class Refusal extends Error {
  constructor(message, field, suggestions) {
    super(message);
    this.field = field;
    this.suggestions = suggestions;
  }
}

const present = (fields) => Object.entries(fields).filter(([, value]) => value !== undefined);

export function get(path, query = {}) {
  const search = new URLSearchParams(present(query)).toString();
  return { url: new URL(search ? `${path}?${search}` : path, location.href).href };
}

export function post(path, fields) {
  return { ...get(path), body: JSON.stringify(fields) };
}

/** The API's answer. Anything else, such as a proxy's error page, becomes a Refusal too. */
export async function send({ url, body }, field, signal) {
  for (let attempt = 1;; attempt++) {
    const response = await fetch(url, { method: body ? "POST" : "GET", body, signal }).catch(() => {
      throw new Refusal("The server cannot be reached. Check that it runs.");
    });
    const answer = await response.json().catch(() => null);
    signal?.throwIfAborted();
    const { ok, status, headers } = response;
    const type = ok ? "application/json" : "application/problem+json";
    if (!answer || !headers.get("Content-Type")?.startsWith(type) || !ok && !answer.detail) {
      throw new Refusal(
        `The answer (HTTP ${status}) did not come from permdec, or was cut short. A proxy or a ` +
          "login page may be in the way, or the server may be restarting.",
      );
    }
    if (ok) return answer;
    if (status !== 503 || attempt === ATTEMPTS) {
      throw new Refusal(answer.detail, status < 500 ? field : undefined, answer.suggestions);
    }
    const seconds = Number(headers.get("Retry-After"));
    await new Promise((resume) => setTimeout(resume, 1000 * seconds));
  }
}

/** A request with a long body may name a `file` that holds it. */
export function curl({ url, body, file }) {
  const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
  return `curl ${quoted(url)}${body ? ` -d ${file ? `@${file}` : quoted(body)}` : ""}`;
}

/** Typed text as the number or list that it spells. Other text is left for the API to judge. */
export const number = (text) => /^-?\d{1,15}(\.\d+)?$/.test(text) ? Number(text) : text;
export const numbers = (text) => text.split(/[\s,[\]]+/).filter(Boolean).map(number);
