"""The Sphinx extension that lets a reader work the exercises in the page.

`notebook` rewrites each exercise notebook as a page, with a `form` for each exercise and its `variants`.
`bundle` packs the judge for the browser, where `bridge` calls it. `overview` lists every exercise. The
scripts and styles are in ``book/_static/page``.
"""

from .extension import setup

__all__ = ["setup"]
