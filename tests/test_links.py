"""Every page and picture of the manual can be reached, and no link is broken, in the Markdown or in the zip."""

import re
import zipfile
from urllib.parse import unquote, urlsplit

import pytest

from support.data import ROOT
from support.manual import read_page
from variogrid.tools import package
from variogrid.tools.manual.sections import SECTIONS

README = ROOT / "README.md"
PAGES = sorted((ROOT / "docs").rglob("*.md"))
START_PAGES = [ROOT / "docs" / "README.md", ROOT / "docs" / "es" / "README.md"]


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.MULTILINE | re.DOTALL)


def links(page):
    """The file and the anchor of each relative link and image."""
    for target in re.findall(r"\]\(([^)\s]+)", re.sub(r"`[^`\n]*`", "", prose(page))):
        path, _, anchor = target.partition("#")
        if ":" not in path:
            yield (page.parent / path).resolve() if path else page.resolve(), anchor


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize(
    "page", [README, ROOT / "examples" / "README.md", *PAGES], ids=lambda page: str(page.relative_to(ROOT))
)
def test_links_and_images_resolve(page):
    assert not [
        (file, anchor) for file, anchor in links(page) if not file.exists() or (anchor and anchor not in anchors(file))
    ]


def test_every_page_is_linked_from_a_start_page():
    linked = {file for start in START_PAGES for file, _ in links(start)}
    assert {page.resolve() for page in PAGES if page not in START_PAGES} - linked == set()
    assert START_PAGES[0].resolve() in {file for file, _ in links(README)}


@pytest.mark.parametrize("tool", SECTIONS)
def test_the_section_that_explains_a_tool_exists(tool):
    page, _, anchor = SECTIONS[tool].partition("#")
    assert anchor in {"", *anchors(ROOT / "docs" / page)}


def test_every_picture_is_shown():
    shown = {file for page in (README, *PAGES) for file, _ in links(page)}
    assert {file.resolve() for file in (ROOT / "docs" / "images").glob("*.png")} <= shown


@pytest.fixture(scope="module")
def plugin(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unpacked").resolve()
    zipfile.ZipFile(package.build(folder)).extractall(folder)
    return folder / "variogrid"


@pytest.fixture(scope="module")
def built(plugin):
    return {file: read_page(file) for file in plugin.rglob("*.html")}


def followed(file, addresses):
    """The file and the anchor of each address that is not on the web."""
    for scheme, _, path, _, anchor in map(urlsplit, addresses):
        if scheme not in ("http", "https", "mailto"):
            yield (file.parent / unquote(path)).resolve() if path else file, unquote(anchor)


def test_every_link_anchor_and_picture_of_the_built_pages_is_in_the_zip(plugin, built):
    found = [(file, *link) for file, page in built.items() for link in followed(file, page.links + page.pictures)]
    assert {target.suffix for _, target, _ in found} >= {".html", ".png"}
    assert not [
        (file, target, anchor)
        for file, target, anchor in found
        if not (target.is_file() and target.is_relative_to(plugin))
        or target.suffix in (".md", ".py")
        or (anchor and anchor not in built[target].anchors)
    ]


def test_every_built_page_can_be_reached_from_the_start_page(plugin, built):
    reached, waiting = set(), {plugin / "manual" / "en" / "index.html"}
    while waiting:
        reached |= waiting
        waiting = {target for file in waiting for target, _ in followed(file, built[file].links) if target in built}
        waiting -= reached
    assert reached == set(built)


def test_the_bar_leads_to_the_start_page_the_tools_and_the_index_in_the_readers_language(plugin, built):
    for file, page in built.items():
        edition = plugin.joinpath(*file.relative_to(plugin).parts[:2])
        expected = [edition / name for name in ("index.html", "reference.html", "index-of-terms.html")]
        assert [target for target, _ in followed(file, page.links[:3])] == expected


def test_the_built_pages_need_no_connection_or_script_and_show_no_markdown(built):
    for file, page in built.items():
        assert not page.tags & {"script", "link", "iframe", "object"}, file
        assert not [picture for picture in page.pictures if ":" in picture], file
        assert not re.findall(r"url\(|@import", file.read_text(encoding="utf-8").partition("</head>")[0]), file
        assert not re.findall(r"\*\*|\]\(|`|\|--|^#+ |<br|<!--", page.prose, re.MULTILINE), file


def test_a_built_page_has_the_anchors_and_every_word_of_its_markdown(plugin, built):
    for source in (ROOT / "docs").glob("*.md"):
        if source.stem not in ("reference", "inicio-rapido"):
            page = built[plugin / "manual" / "en" / f"{source.stem.replace('README', 'index')}.html"]
            text = re.sub(r"\]\([^)]*\)|```\w*|<br>", " ", source.read_text(encoding="utf-8"))
            assert re.findall("[A-Za-z]", page.text) == re.findall("[A-Za-z]", text), source
            assert anchors(source) <= page.anchors


def test_a_spanish_reader_gets_spanish_wherever_there_is_some(plugin, built):
    folder = plugin / "manual" / "es"
    languages = {
        file.relative_to(folder).as_posix(): page.language for file, page in built.items() if folder in file.parents
    }
    tools = [f"tools/{file.stem}" for file in (plugin / "manual" / "en" / "tools").iterdir()]
    translated = [page.stem.replace("README", "index") for page in (ROOT / "docs" / "es").glob("*.md")]
    spanish = {f"{name}.html" for name in (*translated, "inicio-rapido", *tools)}
    assert {name for name, language in languages.items() if language == "es"} == spanish >= {"index.html", "tasks.html"}
    assert {language for name, language in languages.items() if name not in spanish} == {"en"}
    assert {page.language for file, page in built.items() if folder not in file.parents} == {"en"}
