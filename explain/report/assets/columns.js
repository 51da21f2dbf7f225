// The report's data, and the unpacking of its columns (see packing.py).

const data = JSON.parse(document.getElementById("data").textContent);
const t = data.phrases;

function unpack(cells, size) {
  const column = new Array(size);
  let row = 0;
  for (const cell of cells) {
    const [value, count] = Array.isArray(cell) ? cell : [cell, 1];
    column.fill(value, row, (row += count));
  }
  return column.fill(column[row - 1], row);
}

/** One row of a packed column, without unpacking the rest. */
function cellAt(cells, row) {
  let value;
  for (const cell of cells) {
    value = Array.isArray(cell) ? cell[0] : cell;
    row -= Array.isArray(cell) ? cell[1] : 1;
    if (row < 0) break;
  }
  return value;
}

function unpackNumbers({ values, decimals }, size) {
  return unpack(values, size).map((whole) => (whole === null ? null : whole / 10 ** decimals));
}

const textAt = ({ texts, column }, row) => texts[cellAt(column, row)];
const range = (size) => Array.from({ length: size }, (_, at) => at);
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
