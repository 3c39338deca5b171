"""Long work in the background, which can be cancelled and survives any restart.

A task is a module's function of one `Run`. It may be called again at any time, in any process, so it keeps its
place in `run.job.memo`. It does its slow reading outside `run.batch()` and its writing inside, where the writes
and the job's `memo`, `done` and `total` are committed together or not at all:

    def count_titles(run: Run) -> None:
        job = run.job
        while records := list(Record.objects.filter(pk__gt=job.memo.get("after", 0)).order_by("pk")[:200]):
            found = examine(records, job.params["word"])
            with run.batch():
                save(found)
                job.memo["after"] = records[-1].pk
                job.done += len(records)

    job = running.start(count_titles, user, total=Record.objects.count(), word="mar")

`ficha serve` runs what is started; `running.finish(job)` runs it here and now, for small jobs, commands and tests.
A batch should take well under a second, since on SQLite nobody else can save meanwhile. A task that raises `Problem`
fails with that message. `{% include "jobs/progress.html" %}` shows `job`, and reloads the page when it ends.
`stored_messages` keeps a `Message` as JSON, to be translated when it is shown.
"""
