"""From what people type and programs print to rows of bits."""
