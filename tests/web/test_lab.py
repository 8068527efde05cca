import csv
import json
import re
import subprocess

import pytest
from playwright.sync_api import expect

expect.set_options(timeout=20_000)


def settle(page):
    page.wait_for_selector("main[aria-busy=false]")


def open_link(page, link=""):
    page.goto(f"/#{link}")
    settle(page)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def enter(page, selector, text):
    page.fill(selector, text)
    page.press(selector, "Enter")


def crosses(page):
    marks = page.locator(".board").first.locator(".crosses path")
    return sorted(marks.evaluate_all("marks => marks.map((mark) => Number(mark.dataset.at))"))


def test_the_opening_example_by_mouse(page):
    open_link(page)
    expect(page.locator("#sentence")).to_contain_text("an error is at position 0")
    assert crosses(page) == [0, 4, 9]
    press(page, "Step")
    expect(page).to_have_url(re.compile("trial=2"))
    assert crosses(page) == [0, 5, 10]
    press(page, "Next σ")
    expect(page.locator("#counter")).to_have_text("Trial 16 of 18")
    press(page, "Back")
    expect(page.locator("#counter")).to_have_text("Trial 15 of 18")
    press(page, "Play")
    expect(page.locator(".ending h2")).to_have_text("Corrected")
    expect(page.locator("#syndrome")).to_have_text("11100000000")


def test_by_keyboard_alone(page):
    open_link(page, "m=4&message=10110")
    while "board" not in page.evaluate("document.activeElement.getAttribute('class') ?? ''"):
        page.keyboard.press("Tab")
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(page.locator("#flips")).to_have_value("1")
    settle(page)
    page.keyboard.press("End")
    expect(page.locator(".ending h2")).to_have_text("Corrected")
    page.keyboard.press("Home")
    expect(page.locator("#sentence")).to_contain_text("Rejected")


def test_a_click_flips_the_bit_under_it_and_back_undoes_it(page):
    open_link(page, "m=4&message=10110&flips=0,4,9&trial=2")
    page.locator(".board").last.locator("[data-position='5']").click()
    expect(page.locator("#flips")).to_have_value("0, 9")
    page.go_back()
    expect(page.locator("#flips")).to_have_value("0, 4, 9")


@pytest.mark.parametrize(
    ("example", "counter", "ending"),
    [
        ("An error at position 0", "Trial 1 of 1[6-9]", "Corrected"),
        (
            "s + 1 errors block every shift",
            r"Trial 1 of (6[4-9]|[7-9]\d|\d{3})",
            "Corrected beyond the guarantee",
        ),
        ("A miscorrection", r"Trial 1 of \d+", "Miscorrected"),
        ("The Mariner 9 code", r"Trial 1 of \d+", "Corrected beyond the guarantee"),
    ],
)
def test_the_examples_end_as_they_promise(page, example, counter, ending):
    open_link(page, "m=3")
    press(page, example)
    expect(page.locator("#m")).not_to_have_value("3")
    settle(page)
    expect(page.locator("#counter")).to_have_text(re.compile(f"^{counter}$"))
    press(page, "End")
    expect(page.locator(".ending h2")).to_have_text(ending)


@pytest.mark.parametrize(
    ("link", "selector", "expected"),
    [
        ("m=4&message=10110&flips=0,4,9&trial=18", ".ending", "The message is 10110"),
        ("view=decode&m=4&r1=3&ordering=lexicographic&word=00fe&trial=999", ".curl", '"r1":3'),
        ("m=4&message=10110&errors=3&seed=1", ".curl", '"word":"bb89"'),
        ("message=101101", ".curl", '"m":5'),
        ("word=3368bb28", ".curl", '"m":5'),
        ("m=4&word=3368&trial=18", ".ending", "cannot know what was sent"),
        ("m=4&message=10110&flips=1,2,3,4&trial=240", ".ending", "Failed"),
        ("m=8&r1=searched&errors=59&seed=2&trial=99999", ".ending", "up to 59"),
        ("m=16&errors=4334&seed=1", ".ending", "The message is 10110010111000101"),
        ("view=explore&m=8&r1=5", ".tile[aria-current]", "5 × 51"),
        ("view=compare&m=4&words=50&seed=9", ".curl", '"words":50,"seed":9'),
        ("view=challenge&m=4&exponents=0,1,2,4", "#verdict", "Not an information set"),
    ],
)
def test_these_links_open_the_same_in_every_release(page, link, selector, expected):
    open_link(page, link)
    expect(page.locator(selector)).to_contain_text(expected)


