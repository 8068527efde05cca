// The lessons' text. Each term is marked *so* where it first appears, and explained there.

export const LESSONS = [
  {
    name: "A codeword",
    title: "Send more bits than you need",
    paragraphs: [
      "Noise flips bits. These six steps show one way to get them back, called permutation " +
      "decoding. You need only linear algebra over GF(2), where 1 + 1 = 0. Anything with a " +
      "dotted line opens its definition.",
      "Our *message* u has 5 bits. We send the *codeword* u·G, which has 16: the sum of the rows " +
      "of the *generator matrix* G where u has a 1. A row of 16 bits is a *word*, and its places " +
      "are positions 0 to 15.",
      "The 32 codewords make up the *Reed-Muller code* R(1,4). A word's *weight* is its number " +
      "of 1s, and here every codeword but 0 has weight 8 or 16. The sum of two codewords is a " +
      "codeword, so any two differ in at least 8 positions.",
    ],
    task: "Click the message's bits. Can you reach weight 16? Or weight 4?",
  },
  {
    name: "An information set",
    title: "Five bits rebuild all sixteen",
    paragraphs: [
      "Look down the framed columns of G, at positions 0, 1, 4, 7 and 13. They are the identity " +
      "matrix, so at those positions u·G is u itself.",
      "Positions whose columns form a basis are an *information set*. Exactly one codeword has " +
      "any given bits there, so they settle all the others.",
      "So take any word, read its five framed bits, and multiply them by G. The result is the " +
      "word's *re-encoding*. If those five bits arrived unharmed, it is the codeword that was " +
      "sent, whatever became of the other eleven.",
    ],
    task: "Eleven bits are lost. Click one of the five that are left: how many bits of the " +
      "re-encoding change?",
  },
  {
    name: "One trial",
    title: "An error on the set, and one off it",
    paragraphs: [
      "An *error* is a flipped bit. We mark errors with crosses, which the decoder cannot see. " +
      "It can only re-encode the received word, and add the two to see where they differ. That " +
      "difference is always 0 under the frames, and the rest of it is the *syndrome*.",
      "If no error is on the information set, the re-encoding is right, and the difference is " +
      "just the errors. If one is, the re-encoding is another codeword, at least 8 places from " +
      "the right one. Three errors cancel at most 3 of those, which leaves a weight of 5 or more.",
      "So with up to *t* = 3 errors, the weight tells the two cases apart: 3 or less means " +
      "right, and 5 or more means wrong. This test is one *trial*.",
    ],
    task: "Move the error on and off the frames, and watch the weight.",
    opening: { flips: "9" },
  },
  {
    name: "A shift",
    title: "Move the errors away",
    paragraphs: [
      "When a trial fails, we leave the frames where they are and move the word. We need an " +
      "*automorphism*: a permutation of the positions that turns every codeword into a codeword. " +
      "It turns a codeword plus three errors into some codeword plus three errors, in new places.",
      "The *shift* is one. It leaves position 0 alone, and moves the other bits one place to the " +
      "right, with the last going round to position 1. The next step shows why it works.",
      "The decoder cannot aim, so it tries shift 0, 1, 2 and so on. When a trial is accepted, it " +
      "moves the re-encoding back. That is the codeword that was sent, and the message stands in " +
      "its frames.",
    ],
    task: "Which shift will be the first to clear the frames of crosses? Guess, and then shift.",
    opening: { flips: "4,6,9" },
  },
  {
    name: "Position 0 and σ",
    title: "The error that no shift moves",
    paragraphs: [
      "An error at position 0 stays in its frame, so all 15 shifts fail. To move it, give each " +
      "position a *label*: the vector x that you read down its column, in the rows x_0 to x_3.",
      "Those four rows and the all-ones word are a basis of the code. So a codeword is a function " +
      "of x, such as 1 + x_0 + x_2, written out label by label. An invertible linear map of the " +
      "labels turns it into another such sum, and so does adding a fixed vector.",
      "The shift is an invertible linear map, *α*: it takes x to (x_3, x_0 + x_3, x_1, x_2), and " +
      "so fixes the zero label. The others are named by their steps from position 1: α^0 to α^14.",
      "The map *σ_k|σ* adds α^k to every label. So σ_0 flips x_0, which swaps position 0 with 1, " +
      "2 with 5, and the others in pairs too. Then the shifts can start again.",
    ],
    task: "Shift a few times, and see the cross stay. Then apply σ, and shift again.",
    opening: { flips: "0" },
  },
  {
    name: "How many errors",
    title: "How many errors are safe?",
    paragraphs: [
      "You now have *Algorithm II*: run a trial for every shift; if all fail, apply the next σ to " +
      "the received word and run them again. On acceptance, undo the shift and σ.",
      "Some σ swaps a sound bit into position 0. Any other error *spoils* 4 of the 15 shifts, " +
      "by landing on a frame. The frames 1, 4, 7 and 13 are multiples of 3 apart, so those 4 " +
      "shifts agree modulo 3. It takes two errors to spoil all 5 shifts with one remainder, and " +
      "six to spoil all 15. So *s* = 5 errors always leave a shift free.",
      "But a trial accepts at most t = 3 errors. The lesser of s and t is the *guarantee*; in " +
      "the longer codes R(1,m), of 2^m bits, it is usually s. Beyond t the decoder fails, or " +
      "finds a wrong codeword within t of the word: a *miscorrection*.",
    ],
    task: "Choose how many errors hit each of 1,000 random words.",
    opening: { errors: "3" },
  },
];
