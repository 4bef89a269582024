"""From Markdown to the manual's HTML. What is expected of each construct is what GitHub shows."""

import re

import pytest

from support.manual import Page
from variogrid.tools.manual.markdown import literal, table, to_html
from variogrid.tools.manual.pages import html_pages


@pytest.mark.parametrize(
    ("markdown", "html"),
    [
        ("**a** *b* _c_ ***d***", "<strong>a</strong> <em>b</em> <em>c</em> <em><strong>d</strong></em>"),
        ("**a *b* c** *d **e** f*", "<strong>a <em>b</em> c</strong> <em>d <strong>e</strong> f</em>"),
        ("**a *b***", "<strong>a <em>b</em></strong>"),
        ("**over two\nlines**", "<strong>over two\nlines</strong>"),
        ("2 * 3 * 4, std_error, z_score, ** and `", "2 * 3 * 4, std_error, z_score, ** and `"),
        ("`*a* <b> [c](d) \\*`", "<code>*a* &lt;b&gt; [c](d) \\*</code>"),
        ("`` a`b `` and `c\nd`", "<code>a`b</code> and <code>c d</code>"),
        (r"\*a\* \[b](c) \`d\` \<br> C:\data", r"*a* [b](c) `d` &lt;br&gt; C:\data"),
        ("<script>a</script> & <0.5<br>b", "&lt;script&gt;a&lt;/script&gt; &amp; &lt;0.5<br>b"),
        ("**[`a]` *b*](c_d_.md#e)**", '<strong><a href="c_d_.md#e"><code>a]</code> <em>b</em></a></strong>'),
        ("([a\n[b]](c(d)))", '(<a href="c(d)">a\n[b]</a>)'),
        ("[0.1; 0.2] nugget [a] (b)", "[0.1; 0.2] nugget [a] (b)"),
        ('[![a "*b*"](c.png)](d"e)', '<a href="d&quot;e"><img src="c.png" alt="a &quot;b&quot;"></a>'),
        ("in\n2024. Then #1 and\n#2 | 3", "in\n2024. Then #1 and\n#2 | 3"),
    ],
)
def test_text_within_a_paragraph(markdown, html):
    assert to_html(markdown) == f"<p>{html}</p>"


@pytest.mark.parametrize(
    ("markdown", "html"),
    [
        ("a\r\n\r\n\r\nb\n## c\nd", '<p>a</p><p>b</p><h2 id="c">c</h2><p>d</p>'),
        ("a:\n- b\n  c\n- d\ne\n\nf", "<p>a:</p><ul><li>bc</li><li>de</li></ul><p>f</p>"),
        (
            "1. a\n   - b\n     - c\n   - d\n2. e",
            "<ol><li>a<ul><li>b<ul><li>c</li></ul></li><li>d</li></ul></li><li>e</li></ol>",
        ),
        ("9. a\n\n10. b\n\n    c\n- d", '<ol start="9"><li>a</li><li>b<p>c</p></li></ol><ul><li>d</li></ul>'),
        ("1. a\n\n   ```sh\n   b\n     c\n   ```\n2. d", "<ol><li>a<pre><code>b  c</code></pre></li><li>d</li></ol>"),
        ("```text\n# *a* <b>\n\n- c\n```\nd", "<pre><code># *a* &lt;b&gt;- c</code></pre><p>d</p>"),
        ("````\n```\n````\n```\nopen", "<pre><code>```</code></pre><pre><code>open</code></pre>"),
        ("> a\nb\n>\n> - c\n\nd", "<blockquote><p>ab</p><ul><li>c</li></ul></blockquote><p>d</p>"),
        ("![a](b.png)", '<div class="picture"><img src="b.png" alt="a"></div>'),
        (
            "| a | b |\n|---|--:|\n| `c \\| d` | e\\|<br>f |\n| g |\n| | h | dropped |\n\ni",
            '<div class="table"><table><thead><tr><th>a</th><th class="right">b</th></tr></thead><tbody>'
            '<tr><td><code>c | d</code></td><td class="right">e|<br>f</td></tr>'
            '<tr><td>g</td><td class="right"></td></tr><tr><td></td><td class="right">h</td></tr>'
            "</tbody></table></div><p>i</p>",
        ),
    ],
)
def test_blocks(markdown, html):
    assert to_html(markdown).replace("\n", "") == html


def test_headings_get_the_anchors_that_github_gives():
    headings = ["1. Import", "Zones (`zones`)", "¿Cómo leer?", "A & [B](c.md), non_stop", "Limits", "Limits", "Limits"]
    found = re.findall('id="(.*?)"', to_html("\n".join(f"### {heading}" for heading in headings)))
    assert found == ["1-import", "zones-zones", "cómo-leer", "a--b-non_stop", "limits", "limits-1", "limits-2"]


