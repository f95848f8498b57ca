// What the scripts of practice and of graded work share.

export const form = document.getElementById("answers");

export const boxesIn = (root) => [...root.querySelectorAll("[name^='answer.']:not(:disabled)")];

export const valuesIn = (root) => boxesIn(root).filter((box) => box.type !== "radio" || box.checked).map((box) => [box.name, box.value]);

export function isEdited(box) {
  if (box.type === "radio") return box.checked && !box.defaultChecked;
  if (box.options) return box.selectedIndex !== Math.max(0, [...box.options].findIndex((o) => o.defaultSelected));
  return box.value !== box.defaultValue;
}

export function fill(root, values) {
  for (const box of boxesIn(root).filter((box) => values.has(box.name))) {
    if (box.type === "radio") box.checked = box.value === values.get(box.name);
    else if (box.value !== values.get(box.name)) box.value = values.get(box.name);
  }
}

// A verdict is hidden once the text that earned it has been changed.
export function markEdits(part) {
  for (const each of [part, ...part.querySelectorAll(".cell")]) each.classList.toggle("edited", boxesIn(each).some(isEdited));
}

export function showPieces(html) {
  for (const piece of [...new DOMParser().parseFromString(html, "text/html").body.children]) {
    const shown = document.getElementById(piece.id);
    if (!shown) continue;
    shown.className = piece.className;
    shown.replaceChildren(...piece.childNodes);
  }
}

// A browser may refuse storage, and the page must still work.
export function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}
