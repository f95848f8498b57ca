// An equation that scrolls must be within the keyboard's reach. Not every browser sees to that.
const overflows = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
    else target.removeAttribute("tabindex");
  }
});

function watch() {
  for (const each of document.querySelectorAll(".equation, .read:has(math), p:has(> .whole)")) overflows.observe(each);
}

await document.fonts.ready;
watch();
new MutationObserver(watch).observe(document.body, { childList: true, subtree: true });
