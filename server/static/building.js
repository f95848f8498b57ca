// Opens a problem's preview in place, and keeps ticked problems through a search. The pages work without either.

async function fetched(address, selector) {
  const response = await fetch(address);
  const found = new DOMParser().parseFromString(await response.text(), "text/html").querySelector(selector);
  if (!response.ok || !found) throw new Error(response.statusText);
  return found;
}

async function togglePreview(link) {
  const item = link.closest("li");
  const isOpening = link.ariaExpanded !== "true";
  link.ariaExpanded = String(isOpening);
  const preview = isOpening && (await fetched(link.href, ".preview"));
  item.querySelector(".preview")?.remove();
  if (preview && link.ariaExpanded === "true") item.append(preview);
}

async function redraw(link) {
  const shown = link.closest(".preview");
  const place = [...shown.querySelectorAll("[data-redraw]")].indexOf(link);
  const preview = await fetched(link.href, ".preview");
  preview.querySelector("details").open = shown.querySelector("details").open;
  shown.replaceWith(preview);
  preview.querySelectorAll("[data-redraw]")[place].focus({ preventScroll: true });
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("[data-preview], [data-redraw]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  (link.matches("[data-redraw]") ? redraw : togglePreview)(link).catch(() => location.assign(link.href));
});
for (const link of document.querySelectorAll("[data-preview]")) link.ariaExpanded = "false";

const picker = document.querySelector(".picker");
const search = document.querySelector(".search");

function followTicks() {
  const ticked = [...picker.querySelectorAll("[name=problem]:checked")];
  document.getElementById("ticked").textContent = ticked.length ? ` (${ticked.length})` : "";
  for (const old of search.querySelectorAll("[name=problem]")) old.remove();
  for (const { value } of ticked) {
    search.append(Object.assign(document.createElement("input"), { type: "hidden", name: "problem", value }));
  }
}

if (picker?.querySelector(".adder")) {
  picker.addEventListener("change", followTicks);
  addEventListener("pageshow", followTicks);
  followTicks();
}
