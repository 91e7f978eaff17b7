// A small still picture of a minimum, as shaded discs.

const viewpoints = decode(data.minima.viewpoints, Int8Array);

/** The gradient that makes a disc a ball. An SVG that is to be saved needs its own. */
const ballShading = () =>
  svg(
    "radialGradient",
    { id: "shading", cx: 0.36, cy: 0.32, r: 0.72 },
    svg("stop", { offset: 0, "stop-color": "#fff", "stop-opacity": 0.6 }),
    svg("stop", { offset: 0.45, "stop-color": "#fff", "stop-opacity": 0 }),
    svg("stop", { offset: 0.5, "stop-color": "#000", "stop-opacity": 0 }),
    svg("stop", { offset: 1, "stop-color": "#000", "stop-opacity": 0.45 }),
  );

/** The picture within a circle. Its element has the id of a `ballShading`. */
function portraitOf(minimum, left, top, radius, shading = "shading") {
  const x = coordinatesOf(minimum);
  const rows = viewpoints.subarray(9 * minimum.row, 9 * minimum.row + 9);
  const length = Math.hypot(rows[0], rows[1], rows[2]);
  const along = (row, atom) =>
    (rows[3 * row] * x[3 * atom] + rows[3 * row + 1] * x[3 * atom + 1] + rows[3 * row + 2] * x[3 * atom + 2]) / length;
  const balls = data.species
    .map((species, atom) => ({
      species,
      x: along(0, atom),
      y: along(1, atom),
      z: along(2, atom),
      size: 0.46 * data.bondLengths[species][species],
    }))
    .sort((first, second) => first.z - second.z);
  const scale = radius / Math.max(...balls.map((ball) => Math.hypot(ball.x, ball.y) + ball.size));
  const discs = balls.flatMap((ball) => {
    const [cx, cy, r] = [left + scale * ball.x, top - scale * ball.y, scale * ball.size].map((n) => n.toFixed(1));
    return [data.speciesColours[ball.species], `url(#${shading})`].map((fill) => svg("circle", { cx, cy, r, fill }));
  });
  return svg("g", { class: "portrait" }, discs);
}
