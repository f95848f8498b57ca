// Conveniences only: a button that copies, and the browser's own time zone as a new course's.

for (const button of navigator.clipboard ? document.querySelectorAll(".to-copy button") : []) {
  button.hidden = false;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(button.previousElementSibling.textContent);
    button.textContent = "Copied";
  });
}

const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
for (const select of document.querySelectorAll("select[data-local-zone]")) {
  if ([...select.options].some((option) => option.value === zone)) select.value = zone;
}
