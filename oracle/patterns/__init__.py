"""Infinite families of links, and the formulas that hold for all of their members.

docs/proofs/formulas.md has the proof. Read the modules in this order:

- `linear` is the arithmetic of expressions such as 2k − 1, and `pattern` is a family of links.
- `reading` makes a pattern from what was typed.
- `cases` splits the values of the letters into cases, in each of which every answer is linear.
- `long_twists` reads a case's formulas off the answer for one link.
- `merging` joins the cases' formulas into a few rows. `conditions` say where a row applies, and
  `case_ranges` finds wide ones.
- `table` does all of that, and confirms the result. `work` estimates the cost first.
- `writing` puts rows into words, and into Python's syntax.

The folder cannot be called `formulas`, since `oracle.formulas` is the public function.
"""
