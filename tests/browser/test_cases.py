"""Real books and videos, from signing in to the downloaded file, by keyboard alone."""

import subprocess

import pymarc
import pytest

from benchmarks.keystrokes.cases import all_cases
from benchmarks.keystrokes.counting import catalogue
from benchmarks.keystrokes.keyboard import Keyboard

CASES = ["rebeca-2-simposio", "udg-2-traduccion", "bne-7-usb", "bne-9-laserdisc", "bne-2-feliz-navidad"]

READ_WITH_PERL = """
my $file = MARC::File::USMARC->in($ARGV[0]);
while (my $record = $file->next) { warn $_ for $record->warnings; print scalar($record->fields), "\\n" }
warn $_ for $file->warnings;
"""


class Hasty(Keyboard):
    def type(self, text):
        """All at once, as only the benchmark needs each letter."""
        self.press("typing")
        self.page.keyboard.insert_text(text)


def output_of(*command):
    result = subprocess.run(command, capture_output=True, text=True, check=True)
    assert result.stderr == ""
    return result.stdout


@pytest.mark.long
@pytest.mark.parametrize("case", CASES)
def test_a_case_is_catalogued_by_keyboard(case, page, keys, library, cataloguer, shared, program):
    page.goto("/")
    keys.sign_in("ana", "una clave larga")
    [stored], differences = catalogue(Hasty(page), all_cases()[case], shared / "cases" / "records")
    file = keys.download()

    [record] = pymarc.MARCReader(file.read_bytes())
    assert differences == []
    assert list(map(str, record.fields)) == list(map(str, stored.current.marc_record().fields))
    # With -n, yaz-marcdump prints only its complaints.
    assert output_of(program("yaz-marcdump"), "-n", file) == ""
    assert output_of(program("perl"), "-MMARC::File::USMARC", "-e", READ_WITH_PERL, file) == f"{len(record.fields)}\n"
