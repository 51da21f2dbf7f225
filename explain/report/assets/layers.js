// The layers' verdicts, and which layer is chosen.

let size, columns, layers, flags;

function readLayers() {
  ({ size, columns } = data.layers);
  layers = Object.fromEntries(
    Object.entries(columns).map(([name, column]) => [
      name,
      column.texts ? range(size).map((row) => textAt(column, row)) : unpackNumbers(column, size),
    ]),
  );
  flags = Object.fromEntries(Object.entries(data.layers.flags).map(([flag, rows]) => [flag, unpack(rows, size)]));
}

/** A verdict's cell in the reader's language; empty where there is none. */
function cellText(name, row) {
  const value = layers[name]?.[row] ?? "";
  if (value === "") return "";
  if (name === "lithology" && layers.overrule_rock_name?.[row]) return layers.overrule_rock_name[row];
  const { words } = columns[name];
  if (name === "probability" && value === 1) return `>${number(0.99, 2)}`;
  // Beside an ambiguous verdict a bare figure would be taken for certainty. The panel gives it in a sentence.
  if (name === "confidence" && layers.status[row] === "ambiguous") return "";
  if (words) return value.split(";").map((word) => words[word] ?? word).join("; ");
  return typeof value === "number" ? figured(value, columns[name]) : value;
}

const depthsOf = (row) => `${cellText("top", row)}–${cellText("base", row)} ${data.layers.unit}`;
const titleOf = (row) => `${t.layer} ${layers.layer[row]}, ${depthsOf(row)}` + (cellText("zone_name", row) && ` · ${layers.zone_name[row]}`);
const statusOf = (row) => data.statuses[layers.status[row]] ?? data.statuses.no_data;
const statusSign = (row) =>
  html("span", { class: "sign", "aria-hidden": "true", style: `color: ${statusOf(row).colour}` }, statusOf(row).sign);
const rockFill = (word) => `url(#rock-${word})`;
const rockSwatch = (row) =>
  svg("svg", { class: "swatch", "aria-hidden": "true" },
    svg("rect", { width: "100%", height: "100%", fill: rockFill(layers.lithology[row]) }));

const choice = {
  row: 0,
  listeners: [],

  /** `from` names the view in which it was made, so that this view can stay still. */
  set(row, from) {
    if (row === undefined) return;
    this.row = row;
    for (const listener of this.listeners) listener(row, from);
  },

  /** Keys that move the choice along these rows. */
  keys(rowsOf, from) {
    const by = (step) => () => {
      const rows = rowsOf();
      const at = rows.indexOf(this.row);
      this.set(rows[at < 0 && Number.isFinite(step) ? 0 : clamp(at + step, 0, rows.length - 1)], from);
    };
    return {
      ArrowUp: by(-1), ArrowDown: by(1), PageUp: by(-10), PageDown: by(10), Home: by(-Infinity), End: by(Infinity),
      Enter: () => byId("panel").focus(),
    };
  },
};
