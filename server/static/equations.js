// An equation that scrolls must be within the keyboard's reach. Not every browser sees to that.
const overflows = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
    else target.removeAttribute("tabindex");
  }
});

document.fonts.ready.then(() => document.querySelectorAll(".equation").forEach((each) => overflows.observe(each)));
