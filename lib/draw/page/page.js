"use strict";
// Text from the file reaches the page only as text nodes, never as markup.

const { objects, symbols, flow } = JSON.parse(document.getElementById("data").textContent);
const svg = document.querySelector("#view svg");
const search = document.getElementById("search");
const groups = [...svg.querySelectorAll("g[data-id]")];

const objectsOf = (group) => group.dataset.symbolizes?.split(" ") ?? [];

function indexBy(items, keysOf) {
  const index = new Map();
  for (const item of items) {
    for (const key of keysOf(item)) {
      if (!index.has(key)) index.set(key, []);
      index.get(key).push(item);
    }
  }
  return index;
}

const groupsById = indexBy(groups, (group) => [group.dataset.id]);
const groupsByObject = indexBy(groups, objectsOf);

// Panning and zooming

const whole = (({ x, y, width, height }) => ({ x, y, width, height }))(svg.viewBox.baseVal);
let view = whole;

function setView(box) {
  view = box;
  svg.setAttribute("viewBox", `${box.x} ${box.y} ${box.width} ${box.height}`);
}

const toSheet = (x, y) => new DOMPoint(x, y).matrixTransform(svg.getScreenCTM().inverse());

function zoom(factor, around = { x: view.x + view.width / 2, y: view.y + view.height / 2 }) {
  const width = Math.min(Math.max(view.width / factor, whole.width / 2000), whole.width * 10);
  const scale = width / view.width;
  setView({
    x: around.x - (around.x - view.x) * scale,
    y: around.y - (around.y - view.y) * scale,
    width,
    height: view.height * scale,
  });
}

// Brings a symbol to the middle if it is out of sight.
function reveal(group) {
  const box = group.getBoundingClientRect();
  const frame = svg.getBoundingClientRect();
  if (box.width + box.height === 0) return;
  if (box.left >= frame.left && box.right <= frame.right && box.top >= frame.top && box.bottom <= frame.bottom) return;
  const middle = toSheet(box.x + box.width / 2, box.y + box.height / 2);
  setView({ ...view, x: middle.x - view.width / 2, y: middle.y - view.height / 2 });
}

const pointers = new Map();
let travelled = 0;

svg.addEventListener("pointerdown", (event) => {
  pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
  travelled = 0;
});

window.addEventListener("pointermove", (event) => {
  const before = pointers.get(event.pointerId);
  if (!before) {
    svg.classList.toggle("pointing", Boolean(event.target.closest?.("g[data-id]")));
    return;
  }
  const now = { x: event.clientX, y: event.clientY };
  const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
  const other = [...pointers.values()].find((pointer) => pointer !== before);
  pointers.set(event.pointerId, now);
  travelled += distance(before, now);
  if (other) {
    zoom((distance(now, other) + 1) / (distance(before, other) + 1), toSheet(other.x, other.y));
  } else {
    const [from, to] = [toSheet(before.x, before.y), toSheet(now.x, now.y)];
    setView({ ...view, x: view.x + from.x - to.x, y: view.y + from.y - to.y });
  }
});

for (const type of ["pointerup", "pointercancel"]) {
  window.addEventListener(type, (event) => pointers.delete(event.pointerId));
}

svg.addEventListener("wheel", (event) => {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
  zoom(Math.exp(-pixels / 500), toSheet(event.clientX, event.clientY));
}, { passive: false });

const zoomIn = () => zoom(1.5);
const zoomOut = () => zoom(1 / 1.5);
const fit = () => setView(whole);
const pan = (right, down) => () => setView({ ...view, x: view.x + right * view.width, y: view.y + down * view.height });
const keys = {
  "+": zoomIn, "=": zoomIn, "-": zoomOut, "0": fit, "/": () => search.focus(), Escape: () => select([], []),
  ArrowLeft: pan(-0.1, 0), ArrowRight: pan(0.1, 0), ArrowUp: pan(0, -0.1), ArrowDown: pan(0, 0.1),
};

document.getElementById("zoom-in").addEventListener("click", zoomIn);
document.getElementById("zoom-out").addEventListener("click", zoomOut);
document.getElementById("fit").addEventListener("click", fit);
window.addEventListener("keydown", (event) => {
  if (event.target === search || event.ctrlKey || event.metaKey || event.altKey || !keys[event.key]) return;
  event.preventDefault();
  keys[event.key]();
});

// Flow

