// The disconnectivity graph. This keeps it up to date, and answers the pointer and the keys.

const PICK_PIXELS = matchMedia("(pointer: coarse)").matches ? 28 : 16;

function createGraph() {
  const [element, tooltip] = [byId("graph"), byId("tooltip")];
  let tree, colouring, box, breadth;
  let routeEnds = null;
  let pending = null;
  const redraw = () => (pending ??= requestAnimationFrame(draw));
  const view = createView(element, Math.max(4, minima.length / 8), () => box, redraw);
  const hoverRing = svg("circle", { class: "ring passing", r: 0 });
  const controls = createGraphControls(() => {
    // A stray or a high minimum that was chosen earlier must not outlast a control that hides it.
    pinned = [];
    layOut();
    view.zoomBy(0);
  });
  let pinned = [];

  /** The energy at the foot of the plot, which leaves room for the lowest minimum's label and picture. */
  function foot() {
    const room = Math.min(0.3, (LABEL_DROP + 2 * portraitRadius(box.width) + 10) / box.height);
    return minima[0].energy - ((tree.highest - minima[0].energy) * room) / (1 - room);
  }

  const unitX = (column) => 0.5 + breadth * (tree.unitX(column) - 0.5);
  const unitY = (energy) => linear(tree.highest, foot(), 0, 1)(energy);
  const x = (column) => box.left + box.width * view.fractionsOf(unitX(column), 0)[0];
  const y = (energy) => box.top + box.height * view.fractionsOf(0, unitY(energy))[1];
  const place = (node) => placeOf(node, { x, y });

  /** Lays out the lowest minima, and any others that the selection or the route needs. */
  function layOut() {
    tree = laidOut(treeOf({ ...controls.settings(), needed: pinned }));
    colouring = colouringOf(controls.colouring(), tree.leaves);
    for (const node of tree.nodes) node.colour = colouring.colourOf(node);
    controls.reflect(tree);
    redraw();
  }

  function pin() {
    const point = selection.point;
    const needed = [point?.a ?? point, point?.b, ...(routeEnds ?? [])].filter(Boolean);
    if (needed.every((minimum) => tree.leafOf.has(minimum))) return redraw();
    pinned = needed;
    layOut();
  }

  function draw() {
    pending = null;
    if (!element.clientWidth) return;
    const route = routeNodes(tree, routeEnds);
    const routeKey = route.length
      ? [lineEntry(`route ${routeEnds.map(tagOf).join(" → ")}`, { class: "halo route" })]
      : [];
    const left = energyAxisWidth();
    const legend = legendOf(
      [...colouring.legend, ...routeKey],
      element.clientWidth < 500 ? 2 : left,
      element.clientWidth,
    );
    const top = legend.height + 4;
    box = { left, top, width: element.clientWidth - left - 2, height: element.clientHeight - top - 4 };
    breadth = box.width < 500 ? 1 : usefulWidth(tree, ((tree.highest - foot()) * box.width) / box.height);
    const [high, low] = view.verticalRange().map(linear(0, 1, tree.highest, foot()));
    element.replaceChildren(
      energyAxis(low, high, y, box.left + box.width),
      ...drawingOf(tree, route, { box, x, y }),
      legend.element,
      filled(hoverRing, { r: 0 }, []),
    );
  }

  function nodeAt(event) {
    const page = element.getBoundingClientRect();
    let [nearest, least] = [null, PICK_PIXELS];
    for (const node of tree.nodes) {
      const spot = place(node);
      const distance = Math.hypot(spot[0] - event.clientX + page.left, spot[1] - event.clientY + page.top);
      if (distance < least && isInside(spot, box)) [nearest, least] = [node, distance];
    }
    return nearest;
  }

  function hover(node) {
    tooltip.hidden = !node;
    element.classList.toggle("pointing", Boolean(node));
    hoverRing.setAttribute("r", node ? 7 : 0);
    if (!node) return;
    const [cx, cy] = place(node);
    const point = node.point;
    filled(hoverRing, { cx, cy, class: `ring passing ${point.kind}` }, []);
    const title = point.kind === "saddle" ? `${nameOf(point)} joins ${count(node.leaves)} minima` : nameOf(point);
    tooltip.replaceChildren(
      html("b", {}, title),
      `${energyText(point.energy, 4)} · `,
      groupSymbol(point),
      point.kind === "minimum" ? ` · ${isMolecular ? point.smiles : point.motif}` : "",
    );
    tooltip.style.left = `${clamp(cx - tooltip.offsetWidth / 2, 0, element.clientWidth - tooltip.offsetWidth)}px`;
    tooltip.style.top = `${cy - tooltip.offsetHeight - 14}px`;
  }

  const currentLeaf = () => tree.leafOf.get(selection.point.a ?? selection.point) ?? tree.leafOf.get(minima[0]);
  const step = (list, from, by) => list[clamp(from + by, 0, list.length - 1)];
  const zoomOnSelection = (factor) => {
    const leaf = currentLeaf();
    view.zoomBy(factor, ...view.fractionsOf(unitX(leaf.column), unitY(leaf.energy)).map((share) => clamp(share, 0, 1)));
  };

  element.addEventListener("pointermove", (event) =>
    hover(event.buttons || event.pointerType === "touch" ? null : nodeAt(event)),
  );
  for (const type of ["pointerleave", "wheel"]) element.addEventListener(type, () => hover(null), { passive: true });
  element.addEventListener("click", (event) => {
    const node = view.dragged ? null : nodeAt(event);
    if (node) selection.set(node.point, { reveal: true });
  });
  bindKeys(element, {
    ArrowLeft: () => selection.set(step(tree.leaves, currentLeaf().first, -1).point),
    ArrowRight: () => selection.set(step(tree.leaves, currentLeaf().first, 1).point),
    ArrowUp: () => selection.set(step(minima, currentLeaf().point.row, 1)),
    ArrowDown: () => selection.set(step(minima, currentLeaf().point.row, -1)),
    Home: () => selection.set(minima[0]),
    "+": () => zoomOnSelection(2),
    "=": () => zoomOnSelection(2),
    "-": () => zoomOnSelection(0.5),
    0: () => view.zoomBy(0),
  });
  byId("zoom-in").addEventListener("click", () => zoomOnSelection(2));
  byId("zoom-out").addEventListener("click", () => zoomOnSelection(0.5));
  byId("zoom-reset").addEventListener("click", () => view.zoomBy(0));
  byId("save-svg").addEventListener("click", () => saveSvg(element, "disconnectivity-graph"));
  byId("save-png").addEventListener("click", () => savePng(element, "disconnectivity-graph"));
  selection.listeners.push((point) => {
    pin();
    if (point.kind === "minimum" && box) view.bringIn(unitX(currentLeaf().column), unitY(point.energy));
  });
  inEveryUnit(layOut);
  whenResized(element.parentNode, draw);

  return {
    /** Marks the branches between two minima, or none. */
    markRoute(ends) {
      routeEnds = ends;
      pin();
    },
  };
}
