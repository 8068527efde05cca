"""From what people type and programs print to rows of bits. No stage calls a later one.

charsets    bytes to text
notations   text to tokens: numbers, brackets and breaks, on the lines where they stood
passages    tokens to passages; spreadsheets, column_blocks and columns find those of a table
spellings   a row to its readings, which are the ways in which it is bits
fitting     which reading is taken, and at what length
dividing    one row or many: which of a passage's breaks are cut, and which lines are joined
pipeline    the stages in order; plain text skips them

refusals and notes hold the wording, matrices reads a generator, and arguments serves the library.
"""
