// The header: the well, undo and redo, saving, and what is written for others.

const SCALES = [200, 500, 1000, 2000];

function showDialog(title, ...children) {
  const dialog = byId("dialog");
  show(dialog, html("div", { class: "bar" }, html("h2", { id: "dialog-title" }, title), crossButton(w.close, () => dialog.close())), children);
  if (!dialog.open) dialog.showModal();
}

function download(blob, name) {
  const address = URL.createObjectURL(blob);
  html("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** Gives the way that was chosen, or null. Each way keeps the other version in a copy. */
function chooseVersion(conflict, ways) {
  const dialog = byId("dialog");
  const card = (way) => html("div", { class: "card" },
    html("button", { id: way, onclick: () => dialog.close(way) }, w[way]), html("p", { class: "help" }, w[`${way}_help`]));
  dialog.returnValue = "";
  showDialog(w[conflict], html("p", {}, format(w[`${conflict}_help`], { path: state.wellFile })), ways.map(card));
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue || null), { once: true }));
}

async function saving(action, told) {
  const copies = [];
  if (!(await applyText(copies))) return null;
  const answer = await act(action).catch(async (refusal) => {
    if (refusal.kind !== "changed_on_disk") throw refusal;
    const way = await chooseVersion("changed_on_disk", ["save_over", "take_from_disk"]);
    if (!way) return null;
    const { written } = await act(way);
    if (written) copies.push(format(w.copy_kept, { path: written }));
    tell([way === "save_over" ? format(w.saved_to, { path: state.wellFile }) : w.taken, ...copies].join(" "));
    return way === "save_over" ? act(action) : null;
  });
  if (answer) tell([format(told, { path: answer.written }), ...copies].join(" "));
  return answer?.written;
}

const save = () => saving("save", w.saved_to).catch(complain);

function offerExports() {
  forgetTyping("pdf");
  const { top, span } = logSheet.window();
  const stretches = [
    { label: w.whole_well },
    { label: `${w.in_sight}: ${spanText({ top, base: top + span })}`, top: Number(depthText(top)), base: Number(depthText(top + span)) },
    ...state.scopes,
  ];

  async function print({ stretch, scale }) {
    const { top: from, base: to } = scopeOf(stretches[stretch].key) ?? stretches[stretch];
    const answer = await inTurn(() => postOnShown("pdf", { top: from, base: to, scale: Number(scale) || null }));
    download(await answer.blob(), `${state.well}.pdf`);
  }

  async function writeRun() {
    const written = await saving("write_run", w.run_written);
    if (written && byId("run-written")) show(byId("run-written"), format(w.run_written, { path: written }));
  }

  showDialog(w.export,
    html("h3", {}, w.pdf),
    form("pdf", print, w.download_pdf,
      labelled(w.interval, control("pdf.stretch", { words: stretches.map(({ label: text }, at) => [String(at), text]), value: "0" })),
      labelled(w.scale, control("pdf.scale", { words: SCALES.map((scale) => [String(scale), `1:${scale}`]), blank: w.one_page, value: "500" }))),
    html("h3", {}, w.run_folder),
    html("p", {}, format(w.run_folder_help, { path: state.runFolder })),
    form("run", writeRun, w.write_run),
    html("p", { id: "run-written", role: "status" }),
    html("p", { class: "help" }, w.same_run),
    html("code", { id: "command" }, state.command),
    html("h3", {}, w.well_file),
    html("button", { onclick: () => download(new Blob([typedText() ?? state.text]), state.wellFile.split(/[\\/]/).at(-1)) }, w.download_well_file));
}

async function goTo(parameter, value) {
  byId("well-choice").value = state.well;
  if (!(await applyText())) return;
  const query = new URLSearchParams(location.search);
  query.set(parameter, value);
  queue.then(() => location.assign(`?${query}`));
}

function stepHistory(action) {
  forgetTyping("setting ");
  forgetTyping("zone ");
  forgetTyping("curve ");
  return act(action, undefined, w[`${action}ne`]).catch(complain);
}

/** By the key's place, so that it works in a Russian layout too. Text that is being typed keeps its own undo. */
function onShortcut(event) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.slice(3).toLowerCase();
  const action = { z: event.shiftKey ? "redo" : "undo", y: "redo", s: "save" }[letter];
  const { target } = event;
  const isTyping = target.matches("textarea, input:not([type=search])") && typed.has(target.name) && !sent.has(target.name);
  if (!action || (isTyping && action !== "save")) return;
  event.preventDefault();
  if (document.querySelector("#dialog[open] .card")) return;
  if (action !== "save") return stepHistory(action);
  target.dispatchEvent(new Event("blur"));
  save();
}

function drawHeader() {
  document.title = `${state.saved ? "" : "• "}${state.name} · Paletka`;
  show(byId("well-name"), state.name);
  document.querySelector("nav [href='#core']").hidden = !state.hasCore;
  byId("undo").disabled = !state.canUndo;
  byId("redo").disabled = !state.canRedo;
  byId("export").disabled = Boolean(state.failure);
  show(byId("save"), state.saved ? w.saved : w.save);
  filled(byId("save"), { class: state.saved ? "" : "unsaved", title: `${state.wellFile} (Ctrl+S)` }, []);
  const warnings = [
    state.failure && `${state.failure} ${w.mend_it}`,
    state.draftFailure && `${w.no_draft} ${state.draftFailure}`,
    state.otherDrafts > 0 && w.other_drafts,
  ].filter(Boolean);
  byId("failure").hidden = !warnings.length;
  show(byId("failure"), warnings.join(" "));
}

function setUpHeader() {
  const wells = byId("well-choice");
  wells.hidden = data.wells.length < 2;
  show(wells, data.wells.map((name) => html("option", { value: name, selected: name === state.well }, name)));
  wells.addEventListener("change", () => goTo("well", wells.value));
  byId("language").addEventListener("click", ({ target }) => goTo("lang", target.lang));
  for (const action of ["undo", "redo"]) byId(action).addEventListener("click", () => stepHistory(action));
  byId("save").addEventListener("click", save);
  byId("export").addEventListener("click", offerExports);
  byId("fold-side").addEventListener("click", () => {
    byId("fold-side").setAttribute("aria-expanded", !document.body.classList.toggle("folded"));
    drawTab();
  });
  addEventListener("keydown", onShortcut);
  addEventListener("beforeunload", (event) => (typedText() !== undefined || (state.draftFailure && !state.saved)) && event.preventDefault());
}
