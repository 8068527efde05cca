"""From what people type and programs print to rows of bits. No stage calls a later one.

charsets    bytes to text
notations   text to tokens: numbers, brackets and breaks, on the lines where they stood
passages    tokens to passages; spreadsheets, printouts and columns find those of a table
cuts        a passage to every place where it could be cut into rows
readings    a row to every way in which it is bits; strays words the refusal if there is none
fitting     which reading is taken, and at what length; misses words the refusal
dividing    which cuts are taken: one word or many
reader      the stages in order, with the notes of surprises; plain text skips them

matrices reads a generator, and arguments is the library's way in.
"""
