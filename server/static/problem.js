// Practice: the live reading, and keeping unsent text through a reload. The page works without either.

import { boxesIn, fill, form, isEdited, markEdits, showPieces, valuesIn, withStorage } from "./boxes.js";

const storageKey = `flexure:${location.pathname}`;
const PAUSE_MS = 150;
const timers = new Map();
const requests = new Map();

function keepEdits() {
  const edits = boxesIn(form).filter(isEdited).map((box) => [box.name, box.value]);
  withStorage((storage) => (edits.length ? storage.setItem(storageKey, JSON.stringify(edits)) : storage.removeItem(storageKey)));
}

function restoreEdits() {
  fill(form, new Map(withStorage((storage) => JSON.parse(storage.getItem(storageKey)))));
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
  const body = new URLSearchParams(valuesIn(part));
  try {
    const response = await fetch(part.dataset.reading, { method: "POST", body, signal: request.signal });
    if (!response.ok) throw new Error(response.statusText);
    showPieces(await response.text());
  } catch {
    if (!request.signal.aborted) part.querySelector(".reading").textContent = "The reading is not available just now.";
  }
}

function follow(part) {
  markEdits(part);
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
