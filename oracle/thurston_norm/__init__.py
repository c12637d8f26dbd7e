"""The Thurston norm (docs/proofs/thurston-norm.md): from the Seifert paths, and from the group.

The folder cannot be called `norm`, since `oracle.norm` is the public function.
"""
