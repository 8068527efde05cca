// The API's hex words as arrays of bits.

export function toBits(hex) {
  return [...hex].flatMap((digit) => [8, 4, 2, 1].map((bit) => parseInt(digit, 16) & bit ? 1 : 0));
}

export const ones = (bits) => bits.flatMap((bit, position) => bit ? [position] : []);

/** The list with the value added if it was absent, and removed if it was there. */
export function toggled(list, value) {
  const others = list.filter((each) => each !== value);
  return others.length < list.length ? others : [...list, value].sort((a, b) => a - b);
}
