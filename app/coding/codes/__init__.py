"""The codes, their information sets, and the layout of their positions and messages."""
