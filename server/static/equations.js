// An equation that scrolls must be within the keyboard's reach. Not every browser sees to that.
const overflows = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
    else target.removeAttribute("tabindex");
  }
});

await document.fonts.ready;
for (const each of document.querySelectorAll(".equation, .read:has(math), p:has(> .whole)")) overflows.observe(each);
