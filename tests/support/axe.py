"""axe-core's accessibility checks, from the copy of its script that the Python package holds."""

from axe_playwright_python.sync_playwright import Axe


def violations(page):
    """One line for each element that breaks a rule, so `assert violations(page) == []` says why."""
    return [
        f"{rule['id']} at {' '.join(node['target'])}: {' '.join(node['failureSummary'].split())}"
        for rule in Axe().run(page).response["violations"]
        for node in rule["nodes"]
    ]
