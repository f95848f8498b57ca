// Follows a job's progress, and shows its page afresh once it is over. A dropped connection only delays that.
const shown = document.querySelector("#progress");

async function follow() {
  const text = await fetch(shown.dataset.address)
    .then((response) => (response.status < 429 ? response.text() : null))
    .catch(() => null);
  if (text !== null) {
    const latest = new DOMParser().parseFromString(text, "text/html").querySelector("#progress");
    if (!latest) return location.replace(shown.dataset.address);
    shown.replaceChildren(...latest.children);
  }
  setTimeout(follow, 1000);
}

setTimeout(follow, 700);
