"""axe's checks on the views that do experiments, in both themes and with everything unfolded."""

import pytest

from tests.support.axe import violations
from tests.support.lab import open_link

LINKS = [
    "word=0b01011011&trial=999",
    "code=hamming-7-4&method=nearest&flips=1",
    "m=4&word=01010111",
    "view=transmit&text=Mars",
    "view=compare&m=3&words=10",
    "view=explore&m=3",
    "view=explore&code=hamming-7-4",
]


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing(page, theme):
    page.refusals_expected = True
    page.emulate_media(color_scheme=theme)
    found = []
    for link in LINKS:
        open_link(page, link)
        page.locator("details").evaluate_all("(all) => all.forEach((each) => each.open = true)")
        found += [f"{link}: {line}" for line in violations(page)]
    assert found == []
