import pytest

from cablelib.figures import catenary, display


@pytest.mark.parametrize("name", catenary.__all__)
def test_a_diagram_is_shown_once_with_a_caption_and_alt_text(name, monkeypatch):
    shown = []
    monkeypatch.setattr(display, "display", lambda bundle, raw: shown.append(bundle["text/html"]))
    getattr(catenary, name)()
    (html,) = shown
    assert "<figcaption" in html and 'alt="' in html and "data:image/svg+xml" in html
