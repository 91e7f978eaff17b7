// Building elements and formatting numbers. Data only ever becomes text nodes and attribute values, never markup.
// The scripts are joined into one module in the order that Page lists them, and share its scope.

const byId = (id) => document.getElementById(id);

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value != null) element.setAttribute(name, value);
  }
  element.append(...children.flat());
  return element;
}

const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS(byId("graph").namespaceURI, tag), attributes, children);

const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
const count = (value) => value.toLocaleString("en-US");
const compact = (value) => value.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 3 });
const fixed = (value, decimals) => value.toFixed(decimals).replace("-", "−");
const counted = (value, one, many = `${one}s`) => `${count(value)} ${value === 1 ? one : many}`;
const aside = (...children) => html("span", { class: "muted" }, ...children);

function groupSymbol(point) {
  const symbol = point.group.symbol;
  return html("span", {}, html("i", {}, symbol[0]), html("sub", {}, symbol.slice(1).replace("inf", "∞")));
}

function fillFacts(list, facts) {
  list.replaceChildren(
    ...facts.map(([name, ...value]) => html("div", {}, html("dt", {}, name), html("dd", {}, ...value))),
  );
}

/** Calls back now that the element has a size, and whenever that changes. */
function whenResized(element, callback) {
  new ResizeObserver(() => requestAnimationFrame(callback)).observe(element);
  callback();
}

function saveFile(blob, name) {
  const href = URL.createObjectURL(blob);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** Runs the action that a key has in the map, unless the key is part of a browser shortcut. */
function bindKeys(element, actions) {
  element.addEventListener("keydown", (event) => {
    if (!actions[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    actions[event.key]();
  });
}
