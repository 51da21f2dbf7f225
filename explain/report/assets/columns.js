// The report's data, and the unpacking of its columns (see packing.py).

const data = JSON.parse(document.getElementById("data").textContent);
const t = data.phrases;

const [GAP, REPEAT, FIRST_NUMBER] = [0, 1, 2];
const digitOf = new Uint8Array(128);
[...data.alphabet].forEach((sign, digit) => (digitOf[sign.charCodeAt(0)] = digit));
const unpacked = new Map();

function decoded(text) {
  const [cells, base] = [[], data.alphabet.length / 2];
  for (let [at, token, counting] = [0, 0, false]; at < text.length; at++) {
    const digit = digitOf[text.charCodeAt(at)];
    token = token * base + (digit < base ? digit : digit - base);
    if (digit < base) continue;
    const folded = token - FIRST_NUMBER;
    if (counting) for (let copies = token; copies > 0; copies--) cells.push(cells[cells.length - 1]);
    else if (token !== REPEAT) cells.push(token === GAP ? null : folded % 2 ? -(folded + 1) / 2 : folded / 2);
    counting = !counting && token === REPEAT;
    token = 0;
  }
  return cells;
}

/** A column as far as the start of its last run. One that several facts share is given by its place among those. */
function cellsOf(column) {
  const text = typeof column === "number" ? data.reasoning.shared[column] : column;
  if (!unpacked.has(text)) unpacked.set(text, decoded(text));
  return unpacked.get(text);
}

function cellAt(text, row) {
  const cells = cellsOf(text);
  return cells[Math.min(row, cells.length - 1)];
}

function unpack(text, size) {
  const cells = cellsOf(text);
  return range(size).map((row) => cells[Math.min(row, cells.length - 1)]);
}

function unpackNumbers({ values, decimals }, size) {
  return unpack(values, size).map((whole) => (whole === null ? null : whole / 10 ** decimals));
}

function textAt({ texts, column, digits }, row) {
  const [text, numbers] = [texts[cellAt(column, row)], digits?.[row].split(" ")];
  return numbers ? text.replace(/0/g, () => numbers.shift()) : text;
}

const range = (size) => Array.from({ length: size }, (_, at) => at);
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