def test_m_10_shows_a_syndrome_of_the_weight_that_the_api_reports(page):
    open_link(page, "m=10&errors=185&seed=5&trial=3")
    syndrome = page.inner_text("#syndrome")
    assert len(syndrome) == 1013
    expect(page.locator("#sentence")).to_contain_text(f"weight {syndrome.count('1')},")


def test_a_link_and_the_curl_commands_reproduce_an_exercise(page):
    open_link(page)
    page.select_option("#m", "6")
    settle(page)
    enter(page, "#errors", "13")
    expect(page).to_have_url(re.compile("errors=13"))
    settle(page)
    before = crosses(page)
    page.reload()
    settle(page)
    assert crosses(page) == before
    output = subprocess.run(page.inner_text(".curl"), shell=True, capture_output=True, check=True)
    assert json.loads(output.stdout.splitlines()[-1])["error_positions"] == before


def test_a_pasted_word_chooses_m_and_markup_stays_text(page):
    page.refusals_expected = True
    open_link(page)
    enter(page, "#word", "0x" + "f" * 15 + "e")
    expect(page.locator("#m")).to_have_value("6")
    enter(page, "#word", "<img src=x>")
    expect(page.locator("#word-refusal")).to_contain_text("<img src=x>")
    assert page.locator("img").count() == 0
    enter(page, "#message", "101")
    expect(page.locator("#message-refusal")).to_contain_text("give exactly 7")
    assert "default-src 'none'" in page.request.get("/").headers["content-security-policy"]


@pytest.mark.parametrize(
    ("link", "field", "expected"),
    [
        ("m=4&word=0011001101101002", "word", "holds '2'"),
        ("errors=2&seed=x", "seed", "whole number"),
        ("m=4&ordering=x", "ordering", "cyclic"),
        ("m=4&flips=16", "flips", "0 to 15"),
        ("view=compare&seed=x", "seed", "whole number"),
        ("view=challenge&exponents=0,1,2,3,99", "exponents", "0 to 30"),
        ("view=challenge&m=12", "m", "up to m = 10"),
    ],
)
def test_a_refusal_appears_beside_its_field(page, link, field, expected):
    page.refusals_expected = True
    open_link(page, link)
    expect(page.locator(f"#{field}-refusal")).to_contain_text(expected)


def test_compare_draws_five_curves_and_saves_them(page):
    open_link(page, "view=compare&m=4&words=100")
    assert page.locator(".chart").first.locator(".series").count() == 5
    with page.expect_download() as download:
        press(page, "Download CSV")
    rows = list(csv.DictReader(download.value.path().read_text().splitlines()))
    assert len(rows) == 5 * 9
    ours = {row["errors"]: row["corrected"] for row in rows if row["method"] == "algorithm2"}
    assert (ours["3"], ours["4"]) == ("100", "0")


def test_compare_can_give_algorithm_ii_the_searched_set(page):
    open_link(page, "view=compare&m=8&words=10")
    page.select_option("#r1", "searched")
    settle(page)
    expect(page).to_have_url(re.compile("r1=searched"))
    expect(page.locator(".legend")).to_contain_text("Algorithm II (guarantee 59)")
    expect(page.locator(".legend")).to_contain_text("A: translations (guarantee 28)")


def test_the_challenge(page):
    open_link(page, "view=challenge")
    for exponent in (1, 2, 11, 27, 30):
        expect(page.locator("#verdict")).to_contain_text("Add")
        page.locator(f"[data-position='{exponent + 1}']").click()
        settle(page)
    expect(page.locator("#verdict")).to_contain_text("Guarantee 7, ahead of the paper's 6")
    assert len(crosses(page)) == 8


@pytest.mark.parametrize("view", ["decode", "explore", "compare", "challenge"])
def test_no_view_is_wider_than_a_phone(page, view):
    page.set_viewport_size({"width": 360, "height": 700})
    open_link(page, f"view={view}&m=8&words=10")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_api_docs_work_offline(page):
    page.goto("/docs")
    page.get_by_text("Decode one word", exact=True).click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("bb28")