// The objects that connections lead to, by the rules of step-tree --downstream and --upstream.
function stream(id, direction) {
  const starts = objects[id].vertices;
  const hasOnlySignals = (vertex) => [...flow[vertex].downstream, ...flow[vertex].upstream].every(([, isSignal]) => isSignal);
  // A Map is also iterated over what is added on the way.
  const reached = new Map(starts.map((vertex) => [vertex, hasOnlySignals(vertex)]));
  for (const [vertex, followsSignals] of reached) {
    for (const [target, isSignal] of flow[vertex][direction]) {
      if (isSignal === followsSignals && !reached.has(target)) reached.set(target, isSignal);
    }
  }
  const own = new Set(starts.map((vertex) => flow[vertex].object));
  return [...new Set([...reached.keys()].map((vertex) => flow[vertex].object))].filter((other) => !own.has(other));
}

// A pipe is drawn with the segment that its valves are parts of.
function markStreams(ids) {
  for (const direction of ["upstream", "downstream"]) {
    const reached = ids.flatMap((id) => stream(id, direction));
    const wholes = (reached.length > 0 ? [...ids, ...reached] : []).map((id) => objects[id]?.whole).filter((id) => !flowing.has(id));
    mark(direction, [...reached, ...wholes].flatMap((id) => groupsByObject.get(id) ?? []));
  }
}

const flowing = new Set(flow.map((vertex) => vertex.object));

// The panel

function make(name, ...children) {
  const element = document.createElement(name);
  element.append(...children);
  return element;
}

const quiet = (text) => Object.assign(make("span", text), { className: "quiet" });
const list = (items) => make("ul", ...items.map((item) => make("li", ...[item].flat())));
const section = (title, items, layOut = list) => (items.length > 0 ? [make("h3", title), layOut(items)] : []);
const titleOf = (id) => objects[id].tag || objects[id].name || `#${id}`;
const subtitleOf = (id) => (objects[id].name === titleOf(id) ? "" : objects[id].name);

function link(text, remark, action) {
  const button = make("button", text);
  button.addEventListener("click", action);
  return [button, " ", quiet(remark)];
}

const objectLink = (id) => link(titleOf(id), subtitleOf(id), () => selectObject(id));
const symbolLink = (group) => link(group.dataset.name || `#${group.dataset.id}`, "", () => selectSymbol(group));

function describeObject(id) {
  const object = objects[id];
  const table = (rows) => make("table", ...rows.map((row) => make("tr", make("td", row.name), make("td", row.value))));
  const relations = [...indexBy(object.relations, (relation) => [relation.role])];
  return [
    make("h2", titleOf(id)),
    make("p", subtitleOf(id)),
    make("p", quiet(`#${id} ${object.type}`)),
    ...section("Classes", object.classes.map((each) => [each.name, quiet(each.inferred ? " (inferred)" : "")])),
    ...section("Properties", object.properties, table),
    ...relations.flatMap(([role, members]) => section(role, members.map((member) => objectLink(member.other)))),
    ...["downstream", "upstream"].flatMap((direction) => {
      const count = stream(id, direction).length;
      return count > 0 ? [Object.assign(make("p", `${count} ${direction}`), { className: `${direction}-key` })] : [];
    }),
  ];
}

function describeSymbol(group) {
  const symbol = symbols[group.dataset.id];
  const name = group.dataset.name || `#${group.dataset.id}`;
  const connected = symbol.connected.flatMap((id) => groupsById.get(id)?.slice(0, 1) ?? []);
  return [
    objectsOf(group).length > 0 ? make("h3", "Symbol") : make("h2", name),
    make("p", symbol.definition ?? name, quiet(` #${group.dataset.id}`)),
    ...section("Symbol for", symbol.classes.map(titleOf)),
    ...section("Joined on the sheet to", connected.map(symbolLink)),
  ];
}

function mark(className, marked) {
  for (const group of svg.querySelectorAll(`.${className}`)) group.classList.remove(className);
  for (const group of marked) group.classList.add(className);
}

function select(selected, description) {
  mark("selected", selected);
  markStreams([...new Set(selected.flatMap(objectsOf))]);
  const hint = make("p", quiet("Click a symbol to see what it stands for."));
  document.getElementById("details").replaceChildren(...(description.length > 0 ? description : [hint]));
  if (selected.length > 0) reveal(selected[0]);
}

function selectObject(id) {
  select(groupsByObject.get(id) ?? [], describeObject(id));
}

