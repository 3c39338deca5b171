import io
import string
import unicodedata

from hypothesis import strategies as st
from pymarc import Field, Indicators, Record, Subfield

from catalog.serializers.formats import FORMATS, read_file, read_records, write_records
from catalog.serializers.marcjson import to_dict
from profiles.marc21.mnemonic import field_to_line
from profiles.messages import Problem

LEADER = "00000nam a2200000 i 4500"


def field(tag, indicators="  ", **subfields):
    return Field(tag, Indicators(*indicators), [Subfield(*pair) for pair in subfields.items()])


def record(*fields):
    return Record(leader=LEADER, fields=list(fields))


def titled(*titles):
    return [record(Field("001", data="1"), field("245", "10", a=title)) for title in titles]


def write(records, name):
    def fail(position, record, problem):
        raise problem

    return b"".join(write_records(records, FORMATS[name], fail))


def read(data):
    return list(read_records(io.BytesIO(data)))


def readings(data, **options):
    return list(read_file(io.BytesIO(data), **options))


def repairs(reading):
    return [str(repair) for repair in reading.repairs]


def shown(found):
    """A record's fields, as mrk lines without their first sign."""
    return [field_to_line(field)[1:] for field in found.fields]


def contents(records):
    return [to_dict(record)["fields"] for record in records]


def titles(items):
    """Each record's title, or the message that took its place."""
    return [str(item) if isinstance(item, Problem) else item["245"]["a"] for item in items]


_markup = st.sampled_from(
    [
        *"$\\{}<>&\"' \u2028\x85",
        "{dollar}",
        "{acute}",
        "=LDR  ",
        "</record>",
        "<!--",
        '{"leader":',
        "]]>",
        "&#x0041;",
        "Ã±",
    ]
)
_characters = st.characters(min_codepoint=0x20, exclude_categories=["Cs"], exclude_characters="\x7f\ufffe\uffff")
_scripts = st.sampled_from("ñé¿ŁơệΩάЖёйשּׁپآ一한²₂©°«\u0301\u0323\u0361\ufe20\u200d\x98")
_texts = st.lists(_markup | _scripts | _characters, min_size=1).map("".join).filter(str.strip)
_indicators = st.sampled_from(" 0123456789")
_control_fields = st.builds(
    Field,
    st.sampled_from(["001", "007", "008"]),
    data=st.text(string.ascii_letters + " |\\${}<&", min_size=1),
)
_data_fields = st.builds(
    Field,
    st.integers(10, 999).map("{:03}".format) | st.just("CAT"),
    st.builds(Indicators, _indicators, _indicators),
    st.lists(
        st.builds(
            Subfield,
            st.sampled_from(string.ascii_lowercase + string.digits + '.<"{\\'),
            _texts.map(lambda text: unicodedata.normalize("NFC", text)),
        ),
        min_size=1,
        max_size=4,
    ),
)
records = st.builds(
    lambda control, data: record(*control, *data),
    st.lists(_control_fields, max_size=2),
    st.lists(_data_fields, min_size=1, max_size=4),
)


def with_title(raw, coding):
    """ISO 2709 with these very bytes for a title, and `coding` in Leader/09."""
    data = write(titled("_" * len(raw)), "mrc").replace(b"_" * len(raw), raw)
    return data[:9] + coding + data[10:]
