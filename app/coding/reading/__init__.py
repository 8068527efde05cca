"""From what people type and programs print to rows of bits. No stage calls a later one.

charsets      bytes to text
notations     text to tokens: numbers, brackets and breaks, on the lines where they stood
passages      tokens to passages, and every place where one could be cut into rows;
              spreadsheets and printouts first pick the rows out of a table
readings      a row to every way in which it is bits
fitting       which reading is taken, and for what length; misses words the refusal
dividing      which cuts are taken: one word or many
reader        the stages in order, for words and messages; matrices and arguments use it
"""
