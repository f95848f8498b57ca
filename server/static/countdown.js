// The time left, by the server's clock. It asks again now and then, so that an extension reaches an open tab.

const SECOND = 1000, MINUTE = 60 * SECOND, HOUR = 60 * MINUTE;
const words = document.getElementById("deadline");
const countdown = document.querySelector(".countdown");
let told = JSON.parse(words.dataset.told);
const wasOpen = told.open;
let ahead = told.now - Date.now();
let heardAt = performance.now();

export const serverNow = () => Date.now() + ahead;
export const timeLeft = () => (told.until === null ? Infinity : told.until - serverNow());

export function hear(news) {
  // Nothing can have been typed on a page that was closed when it loaded.
  if (news.open && !wasOpen) location.reload();
  [told, ahead, heardAt] = [news, news.now - Date.now(), performance.now()];
  words.textContent = told.words;
  for (const field of document.querySelectorAll("[name='csrf_token']")) field.value = told.csrf;
  show();
}

export async function ask() {
  heardAt = performance.now();
  const options = { redirect: "manual", cache: "no-store", signal: AbortSignal.timeout(10 * SECOND) };
  const news = await fetch(words.dataset.url, options).then((response) => response.json()).catch(() => null);
  if (news) hear(news);
}

function show() {
  if (!countdown) return;
  const left = Math.max(0, timeLeft());
  const seconds = Math.floor(left / SECOND);
  const [hours, ...rest] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const digits = [...(hours ? [hours] : []), ...rest.map((each) => String(each).padStart(2, "0"))].join(":");
  const isNear = left < ("exam" in words.dataset ? 24 * HOUR : HOUR);
  countdown.textContent = !told.open ? "Closed" : isNear ? `${digits} left` : "";
  document.getElementById("has-closed")?.toggleAttribute("hidden", told.open);
  countdown.classList.toggle("urgent", !told.open || left < 5 * MINUTE);
}

// A class shares one deadline, so each tab waits a different time.
const spread = 1 + Math.random() / 2;
function patience() {
  const left = timeLeft();
  if (told.open && left <= 0) return 2 * SECOND;
  return Math.abs(left) < 10 * MINUTE ? 15 * SECOND : Math.abs(left) < 3 * HOUR ? 30 * SECOND : 120 * SECOND;
}

setInterval(() => {
  show();
  if (!document.hidden && performance.now() - heardAt > patience() * spread) ask();
}, SECOND / 2);
document.addEventListener("visibilitychange", () => document.hidden || ask());
addEventListener("online", ask);
show();
