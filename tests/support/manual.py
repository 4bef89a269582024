"""Reads a built page of the manual with Python's own HTML parser."""

from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname


class Page(HTMLParser):
    """`text` is that of the page's body below the bar; `prose` is the same without its code."""

    def __init__(self, html):
        super().__init__()
        self.language = self.title = self.text = self.prose = ""
        self.links, self.pictures, self.first_cells = [], [], []
        self.tags, self.anchors = set(), set()
        self._open, self._column = [], 0
        self.feed(html)
        assert self._open == []

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        self.tags.add(tag)
        if "id" in attributes:
            assert attributes["id"] not in self.anchors
            self.anchors.add(attributes["id"])
        if tag == "html":
            self.language = attributes["lang"]
        elif tag == "a":
            self.links.append(attributes["href"])
        elif tag == "img":
            self.pictures.append(attributes["src"])
            self.handle_data(attributes["alt"])
        elif tag == "br":
            self.handle_data(" ")
        elif tag == "tr":
            self._column = 0
        elif tag == "td":
            self._column += 1
            self.first_cells += [""] * (self._column == 1)
        if tag not in ("meta", "img", "br"):
            self._open.append(tag)

    def handle_endtag(self, tag):
        assert self._open.pop() == tag

    def handle_data(self, data):
        if "main" in self._open:
            self.text += data
            self.prose += " " if "code" in self._open else data
            self.title += data * ("h1" in self._open)
            if "td" in self._open and self._column == 1:
                self.first_cells[-1] += data


def read_page(file):
    return Page(file.read_text(encoding="utf-8"))


def local_file(url):
    scheme, host, path, query, fragment = urlsplit(url)
    assert (scheme, host, query, fragment) == ("file", "", "", "")
    return Path(url2pathname(path))
