// Saves graded answers as they are typed. What the server has not yet taken is kept in the browser, and sent again.
// Each edit is stamped by the server's clock, so that the server can tell which of two texts is the newer.

import { fill, form, markEdits, showPieces, valuesIn, withStorage } from "./boxes.js";
import { ask, hear, serverNow, timeLeft } from "./countdown.js";

const PAUSE_MS = 500, LONGEST_WAIT_MS = 2500, LAST_MOMENTS_MS = 10000, TIMEOUT_MS = 15000, RETRY_MS = [1000, 2000, 4000, 8000];
const FAILURES = {
  401: "Not saved: you are signed out. ",
  404: "Not saved: this problem is not open to the account that is signed in.",
  409: "Not saved: this question has closed. What was saved before then counts.",
  413: "Not saved: that text is too long.",
};
const status = document.getElementById("saving");
const parts = [...form.querySelectorAll(".part")];
const unsaved = new Set();
let timer, waitingSince = null, isSending = false, failures = 0;

const seenOf = (part) => part.querySelector("[name^='seen.']");
const nameOf = (part) => seenOf(part).name.slice("seen.".length);
const stampOf = (part) => parseInt(seenOf(part).value);
const keyOf = (part) => `flexure:${location.pathname}:${nameOf(part)}`;
const copyOf = (part) => withStorage((storage) => JSON.parse(storage.getItem(keyOf(part))));

function dropCopy(part, savedStamp) {
  if (copyOf(part)?.stamp <= savedStamp) withStorage((storage) => storage.removeItem(keyOf(part)));
}

function say(text, hasFailed = false) {
  if (status.textContent !== text) status.textContent = text;
  status.classList.toggle("failed", hasFailed);
}

function edited(part, stamp) {
  seenOf(part).value = stamp;
  withStorage((storage) => storage.setItem(keyOf(part), JSON.stringify({ stamp, values: valuesIn(part) })));
  unsaved.add(part);
  markEdits(part);
  if (!failures) say("Saving…");
  waitingSince ??= performance.now();
  const latest = waitingSince + LONGEST_WAIT_MS - performance.now();
  saveIn(timeLeft() < LAST_MOMENTS_MS && !failures ? 0 : Math.min(PAUSE_MS, latest));
}

function saveIn(delay) {
  clearTimeout(timer);
  timer = setTimeout(save, delay);
}

function send() {
  const fields = [...unsaved].flatMap((part) => [...valuesIn(part), [seenOf(part).name, stampOf(part)]]);
  const body = new URLSearchParams([...fields, ["csrf_token", form.elements.csrf_token.value]]);
  return fetch(status.dataset.url, { method: "POST", body, keepalive: true, signal: AbortSignal.timeout(TIMEOUT_MS) });
}

async function save() {
  if (isSending || !unsaved.size) return;
  const sent = new Map([...unsaved].map((part) => [part, stampOf(part)]));
  [isSending, waitingSince] = [true, null];
  const response = await send().catch(() => null);
  const stored = response?.ok && (await response.json().catch(() => null));
  if (response?.status === 403) await ask();
  isSending = false;
  if (stored) saved(sent, stored);
  else failed(response?.status);
}

function saved(sent, stored) {
  failures = 0;
  hear(stored.deadline);
  showPieces(stored.pieces);
  for (const [part, stamp] of sent) {
    if (stamp === stampOf(part)) unsaved.delete(part);
    dropCopy(part, stamp);
  }
  const replaced = parts.filter((part) => !unsaved.has(part) && takeNewer(part, stored.parts[nameOf(part)]));
  const unread = parts.filter((part) => part.querySelector(".refused")).map((part) => part.querySelector(".letter").textContent);
  const outcome = unread.length ? `Saved, but ${unread.join(", ")} cannot be read` : "Saved";
  say(unsaved.size ? "Saving…" : replaced.length ? "Saved, with newer text from another tab or device." : outcome);
  if (unsaved.size) saveIn(timeLeft() < LAST_MOMENTS_MS ? 0 : PAUSE_MS);
}

function takeNewer(part, { stamp, boxes }) {
  if (stamp <= stampOf(part)) return false;
  const before = String(valuesIn(part));
  seenOf(part).value = stamp;
  fill(part, new Map(Object.entries(boxes)));
  markEdits(part);
  return String(valuesIn(part)) !== before;
}

function failed(code) {
  for (const part of unsaved) for (const line of part.querySelectorAll(".reading, .fallback")) line.textContent = "";
  const text = FAILURES[code] ?? "Not saved yet. Your text is kept in this browser, and sending is tried again.";
  if (!status.textContent.startsWith(text)) {
    say(text, true);
    const link = { href: status.dataset.signIn, target: "_blank", textContent: "Sign in (opens a new tab)" };
    if (code === 401) status.append(Object.assign(document.createElement("a"), link));
  }
  saveIn(RETRY_MS[Math.min(failures++, RETRY_MS.length - 1)] * (1 + Math.random() / 2));
}

function showNotTaken(part, values) {
  const box = document.getElementById("not-taken");
  const text = values.map(([, value]) => value).filter(Boolean).join(" ");
  if (!text || box.querySelector(`[data-part="${CSS.escape(nameOf(part))}"]`)) return;
  const item = document.createElement("li");
  item.append(`${part.querySelector(".letter").textContent} `, Object.assign(document.createElement("kbd"), { textContent: text }));
  box.querySelector("ul").append(item);
  box.hidden = false;
}

function isShown([name, value]) {
  return (document.getElementById(name) ?? form.querySelector(`[name="${CSS.escape(name)}"]:checked`))?.value === value;
}

function restore(part) {
  const copy = copyOf(part), isLocked = "locked" in seenOf(part).dataset;
  if (copy?.stamp > stampOf(part) && !(isLocked && copy.values.every(isShown))) {
    if (isLocked) return showNotTaken(part, copy.values);
    fill(part, new Map(copy.values));
    edited(part, copy.stamp);
  } else if ("unsaved" in seenOf(part).dataset) {
    if (!isLocked) edited(part, stampOf(part));
  } else {
    dropCopy(part, stampOf(part));
  }
}

form.addEventListener("input", (event) => {
  const part = event.target.closest(".part");
  edited(part, Math.max(Math.round(serverNow()), stampOf(part) + 1));
});
document.addEventListener("visibilitychange", save);
addEventListener("online", save);
addEventListener("pagehide", () => unsaved.size && send().catch(() => null));
parts.forEach(restore);
