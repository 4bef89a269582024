import pytest

from variogrid.engine.common.errors import VariogridError
from variogrid.engine.reports.page import Page


def test_a_report_that_cannot_be_written_says_so(tmp_path):
    with pytest.raises(VariogridError, match=r'Cannot write "a\.html"'):
        Page("Title").save(tmp_path / "gone" / "a.html")
