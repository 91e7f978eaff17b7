// Scales and axes for the plots.

const linear = (from, to, start, end) => (value) => start + ((value - from) / (to - from)) * (end - start);
const pathThrough = (points) => `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;

/** Round numbers between two bounds, at most about `most` of them, and the decimals that tell them apart. */
function ticksBetween(low, high, most, leastStep = 0) {
  const least = Math.max(leastStep, (high - low) / most);
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * [1, 2, 5, 10].find((factor) => factor * decade >= least);
  const first = Math.ceil(low / step);
  const values = Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
  return { values, decimals: Math.max(0, -Math.floor(Math.log10(step) + 1e-9)) };
}

function gridLines(values, y, left, right, format) {
  return values.flatMap((value) => [
    svg("line", { class: "grid", x1: left, x2: right, y1: y(value), y2: y(value) }),
    svg("text", { x: left - 6, y: y(value) + 4, "text-anchor": "end" }, format(value)),
  ]);
}

/** The width that an energy axis takes at the left of a plot. */
const energyAxisWidth = () =>
  30 +
  7.5 *
    energyNumber(minima[0]?.energy ?? 0, Math.max(1, 1 - Math.round(Math.log10(units.current.scale * data.bond.depth))))
      .length;

function energyAxis(low, high, y, right) {
  const { name, scale } = units.current;
  const { values, decimals } = ticksBetween(scale * low, scale * high, Math.max(6, (y(low) - y(high)) / 40));
  const transform = `translate(11 ${(y(low) + y(high)) / 2}) rotate(-90)`;
  return svg(
    "g",
    { "aria-hidden": true },
    gridLines(
      values,
      (value) => y(value / scale),
      energyAxisWidth(),
      right,
      (value) => fixed(value, decimals),
    ),
    svg("text", { transform, "text-anchor": "middle" }, `Energy / ${name}`),
  );
}

/** A disc for a minimum, a diamond for a saddle. */
function marker(kind, x, y, radius) {
  if (kind === "minimum") return svg("circle", { class: "dot minimum", cx: x, cy: y, r: radius });
  const reach = 1.3 * radius;
  return svg("path", {
    class: "dot saddle",
    d: `M${x} ${y - reach}l${reach} ${reach} ${-reach} ${reach} ${-reach} ${-reach}z`,
  });
}
