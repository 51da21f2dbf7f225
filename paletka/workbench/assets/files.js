// Which column serves as each curve, and the well file as text.

function curveRow({ name, label: text, used, stated }, offered) {
  const key = `curve ${name}`;
  const put = (told, choiceOf) => edit(`${text}: ${told}`, () => {
    const kept = Object.entries({ ...stated, ...choiceOf }).filter(([, value]) => value);
    return [[["curves", name], kept.length ? Object.fromEntries(kept) : null]];
  });

  function choose(value) {
    if (value === "none") return put(w.left_out, { use: "no", mnemonic: null, file: null });
    const { mnemonic, file, text: told = w.automatic } = offered[value] ?? {};
    return put(told, { use: null, mnemonic, file, unit: null });
  }

  const chosen = offered.findIndex(({ mnemonic, file }) => mnemonic.toLowerCase() === stated.mnemonic?.toLowerCase() && (!stated.file || !file || file === stated.file));
  const words = [...offered.map((column, at) => [String(at), column.text]), ["none", w.left_out]];
  const value = /^(no|false|off)$/i.test(stated.use) ? "none" : chosen < 0 ? "" : String(chosen);
  const box = (field, hint, unit = "") =>
    control(`${key} ${field}`, {
      value: localised(stated[field] ?? ""), placeholder: hint, "aria-label": `${text}: ${w[field]}`,
      commit: (entered) => put(`${w[field].toLowerCase()} ${entered ? `${entered} ${unit}`.trim() : w.cleared}`, { [field]: pointed(entered) }),
    });
  return [
    html("tr", { class: Object.keys(stated).length > 0 && "stated" },
      html("th", { scope: "row", title: name }, text),
      html("td", {}, control(key, { value, words, blank: used && !value ? used.mnemonic : w.automatic, commit: choose, "aria-label": text, title: used?.file })),
      html("td", {}, box("unit", used?.unit)),
      html("td", {}, box("shift", "0", state.unit))),
    html("tr", {}, html("td", { colspan: 4 }, [key, `${key} unit`, `${key} shift`].map(faultLine))),
  ];
}

function curveTable(curves, offered) {
  return html("table", { class: "curves" },
    html("thead", {}, html("tr", {}, [w.curve, w.column, w.unit, `${w.shift}, ${state.unit}`].map((text) => html("th", {}, text)))),
    html("tbody", {}, curves.map((curve) => curveRow(curve, offered))));
}

function tableChoice({ key, path, stated }, files) {
  const words = [...new Set([stated, ...files])].filter(Boolean).map((file) => [file, file.split("/").at(-1)]);
  const commit = (file) => edit(`${w[`file_${key}`]}: ${file || w.cleared}`, () => [file ? [path, file] : [path.slice(0, 1), null]]);
  return words.length > 0 && html("div", { class: "row" },
    labelled(w[`file_${key}`], control(`file ${key}`, { value: stated, words, blank: "—", commit })), faultLine(`file ${key}`));
}

/** The text that its box held before the typing began. */
let typedOver = null;

const typedText = () => (typed.get("well-text") === typedOver ? undefined : typed.get("well-text"));

/** Tells whether the well file now has what was typed, if anything was. A line about a copy that was kept joins `copies`. */
async function applyText(copies = []) {
  const text = typedText();
  if (text === undefined) return true;
  let way = "text";
  const isDone = await attempt("well-text", async () => {
    await act("text", () => ({ text, typed_over: typedOver }), w.well_file).catch(async (refusal) => {
      if (refusal.kind !== "typed_over") throw refusal;
      way = await chooseVersion("typed_over", ["take_typed", "drop_typed"]);
      if (!way) return;
      const { written } = await act(way, () => ({ text }), w.well_file);
      copies.push(format(w.copy_kept, { path: written }));
      tell(copies.at(-1));
    });
    if (!way) return;
    typedOver = text;
    if (way !== "drop_typed") return;
    typed.delete("well-text");
    drawTab();
  }, "message");
  return isDone && ["text", "take_typed"].includes(way);
}

function wellFileText() {
  if (typedText() === undefined) {
    typed.delete("well-text");
    typedOver = state.text;
  }
  const area = control("well-text", { value: state.text, lines: clamp(state.text.split("\n").length + 2, 8, 24), wrap: "off", placeholder: w.empty_file, "aria-label": w.well_file });
  area.addEventListener("keydown", (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && applyText());
  return [
    html("p", { class: "help path" }, state.wellFile),
    area,
    faultLine("well-text"),
    html("button", { name: "apply-text", onclick: () => applyText(), title: "Ctrl+Enter" }, w.apply),
  ];
}

tabs.files = {
  async draw(element) {
    const answer = state.failure ? { curves: [], tables: [] } : await part("files");
    if (!answer) return;
    const inUse = ({ used, stated }) => used || Object.keys(stated).length > 0;
    const tables = present(answer.tables.map((table) => tableChoice(table, answer.files)));
    redraw(element,
      answer.curves.length > 0 && fold("curves", w.curves, true,
        curveTable(answer.curves.filter(inUse), answer.columns),
        fold("more curves", html("i", {}, w.more_curves), false, curveTable(answer.curves.filter((curve) => !inUse(curve)), answer.columns))),
      !state.failure && fold("tables", w.tables, true, tables, html("p", { class: "help" }, w.tables_help)),
      fold("text", w.well_file, true, wellFileText()));
  },
};