function selectSymbol(group) {
  const alike = objectsOf(group).flatMap((id) => groupsByObject.get(id));
  select([group, ...alike], [...objectsOf(group).flatMap(describeObject), ...describeSymbol(group)]);
}

// Clicks

// A stroke or a piece of lettering stands for what the symbol around it, or the whole that it is part of, does.
function meaningfulSymbol(element) {
  const innermost = element?.closest("g[data-id]");
  const seen = new Set();
  for (let group = innermost; group && !seen.has(group); ) {
    if (objectsOf(group).length > 0) return group;
    seen.add(group);
    const wholes = groupsById.get(symbols[group.dataset.id].whole) ?? [];
    const beside = wholes.find((each) => each.parentElement === group.parentElement);
    group = beside ?? (wholes.length === 1 ? wholes[0] : group.parentElement.closest("g[data-id]"));
  }
  return innermost;
}

// Lines are thin and outlines are hollow, so a near miss counts, and then the smallest symbol around the point.
function symbolNear(x, y) {
  for (const [right, down] of [[0, 0], [3, 0], [-3, 0], [0, 3], [0, -3], [6, 0], [-6, 0], [0, 6], [0, -6]]) {
    const symbol = meaningfulSymbol(document.elementFromPoint(x + right, y + down));
    if (symbol) return symbol;
  }
  const around = groups
    .filter((group) => objectsOf(group).length > 0)
    .map((group) => ({ group, box: group.getBoundingClientRect() }))
    .filter(({ box }) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom)
    .sort((a, b) => a.box.width * a.box.height - b.box.width * b.box.height);
  return around[0]?.group;
}

svg.addEventListener("click", (event) => {
  if (travelled > 4) return;
  const symbol = meaningfulSymbol(event.target) ?? symbolNear(event.clientX, event.clientY);
  if (symbol) selectSymbol(symbol);
  else select([], []);
});

// Searching

const entries = [
  ...[...groupsByObject].map(([id, drawn]) => ({
    title: titleOf(id),
    words: [objects[id].name, ...objects[id].classes.map((each) => each.name), ...drawn.map((group) => group.dataset.name)],
    drawn,
    link: () => objectLink(id),
  })),
  ...[...groupsById.values()]
    .filter(([group]) => objectsOf(group).length === 0 && !symbols[group.dataset.id].whole)
    .map((drawn) => ({ title: drawn[0].dataset.name, words: [], drawn, link: () => symbolLink(drawn[0]) })),
];

search.addEventListener("input", () => {
  const mostShown = 50;
  const wanted = search.value.trim().toLowerCase();
  const holds = (text) => text.toLowerCase().includes(wanted);
  const rank = ({ title }) => (title.toLowerCase() === wanted ? 0 : holds(title) ? 1 : 2);
  const found = wanted ? entries.filter((entry) => holds(entry.title) || entry.words.some(holds)) : [];
  found.sort((a, b) => rank(a) - rank(b));
  mark("found", found.flatMap((entry) => entry.drawn));
  const items = found.slice(0, mostShown).map((entry) => entry.link());
  if (found.length > mostShown) items.push(quiet(`and ${found.length - mostShown} more`));
  if (wanted && found.length === 0) items.push(quiet("Nothing found"));
  document.getElementById("results").replaceChildren(...list(items).children);
});

search.addEventListener("keydown", (event) => {
  if (event.key === "Enter") document.querySelector("#results button")?.click();
});

// Layers: those that items are assigned to, and the assemblies laid on a sheet that stand for no object.

const isOverlay = (group) =>
  group.parentElement.matches("[data-sheet]") && objectsOf(group).length === 0 && group.querySelector("g[data-id]");
const layersOf = (group) => group.dataset.layer?.split("\n") ?? [group.dataset.name];
const layered = [...new Set([...svg.querySelectorAll("[data-layer]"), ...groups.filter(isOverlay)])];
const hiddenLayers = new Set();

function layerSwitch(name) {
  const box = Object.assign(make("input"), { type: "checkbox", checked: true });
  box.addEventListener("change", () => {
    if (box.checked) hiddenLayers.delete(name);
    else hiddenLayers.add(name);
    mark("hidden", layered.filter((group) => layersOf(group).every((layer) => hiddenLayers.has(layer))));
  });
  return make("label", box, " ", name);
}

document.getElementById("layers").append(...section("Layers", [...indexBy(layered, layersOf).keys()].map(layerSwitch)));
select([], []);
