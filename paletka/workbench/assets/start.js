// Starting up, and drawing each new result: the sheet at once, and then whatever else is in sight.

const LOOK_EVERY_MS = 2000;
let [drawnRevision, sectionsRevision, sectionListeners, isBehind, isLooking] = ["", null, [], false, false];

/** The server's markup, in which its template has escaped every text. The page's policy lets no script in it run. */
const parsed = (markup) => Object.assign(document.createElement("template"), { innerHTML: markup }).content;

function rowNearest(depth) {
  const distance = (row) => Math.max(layers.top[row] - depth, depth - layers.base[row]);
  return range(size).reduce((best, row) => (distance(row) < distance(best) ? row : best));
}

function lookAt({ top, base }) {
  location.hash = "sheet";
  const margin = (base - top) / 8;
  logSheet.show(top - margin, base - top + 2 * margin);
}

/** The page itself does not scroll, so the wheel is free to move the sheet. */
function scrollSheet({ deltaY, deltaMode, ctrlKey, metaKey, shiftKey }) {
  const { top, span } = logSheet.window();
  if (deltaY && !(ctrlKey || metaKey || shiftKey)) logSheet.show(top + (span * deltaY * (deltaMode ? 30 : 1)) / logSheet.height, span);
}

function drawSheet({ data: parts, markup }) {
  const [isFirst, fresh] = [!drawnRevision, parsed(markup)];
  const place = isFirst ? JSON.parse(sessionStorage.getItem("place")) : { depth: middleOf(choice.row) };
  choice.listeners = choice.listeners.filter((listener) => !sectionListeners.includes(listener));
  unpacked.clear();
  Object.assign(data, parts);
  readLayers();
  choice.row = place ? rowNearest(place.depth) : state.firstRow;
  show(byId("rock-patterns"), fresh.querySelector(".definitions"));
  if (isFirst) {
    fresh.querySelector("#sheet-figure").parentNode.classList.add("fills");
    show(byId("sheet-view"), fresh.querySelector("#sheet"));
    logSheet.overlays.push(scopeMarks, levelHandles, topHandles);
    setUpSheet();
    byId("sheet-figure").addEventListener("dblclick", startTopAt);
    byId("sheet-figure").addEventListener("wheel", scrollSheet, { passive: true });
    onKeys(byId("sheet-figure"), { Escape: () => selection.set([]) });
    if (place?.span) logSheet.show(place.top, place.span);
  } else {
    byId("sheet-key").replaceWith(fresh.querySelector("#sheet-key"));
    logSheet.reload();
  }
  [drawnRevision, lastAnswer] = [state.revision, null];
  byId("sheet-figure").dataset.revision = drawnRevision;
}

/** The report's other sections are slow, so they are made only while one of them is in sight. */
async function drawSections() {
  const answer = await inTurn(() => part("sections"));
  if (!answer || !(await explained())) return;
  if (sectionsRevision !== answer.revision) {
    const [view, before] = [byId("sections-view"), choice.listeners.length];
    const scrolled = view.scrollTop;
    Object.assign(data, answer.data);
    show(view, parsed(answer.markup));
    byId("questions")?.remove();
    setUpSections();
    sectionListeners = choice.listeners.slice(before);
    for (const listener of sectionListeners) listener(choice.row, "start");
    [sectionsRevision, view.scrollTop] = [answer.revision, scrolled];
  }
  byId("sections-view").classList.remove("stale");
  byId("sections-view").inert = false;
}

async function followAddress() {
  const links = [...document.querySelectorAll("header nav a")];
  const link = (!state.failure && links.find(({ hash }) => hash === location.hash)) || links[0];
  for (const other of links) other.setAttribute("aria-current", other === link);
  byId("sections-view").hidden = link === links[0];
  byId("sheet-view").inert = link !== links[0];
  if (link === links[0]) return;
  await drawSections().catch(complain);
  (link === links[1] ? byId("sections-view").firstElementChild : byId(link.hash.slice(1)))?.scrollIntoView();
}

function drawState(newSheet) {
  drawHeader();
  drawScopes();
  byId("sheet-view").hidden = Boolean(state.failure);
  isBehind = true;
  if (!newSheet) return;
  drawSheet(newSheet);
  byId("sections-view").inert = true;
  for (const view of [byId("sections-view"), ...Object.values(tabs).map(({ element }) => element)]) view.classList.add("stale");
}

/** The rest waits until the sheet is on screen and no further change is on its way. */
function whenIdle() {
  requestAnimationFrame(() => setTimeout(async () => {
    if (pending || !isBehind) return;
    isBehind = false;
    await showTab(openTab);
    if (state.failure) return;
    if (!byId("sections-view").hidden) await drawSections().catch(complain);
    countQuestionsSoon();
  }));
}

async function lookAtDisk() {
  if (pending || isLooking || document.hidden) return;
  isLooking = true;
  await fetchState().catch(() => {});
  isLooking = false;
  whenIdle();
}

addEventListener("hashchange", followAddress);
addEventListener("focus", lookAtDisk);
setInterval(lookAtDisk, LOOK_EVERY_MS);
addEventListener("pagehide", () => {
  if (drawnRevision) sessionStorage.setItem("place", JSON.stringify({ well: state.well, depth: middleOf(choice.row), ...logSheet.window() }));
});
if (JSON.parse(sessionStorage.getItem("place"))?.well !== state.well) sessionStorage.removeItem("place");
if (!Object.hasOwn(tabs, openTab)) openTab = "layer";

setUpHeader();
setUpSide();
drawHeader();
inTurn(async () => take(await ask("state", { revision: "" })))
  .then(() => state.reread || tell(state.recovered ? w.recovered : !state.failure && w.welcome))
  .then(followAddress, complain);
