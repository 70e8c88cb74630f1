import re

import pytest
from msgspec.structs import replace

from assistant.base.messages import InputError
from assistant.rules.national import baselines, find_baseline, requirements

BASELINE_2 = "003 006 007 008 016 019 022 023 024 032 033 034 038"
BASELINE_3 = "006 008 011 016 019 022 024 026 032 033 038"
RULES = {
    "2.2.2+": BASELINE_2,
    "2.3.0d": BASELINE_2,
    "3.4.0": BASELINE_3,
    "3.6.0": BASELINE_3,
    "4.0.0 SV2.1": "006 011 016 019 022 024 026 032 033",
    "4.0.0 SV2.2": "006 011 016 019 022 024 026 032 033",
    "4.0.0 SV3.0": "011 016 019 022 024 026 032 033",
}


@pytest.fixture
def book(app):
    return app.content.rulebook("fr")


@pytest.fixture
def german_rules(official_documents):
    """The German text of each rule of 2024, by its number."""
    text = (official_documents / "sources/oft-nntv-ccs-2024.de-en.txt").read_text("utf-8")
    german = " ".join(text.split("4.1 CH-TSI-CCS-003")[0].split())
    parts = re.split(r"ID, Version & Dat\. CH-TSI-(CCS-\d+)", german)
    return dict(zip(parts[1::2], parts[2::2], strict=True))


def needs(book, version):
    return requirements(book, find_baseline(book, version))


def every_rule(book):
    return {rule.number: rule for version in RULES for rule in needs(book, version).rules}


def test_versions_come_oldest_first(book):
    assert [each.version for each in baselines(book)] == list(RULES)


@pytest.mark.parametrize("version", RULES)
def test_each_version_has_its_rules_of_2024(book, version):
    expected = [f"nntr-2024:CCS-{number}" for number in RULES[version].split()]
    assert [rule.summary.cites[0] for rule in needs(book, version).rules] == expected


def test_rules_match_the_crosses_of_the_source(book, german_rules):
    applying = [{rule.number for rule in needs(book, version).rules} for version in RULES]
    assert len(german_rules) == 15
    for number, text in german_rules.items():
        row = text.partition("Applicability")[2].partition("Gültigkeitsdauer")[0]
        crosses = [mark == "X" for mark in row.split() if mark in ("X", "-")]
        assert [number in each for each in applying] == crosses, number


def test_border_exemptions_match_the_source(book, german_rules):
    for number, rule in every_rule(book).items():
        terms, text = rule.border_exemption or "", german_rules[number]
        assert ("facultative" in terms) == ("nicht zwingend" in text), number
        assert ("confirme" in terms) == ("Bestätigung des jeweiligen ISB" in text), number
        assert bool(terms) == ("L1 LS" in text), number


def test_change_requests_match_the_source(book, german_rules):
    table = german_rules["CCS-008"].partition("SRS 3.6.0")[2].partition("Bei Unklarheiten")[0]
    notes = {"138": 1, "154": 2, "458": 3, "500": 4, "600": 5, "782": 6}
    notes |= {"1091": 8, "1326": 8, "1382": 9, "1376": 10}
    ours = needs(book, "2.2.2+").change_requests + needs(book, "3.4.0").change_requests
    # The copy fuses each footnote mark to its number.
    printed = [f"{each.number}{notes.get(each.number, '')}" for each in ours]
    assert printed == re.findall(r"\d+", table.replace("item 37", ""))
    assert {each.number for each in ours if each.condition} == {*notes, "907", "1312"}


def test_rules_that_do_not_bind_every_vehicle_say_so(book):
    narrower = {number for number, rule in every_rule(book).items() if rule.scope}
    assert narrower == {"CCS-003", "CCS-019", "CCS-022", "CCS-033"}


@pytest.mark.parametrize(
    ("version", "certain", "precautions"),
    [
        ("2.2.2+", "336 907 917 1019", 63),
        ("2.3.0d", "336 907 917 1019", 63),
        ("3.4.0", "782 1263 1306 1312 1326 1376 1382 1414", 1),
        ("3.6.0", "782 1263 1306 1312 1326 1376 1382 1414", 1),
    ],
)
def test_a_group_with_one_cross_is_a_precaution(book, version, certain, precautions):
    found = needs(book, version)
    assert [each.number for each in found.change_requests if not each.precaution] == certain.split()
    assert sum(each.precaution for each in found.change_requests) == precautions
    assert "croix" in found.change_request_doubt


@pytest.mark.parametrize("version", ["SV2.1", "SV2.2", "SV3.0"])
def test_baseline_4_needs_no_change_request(book, version):
    found = needs(book, version)
    assert (found.change_requests, found.change_request_doubt) == ((), None)


def test_only_the_inferred_version_is_doubtful(book):
    assert [each.version for each in baselines(book) if each.doubt] == ["4.0.0 SV2.1"]


@pytest.mark.parametrize(
    ("typed", "version"),
    [
        ("b3mr1", "3.4.0"),
        (" 2.3.0D ", "2.3.0d"),
        ("B3 R2 3.6.0", "3.6.0"),
        ("sv3.0", "4.0.0 SV3.0"),
    ],
)
def test_a_version_is_found_as_people_write_it(book, typed, version):
    assert find_baseline(book, typed).version == version


def test_content_without_a_needed_column_is_refused(book):
    table = book.tables["ch-etcs-baselines"]
    book = replace(
        book, tables={**book.tables, table.id: replace(table, columns=table.columns[:1])}
    )
    with pytest.raises(InputError, match="ch-etcs-baselines"):
        baselines(book)
