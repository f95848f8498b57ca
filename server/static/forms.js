// A double click sends a form once. Answers do not depend on this: the server takes a repeated one only once.
const DOUBLE_CLICK_MS = 1000;
const sent = new WeakMap();

addEventListener("submit", (event) => {
  if (event.defaultPrevented || event.target.method !== "post") return;
  const button = event.submitter ?? event.target;
  if (event.timeStamp - sent.get(button) < DOUBLE_CLICK_MS) event.preventDefault();
  else sent.set(button, event.timeStamp);
});
