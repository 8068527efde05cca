"""axe-core's accessibility checks, from the copy of its script that the Python package holds."""

from axe_playwright_python.base import AXE_SCRIPT

RUN = """async (runOnly) =>
    (await axe.run({ runOnly: runOnly ?? undefined, resultTypes: ["violations"] })).violations"""
# The only rules whose outcome a theme can change.
COLOURS = ["color-contrast", "link-in-text-block"]


def violations(page, rules=None):
    """One line for each element that breaks a rule, so `assert violations(page) == []` says why."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE_SCRIPT)
    return [
        f"{rule['id']} at {' '.join(node['target'])}: {' '.join(node['failureSummary'].split())}"
        for rule in page.evaluate(RUN, rules)
        for node in rule["nodes"]
    ]
