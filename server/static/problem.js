// The live reading, and keeping unsent text through a reload. The page works without either.

const form = document.getElementById("answers");
const storageKey = `flexure:${location.pathname}`;
const PAUSE_MS = 150;
const timers = new Map();
const requests = new Map();

const boxesIn = (root) => [...root.querySelectorAll("[name^='answer.']:not(:disabled)")];

function isEdited(box) {
  if (box.type === "radio") return box.checked && !box.defaultChecked;
  if (box.options) return box.selectedIndex !== Math.max(0, [...box.options].findIndex((o) => o.defaultSelected));
  return box.value !== box.defaultValue;
}

// A browser may refuse storage, and the page must still work.
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

function keepEdits() {
  const edits = boxesIn(form).filter(isEdited).map((box) => [box.name, box.value]);
  withStorage((storage) => (edits.length ? storage.setItem(storageKey, JSON.stringify(edits)) : storage.removeItem(storageKey)));
}

function restoreEdits() {
  const edits = new Map(withStorage((storage) => JSON.parse(storage.getItem(storageKey))));
  for (const box of boxesIn(form).filter((box) => edits.has(box.name))) {
    if (box.type === "radio") box.checked = box.value === edits.get(box.name);
    else box.value = edits.get(box.name);
  }
  // A page that reports a failure shows text that the server does not hold, so the copy here must stay.
  if (!document.querySelector(".notice")) keepEdits();
  for (const part of form.querySelectorAll(".part")) {
    if (boxesIn(part).some(isEdited)) follow(part);
  }
}

async function showReading(part) {
  requests.get(part)?.abort();
  const request = new AbortController();
  requests.set(part, request);
  const body = new URLSearchParams(boxesIn(part).map((box) => [box.name, box.value]));
  try {
    const response = await fetch(part.dataset.reading, { method: "POST", body, signal: request.signal });
    if (!response.ok) throw new Error(response.statusText);
    const pieces = new DOMParser().parseFromString(await response.text(), "text/html");
    for (const piece of [...pieces.body.children]) {
      const shown = document.getElementById(piece.id);
      shown.className = piece.className;
      shown.replaceChildren(...piece.childNodes);
    }
  } catch {
    if (!request.signal.aborted) part.querySelector(".reading").textContent = "The reading is not available just now.";
  }
}

function follow(part) {
  part.classList.toggle("edited", boxesIn(part).some(isEdited));
  for (const cell of part.querySelectorAll(".cell")) cell.classList.toggle("edited", boxesIn(cell).some(isEdited));
  if (!part.dataset.reading) return;
  clearTimeout(timers.get(part));
  timers.set(part, setTimeout(showReading, PAUSE_MS, part));
}

form.addEventListener("input", (event) => {
  keepEdits();
  follow(event.target.closest(".part"));
});
restoreEdits();
for (const time of document.querySelectorAll("time")) {
  time.textContent = new Date(time.dateTime).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
}
