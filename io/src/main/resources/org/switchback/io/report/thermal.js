// The heat capacity and the populations against temperature.

const SINGLE_DASHES = ["", "6 3", "2 3", "8 3 2 3"];

/** Draws the axes and curves, each {values, attributes}, and greys out the temperatures that cannot be trusted. */
function drawThermal(plot, title, [low, high], curves, legend, decorate = () => []) {
  const { temperatures, trustedBelow } = data.thermal;
  const { warmth, temperatureTitle } = units.current;
  const [left, right, bottom] = [56, plot.clientWidth - 12, plot.clientHeight - 38];
  const key = legendOf(legend, left, right);
  const top = Math.max(key.height, 10) + 4;
  const x = linear(0, temperatures.at(-1), left, right);
  const y = linear(low, high, bottom, top);
  const heights = ticksBetween(low, high, 6);
  const ticks = ticksBetween(0, temperatures.at(-1) * warmth, (right - left) / 50);
  const below = (place, text, drop) => svg("text", { x: place, y: bottom + drop, "text-anchor": "middle" }, text);
  const edge = Math.min(x(Math.min(trustedBelow, temperatures.at(-1))), right);
  plot.replaceChildren(
    svg("rect", {
      class: "doubt",
      style: "fill:var(--wash)",
      x: edge,
      y: top,
      width: right - edge,
      height: bottom - top,
    }),
    ...gridLines(heights.values, y, left, right, (value) => fixed(value, heights.decimals)),
    ...ticks.values.map((value) => below(x(value / warmth), fixed(value, ticks.decimals), 16)),
    below((left + right) / 2, temperatureTitle, 33),
    svg("text", { transform: `translate(11 ${(top + bottom) / 2}) rotate(-90)`, "text-anchor": "middle" }, title),
    ...curves.map(({ values, attributes }) =>
      svg("path", { ...attributes, d: pathThrough(values.map((value, i) => [x(temperatures[i]), y(value)])) }),
    ),
    ...decorate(x, y, left, right),
    key.element,
  );
}

function drawHeatCapacity(plot) {
  const { temperatures, heatCapacities, peaks, peakHeights } = data.thermal;
  const visible = peaks.map((peak, i) => [peak, peakHeights[i]]).filter(([peak]) => peak < temperatures.at(-1));
  const low = Math.min(...heatCapacities);
  const span = Math.max(0.1, ...[...heatCapacities, ...visible.map(([, height]) => height)].map((each) => each - low));
  const named = (x, y, left, right) =>
    visible.flatMap(([peak, height]) => [
      marker("minimum", x(peak), y(height), 3),
      svg(
        "text",
        { class: "label", x: clamp(x(peak), left + 28, right - 28), y: y(height) - 8 },
        temperatureText(peak),
      ),
    ]);
  const curve = { values: heatCapacities, attributes: { class: "line minimum" } };
  drawThermal(plot, "Heat capacity / k", [low - 0.04 * span, low + 1.16 * span], [curve], [], named);
}

function drawPopulations(plot) {
  const motifs = Object.entries(data.thermal.motifs)
    .filter(([motif, values]) => Math.max(...values) >= 0.01 && (motif !== "other" || Math.min(...values) < 1))
    .map(([name, values]) => ({
      name,
      values,
      attributes: { class: "line", style: `color:${motifColour(name)};stroke-width:3` },
    }));
  const singles = data.thermal.singles.map(({ id, shares }, i) => ({
    name: tagOf({ kind: "minimum", id }),
    values: shares,
    attributes: { class: "line single", "stroke-dasharray": SINGLE_DASHES[i] || null },
  }));
  const curves = [...motifs, ...singles];
  drawThermal(
    plot,
    "Population",
    [0, 1.02],
    curves,
    curves.map(({ name, attributes }) => lineEntry(name, attributes)),
  );
}

function thermalNote() {
  const { minima: used, trustedBelow, temperatures } = data.thermal;
  const which =
    used < data.run.minima ? `the lowest ${count(used)} of ${count(data.run.minima)}` : `all ${count(used)}`;
  const trust =
    trustedBelow < temperatures[0]
      ? "This run knows too few minima for any of it to be trusted. "
      : trustedBelow < temperatures.at(-1)
        ? `Above ${temperatureText(trustedBelow)}, shaded, minima that are missing here would change the curves. `
        : "";
  return `Harmonic superposition of ${which} minima${data.chemistry ? ", classical and so without zero-point energy" : ""}. ${trust}`;
}

function showThermal() {
  byId("thermal-card").hidden = minima.length < 2;
  byId("thermal-curves").hidden = byId("thermal-buttons").hidden = !data.thermal;
  if (!data.thermal) {
    byId("thermal-note").textContent =
      "These curves need a Hessian for each minimum, which this page could not afford. ";
    return;
  }
  for (const [name, draw] of Object.entries({ "heat-capacity": drawHeatCapacity, populations: drawPopulations })) {
    const plot = byId(name);
    whenResized(plot.parentNode, () => draw(plot));
    units.listeners.push(() => draw(plot));
    byId(`save-${name}`).addEventListener("click", () => saveSvg(plot, name));
  }
  inEveryUnit(() => (byId("thermal-note").textContent = thermalNote()));
}
