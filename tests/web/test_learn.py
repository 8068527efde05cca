import re

from playwright.sync_api import expect

from tests.support.lab import bits, click_bit, crosses, follow, open_link, press, row

CODEWORD = bits("bb28")


def test_the_six_steps_from_an_empty_address(page):
    open_link(page)
    sentence = page.locator("#sentence")
    expect(page.locator(".lesson")).to_contain_text("Reed-Muller code")
    expect(row(page, "codeword")).to_have_text(CODEWORD)
    press(page, "Message bit 2: 0")
    expect(row(page, "codeword")).to_have_text(bits(f"{0xBB28 ^ 0x626B:x}"))

    follow(page, "Next: An information set")
    expect(row(page, "received")).to_have_text("11??1??1?????0??")
    click_bit(page, "received", 1)
    expect(row(page, "reencoded")).to_have_text(CODEWORD)
    expect(sentence).to_contain_text("8 of the 16 bits have changed")

    follow(page, "Next: One trial")
    expect(row(page, "difference")).to_have_text("0000000001000000")
    press(page, "An error on the set")
    expect(sentence).to_contain_text("Rejected: the information set holds 1 error")

    follow(page, "Next: A shift")
    press(page, "Shift")
    expect(page.locator("[data-row=permuted]")).to_contain_text("shift 1")
    assert crosses(page, "[data-row=permuted]") == [5, 7, 10]
    press(page, "Shift")
    expect(row(page, "message")).to_have_text("10110")

    follow(page, "Next: Position 0 and σ")
    # The labels are the powers of α for x^4 + x + 1.
    columns = zip(*(row(page, f"x{i}").text_content() for i in (3, 2, 1, 0)), strict=True)
    assert [int("".join(column), 2) for column in columns][:7] == [0, 1, 2, 4, 8, 3, 6]
    press(page, "Apply σ")
    expect(page.locator("[data-row=sigma]")).to_be_visible()
    assert crosses(page, "[data-row=sigma]") == [1]
    press(page, "Shift")
    expect(row(page, "codeword")).to_have_text(CODEWORD)

    follow(page, "Next: How many errors")
    expect(sentence).to_contain_text("every word is corrected")
    press(page, "4")
    expect(sentence).to_contain_text("every trial is rejected")
    press(page, "5")
    expect(sentence).to_contain_text("of another codeword")
    page.reload()
    follow(page, "Watch one word with 5 errors")
    assert len(crosses(page)) == 5


def test_the_lessons_use_no_term_before_they_define_it(page):
    open_link(page)
    lessons = page.evaluate("import('./web/learn/lessons.js').then((module) => module.LESSONS)")
    text = " ".join(" ".join([*lesson["paragraphs"], lesson["task"]]) for lesson in lessons)
    defined = list(re.finditer(r"\*(?:[^*|]+\|)?([^*]+)\*", text))
    assert {"α", "σ", "syndrome", "s", "t"} <= {match[1] for match in defined}
    for match in defined:
        assert not re.search(rf"\b(?<!'){match[1]}s?\b", text[: match.start()]), match[1]


def test_a_term_opens_its_definition_and_gives_the_focus_back(page):
    open_link(page, "view=decode")
    term = page.locator("#sentence").get_by_role("button", name="syndrome")
    term.press("Enter")
    definition = page.get_by_role("dialog")
    expect(definition).to_contain_text("The difference between a word and its re-encoding")
    definition.get_by_role("button", name="re-encoding").click()
    expect(definition).to_contain_text("The one codeword that agrees")
    page.keyboard.press("Escape")
    expect(definition).to_be_hidden()
    expect(term).to_be_focused()
    follow(page, "Glossary")
    expect(page.locator(".glossary")).to_contain_text("Gamma: a box")
