"""``cablelib check`` and ``cablelib grade``.

A file goes from `submissions` through `notebook` to `running`, which drives a `kernel` with an `agent` inside
it. What comes out is `evidence`, and `marking` judges it. `batch` does this for a class, and writes the
`gradebook` and the `pages` into a results `folder`.
"""
