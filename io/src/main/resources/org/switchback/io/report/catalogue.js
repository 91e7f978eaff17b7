// The embedded catalogue, and which of its points is selected.

const data = JSON.parse(byId("data").textContent);
const atoms = data.species.length;
const size = 3 * atoms;

function decode(base64, Type) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Type(bytes.buffer);
}

function pointsOf(kind, columns) {
  return columns.id.map((id, row) => ({
    kind,
    id,
    row,
    energy: columns.energy[row],
    group: data.groups[columns.group[row]],
    hits: columns.hits[row],
  }));
}

// Both lists rise in energy, and so does each minimum's list of saddles.
const minima = pointsOf("minimum", data.minima);
const saddles = pointsOf("saddle", data.saddles);
const isPartial = minima.length < data.run.minima || saddles.length < data.run.saddles;
const pointById = {
  minimum: new Map(minima.map((point) => [point.id, point])),
  saddle: new Map(saddles.map((point) => [point.id, point])),
};
for (const minimum of minima) {
  minimum.saddles = [];
  minimum.motif = data.motifs[data.minima.motif[minimum.row]];
  for (const name of ["q4", "q6", "prominence"]) minimum[name] = data.minima[name][minimum.row];
}
for (const saddle of saddles) {
  saddle.a = pointById.minimum.get(data.saddles.a[saddle.row]);
  saddle.b = pointById.minimum.get(data.saddles.b[saddle.row]);
  saddle.eigenvalue = data.saddles.eigenvalue[saddle.row];
  saddle.a.saddles.push(saddle);
  if (saddle.b !== saddle.a) saddle.b.saddles.push(saddle);
}

const hasGraph = saddles.some((saddle) => saddle.a !== saddle.b);

const packed = {
  minimum: decode(data.minima.coordinates, Float32Array),
  saddle: decode(data.saddles.coordinates, Float32Array),
  modes: decode(data.saddles.modes, Int8Array),
};
const unpack = (array, row) => Float64Array.from(array.subarray(row * size, (row + 1) * size));
const coordinatesOf = (point) => unpack(packed[point.kind], point.row);

/** A saddle's unstable mode, scaled so that its largest component is 1. */
const modeOf = (saddle) => unpack(packed.modes, saddle.row).map((value) => value / 127);

const nameOf = (point) => `${point.kind === "saddle" ? "Saddle" : "Minimum"} ${point.id}`;
/** Minima and saddles each count from 1, so a bare number would not say which is meant. */
const tagOf = (point) => `${point.kind === "saddle" ? "TS" : "M"}${point.id}`;
const otherEnd = (saddle, minimum) => (saddle.a === minimum ? saddle.b : saddle.a);

const selection = {
  point: null,
  listeners: [],
  /** With `reveal`, brings the viewer into sight: on a narrow screen it is not beside what was tapped. */
  set(point, { reveal = false } = {}) {
    this.point = point;
    if (reveal) revealViewer();
    for (const listener of this.listeners) listener(point);
  },
};

function linkTo(point, text = tagOf(point)) {
  const onclick = (event) => {
    event.stopPropagation();
    selection.set(point, { reveal: true });
  };
  return html("button", { class: `link ${point.kind}`, "aria-label": nameOf(point), onclick }, text);
}

function xyzOf(point) {
  const coordinates = coordinatesOf(point);
  const ends = () => [`minimum_a=${point.a.id}`, point.fragments ? "fragments=T" : `minimum_b=${point.b.id}`];
  const name = () => (isMolecular ? `smiles=${JSON.stringify(point.smiles)}` : `motif=${point.motif}`);
  const keys = [
    data.xyzKeys,
    `id=${point.id}`,
    `energy=${(point.energy * data.electronVolts).toFixed(10)}`,
    `energy_reduced=${point.energy.toFixed(8)}`,
    ...(point.kind === "saddle" ? ends() : [name()]),
  ];
  const rows = data.species.map((species, atom) => {
    const position = [0, 1, 2].map((axis) => (coordinates[3 * atom + axis] * data.angstroms).toFixed(7).padStart(13));
    return `${data.elements[species]} ${position.join(" ")}\n`;
  });
  return `${atoms}\n${keys.join(" ")}\n${rows.join("")}`;
}

function saveXyz(points, name) {
  saveFile(new Blob(points.map(xyzOf), { type: "chemical/x-xyz" }), `${name}.xyz`);
}
