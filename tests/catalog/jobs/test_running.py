from datetime import timedelta

import pytest
from django.db import OperationalError
from django.urls import reverse
from django.utils import timezone

from catalog.jobs import running
from catalog.jobs.stored_messages import from_json, to_json
from catalog.models import Job, User
from profiles.messages import Message, Problem

ALL = ["0", "1", "2"]


class Killed(BaseException):
    pass


@pytest.fixture
def begin(db, monkeypatch):
    """Start a job that makes three users, with something that happens inside, or before, its second batch."""

    def begin(inside=(), before=()):
        inside, before = list(inside), list(before)

        def task(run):
            while (number := run.job.done) < 3:
                if number == 1 and before:
                    before.pop()(run.job)
                with run.batch():
                    User.objects.create(username=str(number))
                    run.job.done += 1
                    if number == 1 and inside:
                        raise inside.pop()

        monkeypatch.setattr(running, "import_string", lambda path: task)
        return running.start(task, None, total=3)

    return begin


def made():
    return sorted(User.objects.values_list("username", flat=True))


def expire(job):
    Job.objects.filter(pk=job.pk).update(leased_until=timezone.now() - timedelta(seconds=1))


def test_a_dead_worker_s_job_goes_on_from_its_last_batch_once_the_lease_is_over(begin):
    job = begin(inside=[Killed()])
    with pytest.raises(Killed):
        running.run_next()
    assert (made(), running.run_next()) == (["0"], False)

    expire(job)
    assert running.run_next()
    assert (made(), Job.objects.get().state) == (ALL, "done")


def test_a_slow_worker_that_lost_its_lease_stores_nothing(begin):
    def overtaken(job):
        expire(job)
        assert running.run_next()

    begin(before=[overtaken])
    running.run_next()

    assert (made(), Job.objects.get().state, Job.objects.get().failures) == (ALL, "done", 0)


def test_cancelling_stops_it_at_the_next_batch_and_it_can_be_resumed(begin):
    job = begin(before=[running.cancel])
    running.finish(job)
    assert (made(), job.state, job.percent) == (["0"], "cancelled", 33)

    running.resume(job)
    running.finish(job)
    assert (made(), job.percent) == (ALL, 100)


@pytest.mark.parametrize(
    ("errors", "users", "said"),
    [
        ([OperationalError("locked")] * 2, ALL, None),
        ([OperationalError("disk is full")] * 3, ["0"], "The database cannot be used: disk is full"),
        ([KeyError("x")] * 3, ["0"], "An unexpected error stopped it: KeyError('x')"),
        ([Problem(Message("The file is empty."))], ["0"], "The file is empty."),
    ],
)
def test_a_passing_error_is_tried_again_and_a_lasting_one_is_named(begin, errors, users, said):
    job = begin(inside=errors)
    running.finish(job)

    assert (made(), job.error and str(from_json(job.error))) == (users, said)


def test_a_page_can_follow_it(ana):
    job = Job.objects.create(done=1, total=4)

    assert ana.get(reverse("job", args=[job.pk])).json() == {"active": True, "percent": 25}


def test_a_stored_message_is_translated_when_it_is_read():
    inner = Message("bad %(text)s", text="a\x00b")
    stored = to_json(Message("%(position)s: %(cause)s", position=3, cause=inner))

    assert from_json(stored).render(lambda template: template.replace("bad", "mal")) == "3: mal ab"
