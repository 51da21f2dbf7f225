// A layer's balance: volumes times end points beside the measured logs. explain/provenance/balance.py has worked it out.

function balanceTable({ of, title, rock, porosity, lines }, row) {
  const figure = ({ values, decimals }) => (cellAt(values, row) === null ? "" : number(cellAt(values, row) / 10 ** decimals, decimals));
  const shown = lines.filter((line) => cellAt(line.shown, row)).map((line) => ({ ...line, figures: line.cells.map(figure) }));
  const used = (_, at) => shown.some(({ figures }) => figures[at]);
  return shown.length > 0 && html("table", { "data-of": of },
    html("caption", {}, unbroken(format(title, { rock: textAt(rock, row), porosity: figure(porosity) + porosity.unit }))),
    html("thead", {}, html("tr", {}, html("td"),
      data.balance.columns.filter(used).map(([name, unit]) => html("th", { scope: "col" }, name, html("small", {}, unit || "\u00a0"))))),
    html("tbody", {}, shown.map(({ name, label, figures }) =>
      html("tr", { "data-line": name }, html("th", { scope: "row" }, label), figures.filter(used).map((text) => html("td", {}, text))))));
}

function balancePart(row) {
  const { heading, note, tables } = data.balance;
  const shown = present(tables.map((table) => balanceTable(table, row)));
  return shown.length > 0 && html("div", { id: "balance" }, html("h3", {}, heading), shown, html("p", { class: "help" }, note));
}
