// The API's words as arrays of bits.

export const fromHex = (word) =>
  [...word].flatMap((digit) => [8, 4, 2, 1].map((bit) => parseInt(digit, 16) & bit ? 1 : 0));

/** A word is in hex, unless it has a digit for each of the code's `length` positions. */
export const toBits = (word, length) =>
  word.length === length ? [...word].map(Number) : fromHex(word);

export const ones = (bits) => bits.flatMap((bit, position) => bit ? [position] : []);

export const sum = (bits, others) => bits.map((bit, position) => bit ^ others[position]);

/** Entry i of a permutation is where the bit at position i goes. */
export function moved(bits, permutation) {
  const result = Array(bits.length);
  bits.forEach((bit, position) => result[permutation[position]] = bit);
  return result;
}

export const movedBack = (bits, permutation) => permutation.map((position) => bits[position]);

/** The list with the value added if it was absent, and removed if it was there. */
export function toggled(list, value) {
  const others = list.filter((each) => each !== value);
  return others.length < list.length ? others : [...list, value].sort((a, b) => a - b);
}
