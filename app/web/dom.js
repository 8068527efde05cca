// Building elements. Children are nodes or plain text, so nothing is ever parsed as HTML.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value);
  }
  return show(element, ...children);
}

export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Replace an element's children. Arrays are flattened; null and false are left out. */
export function show(element, ...children) {
  element.replaceChildren(...children.flat(3).filter((child) => (child ?? false) !== false));
  return element;
}

/** Text in which α^12 and α^(i+1) get superscripts, and σ_0 and x_0 get subscripts. */
export function withPowers(text) {
  return text.split(/((?:\^|(?<=σ|\bx)_)(?:\w+|\(.+?\)))/).map((part, index) =>
    index % 2 ? html(part[0] === "^" ? "sup" : "sub", {}, part.replace(/^.\(?|\)$/g, "")) : part
  );
}

export const range = (count) => Array.from({ length: count }, (_, index) => index);

export const plural = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
