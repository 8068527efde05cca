"""The Compare and Transmit views."""

import csv
import json
import math
import re
import subprocess

import pytest
from playwright.sync_api import expect

from tests.support.lab import enter, follow, open_link, press, settle, unfold

# A PNG of 900 × 450 pixels, black on the left and transparent on the right.
DRAW_PICTURE = """() => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 900, height: 450 });
    canvas.getContext("2d").fillRect(0, 0, 450, 450);
    return canvas.toDataURL().split(",")[1];
}"""
READ_GREYS = """(canvases) => canvases.map((canvas) =>
    canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data
        .filter((_, at) => at % 4 === 0).join())"""


def downloaded(page, button):
    with page.expect_download() as download:
        press(page, button)
    return download.value


def saved_rows(page):
    return list(csv.DictReader(downloaded(page, "Download CSV").path().read_text().splitlines()))


def pictures(page):
    settle(page)
    return [each.split(",") for each in page.locator("canvas").evaluate_all(READ_GREYS)]


def share_wrong(picture, original):
    return sum(a != b for a, b in zip(picture, original, strict=True)) / len(original)


def test_compare_draws_every_decoder_and_saves_the_curves(page):
    open_link(page, "view=compare&m=4&words=100")
    assert page.locator(".chart").first.locator(".series").count() == 7
    rows = saved_rows(page)
    assert len(rows) == 7 * 9
    ours = {row["errors"]: row["corrected"] for row in rows if row["method"] == "algorithm2"}
    assert (ours["3"], ours["4"]) == ("100", "0")
    page.get_by_role("checkbox", name="Reed").uncheck()
    expect(page).to_have_url(re.compile("decoders=.*hadamard$"))
    settle(page)
    assert page.locator(".chart .reed").count() == 0


@pytest.mark.usefixtures("first_visit")
def test_compare_opens_with_three_curves_but_a_copied_link_keeps_its_seven(page):
    open_link(page, "view=compare")
    assert page.locator(".chart").first.locator(".series").count() == 3
    expect(page).to_have_url(re.compile("decoders=algorithm2,hadamard,reed"))
    expect(page.locator("#why")).to_contain_text("the Hadamard transform corrects more")
    open_link(page, "view=explore&m=3")
    follow(page, "Compare")
    assert page.locator(".chart").first.locator(".series").count() == 3
    open_link(page, "view=compare&m=3&words=500&seed=1")
    assert page.locator(".chart").first.locator(".series").count() == 7


def test_compare_shows_the_set_and_the_m_that_it_runs(page):
    open_link(page, "view=compare&m=8&words=10&decoders=algorithm2,translations,complete")
    page.select_option("#r1", "searched")
    settle(page)
    expect(page).to_have_url(re.compile("r1=searched"))
    expect(page.locator(".legend")).to_contain_text("Algorithm II (guarantee 59)")
    expect(page.locator(".legend")).to_contain_text("A: translations (guarantee 28)")
    expect(page.locator(".legend")).to_contain_text("Complete PD-set (guarantee 63)")
    open_link(page, "view=compare&m=16&words=1&decoders=hadamard")
    expect(page.locator("#m")).to_have_value("16")


def test_error_rates_stand_on_a_log_axis_with_their_intervals(page):
    open_link(page, "view=compare&against=probability&m=4&words=200&decoders=reed")
    bit_chart = page.locator(".chart").last
    rules = bit_chart.locator(".rule").evaluate_all("(all) => all.map((y) => y.y1.baseVal.value)")
    # With no code, the bit error rate is the flip probability.
    points = bit_chart.locator(".uncoded polyline").get_attribute("points").split()
    decades = [(float(p.split(",")[1]) - rules[0]) / (rules[1] - rules[0]) for p in points]
    assert decades == pytest.approx([-math.log10(k / 40) for k in range(1, 17)], abs=1e-3)

    page.select_option("#against", "ebn0")
    settle(page)
    assert page.locator(".chart .soft .interval").count() == 2
    at_4_db = {
        row["decisions"]: float(row["bit_error_rate"])
        for row in saved_rows(page)
        if row["method"] == "hadamard" and float(row["ebn0_db"]) == 4
    }
    assert at_4_db["soft"] < at_4_db["hard"]


def test_the_landscape_through_the_channel(page, tmp_path):
    open_link(page, "view=transmit")
    original, uncoded, decoded = pictures(page)
    assert 50 < len(set(original)) <= 64
    assert share_wrong(uncoded, original) == pytest.approx(1 - 0.92**6, abs=0.01)
    assert 0 < share_wrong(decoded, original) < 0.005
    expect(page.locator(".figures")).to_contain_text("6/32")
    unfold(page, "The same with curl")
    downloaded(page, "Download picture.json").save_as(tmp_path / "picture.json")
    output = subprocess.check_output(page.text_content(".curl"), shell=True, cwd=tmp_path)
    expect(page.locator(".arrivals")).to_contain_text(f"{json.loads(output)['bit_errors']:,} wrong")
    page.press("#level", "Home")
    expect(page).to_have_url(re.compile("probability=0$"))
    assert pictures(page) == [original] * 3


def test_a_users_picture_a_wrong_file_and_a_text(page):
    open_link(page, "view=transmit&probability=0")
    page.set_input_files("#picture", {"name": "a.png", "mimeType": "image/png", "buffer": b"text"})
    expect(page.locator("#picture-refusal")).to_contain_text("a.png cannot be read as a picture")
    dropped = page.evaluate_handle(
        """(data) => {
            const transfer = new DataTransfer();
            const bytes = Uint8Array.from(atob(data), (each) => each.charCodeAt());
            transfer.items.add(new File([bytes], "b.png"));
            return transfer;
        }""",
        page.evaluate(DRAW_PICTURE),
    )
    page.dispatch_event(".transmit", "drop", {"dataTransfer": dropped})
    expect(page.locator(".arrivals")).to_contain_text("300 × 150")
    decoded = pictures(page)[2]
    assert (decoded[10], decoded[290]) == ("0", "255")
    press(page, "Back to the landscape")
    expect(page.locator(".arrivals")).to_contain_text("300 × 240")

    open_link(page, "view=transmit&channel=soft&method=hadamard&ebn0_db=7&text=x")
    enter(page, "#text", "<b>Mars</b>\nσ")
    expect(page.locator(".wire").last).to_have_text("<b>Mars</b>\nσ")
