// Hands a deep link back without a click, and offers the browser's time zone. The pages work without either.

document.getElementById("hand-back")?.submit();

const zones = document.getElementById("time_zone");
const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
if (zones?.value === "UTC" && [...zones.options].some((option) => option.value === own)) zones.value = own;
