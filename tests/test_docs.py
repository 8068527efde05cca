"""The docs' examples run, and their tables agree with the product."""

import doctest
import os
import re
import subprocess
import sys

import pytest

from app.coding import ReedMullerCode
from app.coding.codes.searched import SEARCHED
from app.settings import Settings
from tests.support.servers import ROOT, clean_environment

PAGES = {path.name: path for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}


def text_of(name):
    return PAGES[name].read_text()


def blocks(language):
    for name in PAGES:
        found = re.findall(rf"```{language}\n(.*?)```", text_of(name), re.DOTALL)
        yield from (pytest.param(block, id=f"{name}-{i}") for i, block in enumerate(found))


@pytest.fixture
def localise(server):
    return lambda text: text.replace("localhost:8000", server.url.removeprefix("http://"))


@pytest.mark.parametrize("block", list(blocks("console")))
def test_shell_examples(block, localise, tmp_path):
    script = tmp_path / "permdec"
    script.write_text(f'#!/bin/sh\nPYTHONPATH="{ROOT}" exec "{sys.executable}" -m app "$@"\n')
    script.chmod(0o755)
    environment = clean_environment(PATH=f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    for example in localise(block).split("$ ")[1:]:
        command, _, expected = example.partition("\n")
        run = subprocess.run(
            command, shell=True, cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        assert doctest.OutputChecker().check_output(expected, run.stdout, doctest.ELLIPSIS), run


@pytest.mark.parametrize("block", list(blocks("pycon")))
def test_python_examples(block, localise):
    test = doctest.DocTestParser().get_doctest(localise(block), {}, "docs", None, 0)
    assert doctest.DocTestRunner().run(test) == (0, len(test.examples))


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere(name):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text_of(name)):
        target = PAGES[name].parent / path
        assert target.is_file()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_every_setting_is_listed_with_its_default():
    listed = dict(re.findall(r"\| `([A-Z_]+)` \|(.*?)\|", text_of("deployment.md")))
    assert {name: value.strip() for name, value in listed.items()} == {
        field.alias or f"PERMDEC_{name.upper()}": (
            "" if field.default in (None, ()) else str(field.default).lower()
        )
        for name, field in Settings.model_fields.items()
    }


def test_the_tables_of_guarantees_are_current():
    def row(*cells):
        return "| " + " | ".join(map(str, cells)) + " |"

    for infoset in ("paper", "searched"):
        guarantees = (ReedMullerCode(m, infoset=infoset).guarantee for m in range(5, 17))
        assert row(*guarantees) in text_of("README.md")
    for m, (r1, subset, cover) in SEARCHED.items():
        code, shown = ReedMullerCode(m, infoset="searched"), " ".join(map(str, subset))
        assert row(m, r1, shown, cover, code.s, code.guarantee) in text_of("searched-sets.md")
