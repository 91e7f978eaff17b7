// What the colours of the graph stand for. A colouring has colourOf(node), and the entries of its legend.

const NEUTRAL = "var(--branch)";
const LEGEND_ROW = 18;

const PROPERTIES = {
  q6: { title: "Q6", value: (minimum) => minimum.q6, text: (value) => fixed(value, 2) },
  q4: { title: "Q4", value: (minimum) => minimum.q4, text: (value) => fixed(value, 2) },
  symmetry: {
    title: "Symmetry order",
    value: (minimum) => Math.log(minimum.group.order),
    text: (value) => count(Math.round(Math.exp(value))),
  },
  hits: {
    title: "Times found",
    value: (minimum) => Math.log(Math.max(1, minimum.hits)),
    text: (value) => count(Math.round(Math.exp(value))),
  },
};

const textWidth = (text) => 6.9 * text.length;
const motifColour = (motif) => data.motifColours[data.motifs.indexOf(motif)];
const motifBadge = (motif) =>
  html("span", { class: "motif" }, html("i", { style: `background:${motifColour(motif)}` }), motif);

/** An entry of a legend has a width, and draws itself at a place. */
function lineEntry(text, attributes) {
  return {
    width: 36 + textWidth(text),
    draw: (x, y) => [svg("path", { d: `M${x} ${y - 4}h15`, ...attributes }), svg("text", { x: x + 23, y }, text)],
  };
}

function rampColour(share) {
  const place = share * (data.ramp.length - 1);
  const stop = Math.min(data.ramp.length - 2, Math.floor(place));
  const [low, high] = [stop, stop + 1].map((i) => data.ramp[i].match(/\w\w/g).map((pair) => parseInt(pair, 16)));
  return `rgb(${low.map((value, i) => Math.round(value + (place - stop) * (high[i] - value)))})`;
}

function byMotif(leaves) {
  return {
    // A fork has the colour of its bottom if most of its minima do.
    colourOf(node) {
      const below = leaves.slice(node.first, node.first + node.leaves);
      const alike = below.filter((leaf) => leaf.point.motif === node.deepest.motif);
      return 2 * alike.length > below.length ? motifColour(node.deepest.motif) : NEUTRAL;
    },
    legend: data.motifs
      .filter((motif) => leaves.some((leaf) => leaf.point.motif === motif))
      .map((motif) => lineEntry(motif, { stroke: motifColour(motif), "stroke-width": 3 })),
  };
}

function byProperty({ title, value, text }, leaves) {
  const values = leaves.map((leaf) => value(leaf.point));
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const [before, after, steps] = [`${title}: ${text(low)}`, text(high), 20];
  const start = textWidth(before) + 6;
  const bar = (x, y) =>
    Array.from({ length: steps }, (_, i) =>
      svg("rect", { x: x + start + 4 * i, y: y - 9, width: 4.5, height: 9, fill: rampColour(i / (steps - 1)) }),
    );
  return {
    colourOf: (node) => rampColour(high > low ? (value(node.deepest) - low) / (high - low) : 0),
    legend: [
      {
        width: start + 4 * steps + textWidth(after) + 22,
        draw: (x, y) => [
          svg("text", { x: x + start - 6, y, "text-anchor": "end" }, before),
          ...bar(x, y),
          svg("text", { x: x + start + 4 * steps + 6, y }, after),
        ],
      },
    ],
  };
}

function colouringOf(name, leaves) {
  if (name === "motif") return byMotif(leaves);
  return name in PROPERTIES ? byProperty(PROPERTIES[name], leaves) : { colourOf: () => NEUTRAL, legend: [] };
}

/** Sets the entries in rows between two margins. */
function legendOf(entries, left, right) {
  let [x, y] = [left, 13];
  const marks = entries.flatMap((entry) => {
    if (x > left && x + entry.width - 12 > right) [x, y] = [left, y + LEGEND_ROW];
    x += entry.width;
    return entry.draw(x - entry.width, y);
  });
  return { element: svg("g", { class: "key" }, marks), height: entries.length ? y + 8 : 0 };
}
