// Progress bars follow their jobs, and the page is loaded again when one ends.

const EVERY_MS = 700;

async function follow(bar) {
  try {
    const reply = await fetch(bar.dataset.job);
    // A redirect means that the session has ended: the page will ask for a new one.
    const job = reply.redirected || reply.status === 404 ? { active: false } : await reply.json();
    if (!job.active) return location.replace(bar.dataset.then || location.pathname + location.search);
    bar.querySelector("progress").value = job.percent;
    bar.querySelector("[data-percent]").textContent = job.percent;
  } catch {
    // The server is restarting, and the job will go on when it is back.
  }
  setTimeout(follow, EVERY_MS, bar);
}

for (const bar of document.querySelectorAll("[data-job]")) setTimeout(follow, EVERY_MS, bar);
