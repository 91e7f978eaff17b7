// Draws a laid-out tree. `plot` gives its box, and x(column) and y(energy) in pixels.

function ancestry(node) {
  const line = [];
  for (let next = node; next; next = next.parent) line.push(next);
  return line;
}

const placeOf = (node, plot) => [plot.x(node.column), plot.y(node.energy)];
const isInside = ([x, y], { left, top, width, height }) =>
  x >= left && x <= left + width && y >= top && y <= top + height;

/** A branch slants away from its fork, then drops straight. */
const branchOf = (node, plot) =>
  pathThrough([placeOf(node.parent, plot), [plot.x(node.column), plot.y(node.elbow)], placeOf(node, plot)]);

/** One path for each colour and width. A branch is the thicker, the more minima it leads to. */
function branchesOf(tree, plot) {
  const thinnest = clamp((plot.x(1) - plot.x(0)) / 5, 0.45, 1.5);
  const paths = new Map();
  for (const node of tree.nodes.filter((each) => each.parent)) {
    const boldness = mainBottoms.includes(node.deepest) ? 1.5 : Math.min(1, Math.log10(node.leaves) / 2);
    const style = `stroke:${node.colour};stroke-width:${(thinnest + boldness).toFixed(1)}`;
    paths.set(style, (paths.get(style) ?? "") + branchOf(node, plot));
  }
  // A dotted stub says that nothing is known above.
  const stubs = tree.roots.map(
    (root) => `M${placeOf(root, plot).join(" ")}V${plot.y(root.energy + 0.6 * tree.spacing)}`,
  );
  return [
    ...[...paths].map(([style, d]) => svg("path", { class: "branches", style, d })),
    svg("path", { class: "branches stubs", d: stubs.join("") }),
  ];
}

/** The branches between two minima, or none if they are in different trees. */
function routeNodes(tree, ends) {
  if (!ends?.every((minimum) => tree.leafOf.has(minimum))) return [];
  const [first, second] = ends.map((minimum) => ancestry(tree.leafOf.get(minimum)));
  if (first.at(-1) !== second.at(-1)) return [];
  return [...first, ...second].filter((node) => first.includes(node) !== second.includes(node));
}

function selectionMarks(tree, point, plot) {
  const tipOf = (minimum) => placeOf(tree.leafOf.get(minimum), plot);
  const ring = ([cx, cy]) => svg("circle", { class: "ring", cx, cy, r: 7 });
  if (![point.a ?? point, point.b ?? point].every((minimum) => tree.leafOf.has(minimum))) return [];
  if (point.kind === "minimum") return [ring(tipOf(point))];
  const [first, second] = [point.a, point.b].map(tipOf);
  const top = [(first[0] + second[0]) / 2, Math.max(plot.box.top + 6, plot.y(point.energy))];
  return [
    svg("path", { class: "line dashed saddle", d: pathThrough([first, top, second]) }),
    ring(first),
    ring(second),
    marker("saddle", ...top, 5.5),
  ];
}

/** Everything inside the axes. What has the class `passing` is left out of a saved figure. */
function drawingOf(tree, route, plot) {
  const { box } = plot;
  const radius = clamp((plot.x(1) - plot.x(0)) / 2.6, 1, 4);
  const tips = tree.leaves
    .filter((leaf) => isInside(placeOf(leaf, plot), box))
    .map((leaf) => ({ point: leaf.point, colour: leaf.colour, x: plot.x(leaf.column), y: plot.y(leaf.energy) }));
  const dots = tips.map(({ point, colour, x, y }) =>
    svg("circle", { cx: x.toFixed(1), cy: y.toFixed(1), r: radius, style: `fill:${colour}`, "data-minimum": point.id }),
  );
  return [
    ballShading(),
    svg(
      "clipPath",
      { id: "graph-clip" },
      svg("rect", { x: box.left, y: box.top, width: box.width, height: box.height }),
    ),
    svg(
      "g",
      { "clip-path": "url(#graph-clip)", "aria-hidden": true },
      svg("path", { class: "halo route", d: route.map((node) => branchOf(node, plot)).join("") }),
      branchesOf(tree, plot),
      svg("g", {}, dots),
      svg("g", { class: "passing chosen" }, selection.point ? selectionMarks(tree, selection.point, plot) : []),
    ),
    svg("g", { "aria-hidden": true }, labelsFor(tips, box)),
  ];
}
