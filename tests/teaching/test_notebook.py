"""The notebooks run as a student's would: from the service's downloads, in an empty folder."""

import json
import subprocess
import sys

import pytest

from tests.support.servers import ROOT, clean_environment

SOLVED = json.loads((ROOT / "docs/course" / "notebook-solved.ipynb").read_text("utf-8"))["cells"]
AFTERWARDS = """
import json, permdec
assert "permdec.zip" in permdec.__file__
plt.savefig("curve.png")
print(json.dumps([line.get_xydata().tolist() for line in plt.gca().lines]))
"""


def tagged(cell, tag):
    return tag in cell["metadata"].get("tags", ())


def script(cells):
    return "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")


def test_the_starter_is_the_solved_copy_without_the_bodies(server):
    def blanked(cell):
        signature_and_docstring = cell["source"][:2]
        return cell | {"source": [*signature_and_docstring, "    raise NotImplementedError"]}

    starter = server.get("/notebook.ipynb").json()["cells"]
    assert starter == [blanked(cell) if tagged(cell, "exercise") else cell for cell in SOLVED]
    assert sum(tagged(cell, "exercise") for cell in SOLVED) == 5


def test_the_solved_copy_passes_its_checks_and_plots_the_curve(server, tmp_path):
    (tmp_path / "permdec.zip").write_bytes(server.get("/permdec.zip").content)
    run = subprocess.run(
        [sys.executable, "-c", script(SOLVED) + AFTERWARDS],
        cwd=tmp_path,
        env=clean_environment(MPLBACKEND="agg"),
        capture_output=True,
        text=True,
    )
    assert run.returncode == 0, run.stderr
    assert run.stdout.count(" is right") == 5
    *_, measured = json.loads(run.stdout.splitlines()[-1])
    # P(more than 3 of 16 bits flip), at the first and the last p.
    assert measured[0] == pytest.approx([0.06, 0.0132], abs=0.015)
    assert measured[-1] == pytest.approx([0.2, 0.402], abs=0.07)


@pytest.mark.parametrize(
    ("right", "wrong", "caught"),
    [
        ("np.roll(word[1:], j)", "np.roll(word[1:], -j)", r"shift\("),
        ("labels[1 + k]", "labels[k]", r"sigma\("),
        ("<= code.t else", "< code.t else", r"trial\("),
        ("sigma(shift(accepted, -j), k)", "shift(sigma(accepted, k), -j)", r"algorithm_ii\("),
        ("return 1 - right / len(sent)", "return np.mean([d is None for d in decoded])", "found"),
    ],
)
def test_the_checks_catch_a_students_slips(right, wrong, caught):
    last = max(index for index, cell in enumerate(SOLVED) if tagged(cell, "check"))
    source = script(SOLVED[: last + 1]).replace("import matplotlib.pyplot as plt", "")
    assert right in source
    with pytest.raises(AssertionError, match=caught):
        exec(source.replace(right, wrong), {})
