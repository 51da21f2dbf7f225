// Starting up. An address that ends in #layer=12 opens on that layer.

setUpPanel();
setUpSheet();
setUpCharts();
setUpTable();
setUpDrawing();

const entries = [...document.querySelectorAll(".entry")];
for (const entry of entries) entry.addEventListener("click", () => choice.set(Number(entry.dataset.row), "summary"));
choice.listeners.push((row) => {
  for (const entry of entries) entry.setAttribute("aria-current", Number(entry.dataset.row) === row);
});

function followAddress() {
  const row = layers.layer.indexOf(new URLSearchParams(location.hash.slice(1)).get("layer"));
  if (row >= 0) choice.set(row, "address");
  return row >= 0;
}

addEventListener("hashchange", followAddress);
if (!followAddress()) choice.set(Number(entries[0]?.dataset.row ?? 0), "start");
