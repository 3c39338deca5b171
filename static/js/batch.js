// A batch has just been made: fetch its file, and not again if the page is reloaded.
document.querySelector("[data-starts]").click();
history.replaceState(null, "", window.location.pathname);