@pytest.mark.parametrize("text", ["a | b", r"a\|b \ \*", "*a* **b** _c_ __d__ e_f", "[a](b) ![c](d)", "<br> `a` &lt;"])
def test_a_tools_text_is_shown_as_it_is(text):
    assert Page(f"<main>{to_html(literal(text))}</main>").text == text
    assert Page(f"<main>{to_html(table(['A', 'B'], [[literal(text), 'b']]))}</main>").first_cells == [text]


REFERENCE = """\
# Reference

| Group | Id | Tool |
|---|---|---|
| Maps | [`tin`](#tin) | Triangles |

## tin

**Triangles**

Joins points.

- Inputs: `INPUT`, `POWER`
- Outputs: `OUTPUT`

| Name | Label | Type | Default | Meaning |
|---|---|---|---|---|
| `POWER` | Own power | number | 2 | Its own. |

## Shared parameters

| Name | Label | Type | Default | Meaning |
|---|---|---|---|---|
| `INPUT` | Points | points | **required** | In any CRS. |
| `OUTPUT` | Map | raster | ticked | The estimate. |
| `POWER` | Shared power | number | 3 | Of other tools. |
"""


@pytest.fixture
def build(tmp_path):
    def build(changed):
        names = ("README", "tasks", "kriging", "es/README", "es/tasks", "inicio-rapido")
        files = {f"docs/{name}.md": "# Title" for name in names}
        files.update({"docs/reference.md": REFERENCE, "docs/es/reference.md": REFERENCE, "README.md": "# A", **changed})
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")
        pages = html_pages(tmp_path, [*files, "LICENSE", "engine/grid.py", "docs/images/a b.png"])
        return {name: Page(text) for name, text in pages.items()}

    return build


@pytest.mark.parametrize(
    ("source", "page", "target", "address"),
    [
        ("kriging", "en/kriging", "README.md", "index.html"),
        ("kriging", "en/kriging", "../README.md#a", "about.html#a"),
        ("kriging", "en/kriging", "#title", "#title"),
        ("kriging", "en/kriging", "es/tasks.md", "../es/tasks.html"),
        ("kriging", "en/kriging", "inicio-rapido.md", "../es/inicio-rapido.html"),
        ("kriging", "en/kriging", "reference.md#tin", "tools/tin.html"),
        ("kriging", "en/kriging", "reference.md#shared-parameters", "reference.html"),
        ("kriging", "en/kriging", "images/a%20b.png", "../../docs/images/a%20b.png"),
        ("kriging", "en/kriging", "../LICENSE", "../../LICENSE"),
        ("kriging", "en/kriging", "https://example.org/a.md", "https://example.org/a.md"),
        ("kriging", "en/kriging", "../engine/grid.py", None),
        ("kriging", "en/kriging", "../tests/interface.json", None),
        ("kriging", "en/kriging", "javascript:print()", None),
        ("kriging", "es/kriging", "tasks.md", "tasks.html"),
        ("kriging", "es/kriging", "tasks.md#wells", "../en/tasks.html#wells"),
        ("kriging", "es/kriging", "reference.md#tin", "tools/tin.html"),
        ("es/tasks", "es/tasks", "../kriging.md#title", "kriging.html#title"),
        ("es/tasks", "es/tasks", "../tasks.md", "../en/tasks.html"),
        ("es/tasks", "es/tasks", "README.md", "index.html"),
        ("inicio-rapido", "es/inicio-rapido", "es/tasks.md#pozos", "tasks.html#pozos"),
    ],
)
def test_where_a_link_leads(build, source, page, target, address):
    built = build({f"docs/{source}.md": f"# Title\n\n[words]({target})"})[f"manual/{page}.html"]
    assert (built.links[4:], built.text.split()) == ([address] if address else [], ["Title", "words"])


def test_a_tools_page_has_its_own_and_the_shared_parameters_in_order(build):
    pages = build({})
    page, listing = pages["manual/en/tools/tin.html"], pages["manual/en/reference.html"]
    assert (page.title, page.first_cells) == ("Triangles", ["Points INPUT", "Own power POWER", "Map OUTPUT"])
    assert all(text in page.text for text in ("Variogrid > Maps > Triangles", "Joins points.", "In any CRS.required"))
    assert page.links[3] == "../../es/tools/tin.html"
    assert (listing.links[4:], listing.first_cells, "maps" in listing.anchors) == (
        ["tools/tin.html"],
        ["Triangles"],
        True,
    )
