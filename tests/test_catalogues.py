"""The catalogues in i18n/ against the source. `make translations` brings them in step."""

import ast
import re
from string import Formatter

import pytest

from variogrid.tools.translations import CATALOGUES, read_catalogue, source_texts, text_arguments

# These translate texts that are literals elsewhere or are in the sample models, or that a cluster sent in English.
INDIRECT = {"engine/common/wording.py", "engine/mapping/gridding.py", "provider/samples.py"}


@pytest.fixture(params=sorted(CATALOGUES.glob("*.ts")), ids=lambda path: path.stem)
def path(request):
    return request.param


def placeholders(text):
    return {field[1:] for field in Formatter().parse(text) if field[1] is not None}


def test_every_text_is_translated(path):
    catalogue = read_catalogue(path)
    assert [text for text in source_texts() if not catalogue.get(text)] == []


def test_no_translation_is_stale(path):
    assert read_catalogue(path).keys() - source_texts().keys() == set()


def test_translations_keep_their_placeholders(path):
    assert [text for text, ours in read_catalogue(path).items() if placeholders(text) != placeholders(ours)] == []


def test_translations_keep_what_is_to_be_typed(path):
    typed = re.compile(r"(?:[\d.]+ )?\b[a-z]+\([^)]*\)|[\d.]+ nugget|\b[a-z]+_\w+|EPSG:\d+")
    pairs = read_catalogue(path).items()
    assert [text for text, ours in pairs if set(typed.findall(text)) != set(typed.findall(ours))] == []


def test_a_quoted_label_is_translated_as_the_label_is(path):
    catalogue = read_catalogue(path)
    quoted = [
        (text, label) for text in catalogue for label in re.findall(r'"([A-Z][^"]+)"', text) if label in catalogue
    ]
    assert quoted
    assert [text for text, label in quoted if catalogue[label] not in catalogue[text]] == []


def test_texts_are_literals_so_that_the_catalogue_finds_them():
    assert {file for file, argument in text_arguments() if not isinstance(argument, ast.Constant)} == INDIRECT
