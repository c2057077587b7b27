"""What Safari 16 needs, and `tsc` cannot check."""

import re

from boundwalk.components.export.assets import WEB

PREFIXED = ("user-select", "backdrop-filter")


def test_a_style_that_safari_knows_only_with_a_prefix_has_both_forms():
    sheets = sorted(WEB.rglob("*.css"))
    assert sheets
    for sheet in sheets:
        for rule in sheet.read_text(encoding="utf-8").split("}"):
            for declaration in re.findall(rf"(?<!-)(?:{'|'.join(PREFIXED)}): [^;]+", rule):
                assert f"-webkit-{declaration}" in rule, sheet.name
