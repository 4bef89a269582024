"""Every Help button, and the menu, opens its page of the installed manual."""

from pathlib import Path

import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDialogButtonBox

from support.desktop import choose_from_menu, click
from support.manual import read_page
from variogrid.provider.dialogs import open_tool

MANUAL = Path(QgsApplication.qgisSettingsDirPath()) / "python" / "plugins" / "variogrid" / "manual" / "en"
TOOLS = [tool.name() for tool in QgsApplication.processingRegistry().providerById("variogrid").algorithms()]


class Browser(QObject):
    """Is handed the addresses that would have opened the user's browser."""

    def __init__(self):
        super().__init__()
        self.urls = []

    @pyqtSlot(QUrl)
    def open(self, url):
        self.urls.append(QUrl(url))

    def file(self):
        (url,) = self.urls
        assert url.isLocalFile() and not url.hasFragment()
        return Path(url.toLocalFile())


@pytest.fixture
def browser():
    browser, schemes = Browser(), ("file", "http", "https")
    for scheme in schemes:
        QDesktopServices.setUrlHandler(scheme, browser, "open")
    yield browser
    for scheme in schemes:
        QDesktopServices.unsetUrlHandler(scheme)


@pytest.mark.parametrize("tool", TOOLS)
def test_the_help_button_opens_the_page_of_its_tool(browser, tool):
    dialog = open_tool(f"variogrid:{tool}", {})
    assert QTest.qWaitForWindowExposed(dialog.window(), 30_000)
    click(dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help))
    assert browser.file().samefile(MANUAL / "tools" / f"{tool}.html")
    page = read_page(browser.file())
    assert (page.language, page.title) == ("en", dialog.algorithm().displayName())
    assert f"variogrid:{tool}." in page.text


def test_the_menu_opens_the_start_page(browser):
    choose_from_menu("Manual")
    assert browser.file().samefile(MANUAL / "index.html")
    assert "tutorial.html" in read_page(browser.file()).links
