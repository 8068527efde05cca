"""Practice, the Challenge's goals, the handout and a printed sheet, in a browser."""

import re

from playwright.sync_api import expect

from app.cli import main
from app.teaching.questions.kinds import KINDS, ask
from tests.support.lab import click_bit, follow, open_link, press, row


def test_a_student_slips_looks_it_up_and_mends_it(page):
    open_link(page, "view=practice&kind=decode&seed=1")
    expect(page.locator(".practice")).to_contain_text("the service can solve any of it")
    page.fill("#answer-shift", "2")
    page.fill("#answer-codeword", "0101 0111 1000 1001")
    page.press("#answer-codeword", "Enter")
    expect(page.locator("#outcome")).to_contain_text("The first slip is in “Codeword”")
    expect(page.locator("#answer-codeword-comment")).to_contain_text("Undo the shift")

    follow(page, "See it solved")
    expect(row(page, "codeword")).to_have_text("0101111000100110")
    page.go_back()
    expect(page.locator("#answer-shift")).to_have_value("2")
    page.fill("#answer-codeword", "0101 1110 0010 0111")
    click_bit(page, "codeword", 15)
    page.fill("#answer-message", "01101")
    press(page, "Check")
    expect(page.locator("#outcome h2")).to_have_text("Correct")


def test_every_kind_fits_a_phone_and_takes_its_solution(page):
    page.set_viewport_size({"width": 360, "height": 700})
    seed = 2**64 - 1
    for kind in KINDS:
        open_link(page, f"view=practice&kind={kind}&seed={seed}")
        for blank in ask(kind, seed).blanks:
            page.fill(f"#answer-{blank.name}", blank.form.write(blank.solution))
        press(page, "Check")
        expect(page.locator("#outcome h2")).to_have_text("Correct")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, kind


def test_another_gives_a_new_question_that_its_link_repeats(page):
    open_link(page, "view=practice")
    task = page.locator(".practice .sentence")
    first = task.inner_text()
    page.fill("#answer-codeword", "1")
    press(page, "Another")
    expect(task).not_to_have_text(first)
    expect(page.locator("#answer-codeword")).to_be_empty()
    expect(page).to_have_url(re.compile(r"#view=practice&kind=encode&seed=\d+$"))
    second = task.inner_text()
    page.reload()
    expect(task).to_have_text(second)


def test_a_wrong_link_says_why_and_leaves_a_way_on(page):
    page.refusals_expected = True
    open_link(page, "view=practice&kind=essay")
    expect(page.locator(".refusal.page")).to_contain_text("'essay' is not allowed")
    press(page, "Read off s")
    expect(page.locator("#answer-guarantee")).to_be_visible()


def test_the_challenge_asks_only_for_what_can_be_done(page):
    for m in (3, 4):
        open_link(page, f"view=challenge&m={m}")
        expect(page.locator("#goal")).to_contain_text("the most there can be")
    follow(page, "m = 6")
    expect(page.locator("aside button")).to_have_text(["Start from the paper's set", "Clear"])
    open_link(page, "view=challenge&m=6&exponents=0,3,6,9,12,18")
    expect(page.locator("#verdict .unsure")).to_contain_text("Guarantee 14")
    open_link(page, "view=challenge&m=6&exponents=0,3,6,9,18,30")
    expect(page.locator("#verdict .good")).to_contain_text("You have reached t")


def test_the_handout_fits_a_phone_and_prints_dark_on_light(page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto("/handout")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    ink = page.locator("h1").evaluate("title => getComputedStyle(title).color")
    press(page, "Light / dark")
    expect(page.locator("h1")).not_to_have_css("color", ink)
    page.emulate_media(media="print")
    expect(page.locator("h1")).to_have_css("color", ink)


def test_each_sheet_prints_on_two_sides(page, tmp_path):
    (tmp_path / "class.txt").write_text(f"Name\nStudent 1\n{'Student ' * 12}2\n")
    main(["exercises", "--students", f"{tmp_path}/class.txt", "-o", f"{tmp_path}", "--one-file"])
    page.set_content((tmp_path / "sheets.html").read_text("utf-8"))
    for paper in ("A4", "Letter"):
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) == 4
