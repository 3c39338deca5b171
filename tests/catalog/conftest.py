from contextlib import contextmanager
from unittest.mock import Mock, patch

import pytest
from django.db import OperationalError

from catalog.models import User
from catalog.records.storing import store_records
from catalog.wizard.drafts import new_draft
from profiles.store import version_for_template
from tests.catalog.editor.support import Admin
from tests.catalog.support import book, browser_of, example
from tests.catalog.wizard.tab import Tab


@pytest.fixture
def ana(cataloguer):
    """A browser in which the cataloguer has signed in and chosen English."""
    return browser_of(cataloguer)


@pytest.fixture
def colleague(library):
    """Another cataloguer's browser."""
    return browser_of(User.objects.create_user("berta"))


@pytest.fixture
def store(cataloguer):
    """Put an answers document in the catalogue."""
    return lambda document: store_records(version_for_template(document.template), document, cataloguer)[0]


@pytest.fixture
def record(store):
    return store(example("udg-2-traduccion"))


@pytest.fixture
def open_draft(ana, cataloguer):
    def open_draft(template, answers):
        return Tab(ana, new_draft(cataloguer, version_for_template(template), template, answers).get_absolute_url())

    return open_draft


@pytest.fixture
def tab(open_draft):
    """The first step of an empty draft."""
    return open_draft("rebeca-book", {})


@pytest.fixture
def filled(open_draft):
    """Open the first step of a draft that could be finished as it is."""
    return lambda *args, **answers: open_draft("rebeca-book", book(*args, **answers).answers)


@pytest.fixture
def broken_index():
    """Within this, a change must fail at its last write: that of the search index."""

    @contextmanager
    def broken():
        failure = Mock(side_effect=OperationalError("database or disk is full"))
        with patch.multiple("catalog.search.index", put=failure, remove=failure), pytest.raises(OperationalError):
            yield

    return broken


@pytest.fixture
def admin(library):
    return Admin()


@pytest.fixture
def trainee(library):
    return browser_of(User.objects.create_user("pablo", role="trainee"))


@pytest.fixture
def reviewer(library):
    return browser_of(User.objects.create_user("rosa", role="reviewer"))
