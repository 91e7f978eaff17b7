// The lowest-barrier route between two minima, and its energy profile.

/** The energy of the saddle at which two minima first become connected, or null if they never do. */
function ceilingBetween(from, to) {
  const basins = createBasins();
  for (const pass of passes) {
    basins.join(pass.a, pass.b);
    if (basins.find(from) === basins.find(to)) return pass.energy;
  }
  return null;
}

/** Minima and saddles in turn: of the routes with the lowest highest saddle, one with the fewest steps. */
function routeBetween(from, to) {
  const ceiling = ceilingBetween(from, to);
  if (ceiling === null) return null;
  // A map visits the keys that are added while it is iterated, so it is also the queue.
  const wayBack = new Map([[to, null]]);
  for (const here of wayBack.keys()) {
    for (const saddle of here.saddles) {
      if (saddle.energy <= ceiling && !wayBack.has(otherEnd(saddle, here))) wayBack.set(otherEnd(saddle, here), saddle);
    }
  }
  const stops = [from];
  while (stops.at(-1) !== to) {
    const saddle = wayBack.get(stops.at(-1));
    stops.push(saddle, otherEnd(saddle, stops.at(-1)));
  }
  return stops;
}

function createRoutes(graph) {
  const inputs = { from: byId("route-from"), to: byId("route-to") };
  const [plot, frame, summary] = ["profile", "profile-frame", "route-summary"].map(byId);
  let stops = null;

  function stopMark(point, x, y) {
    const choose = () => selection.set(point, { reveal: true });
    const label = `${nameOf(point)}, energy ${energyText(point.energy, 4)}`;
    const mark = svg(
      "g",
      { class: `stop ${point.kind}`, tabindex: 0, role: "button", "aria-label": label, onclick: choose },
      svg("title", {}, label),
      svg("circle", { class: "ring", cx: x, cy: y, r: 10 }),
      filled(marker(point.kind, x, y, 4.5), { style: point.motif && `color:${motifColour(point.motif)}` }, []),
      svg("text", { class: "label", x, y: y + (point.kind === "saddle" ? -14 : 24) }, tagOf(point)),
    );
    bindKeys(mark, { Enter: choose, " ": choose });
    return mark;
  }

  function markSelection() {
    plot
      .querySelectorAll(".stop")
      .forEach((mark, i) => mark.setAttribute("aria-current", stops[i] === selection.point));
  }

  function draw() {
    frame.hidden = byId("route-help").hidden = !stops;
    plot.replaceChildren();
    if (!stops) return;
    const width = Math.max(frame.clientWidth, energyAxisWidth() + 27 * (stops.length + 2));
    const energies = stops.map((point) => point.energy);
    const [bottom, top] = [Math.min(...energies), Math.max(...energies)];
    const [low, high] = [bottom - 0.2 * (top - bottom), top + 0.2 * (top - bottom)];
    const x = linear(0, stops.length - 1, energyAxisWidth() + 28, width - 28);
    const y = linear(low, high, 194, 6);
    // The curve only guides the eye: it is level at each stationary point.
    const bends = energies
      .slice(1)
      .map((energy, i) => `C${x(i + 0.5)} ${y(energies[i])} ${x(i + 0.5)} ${y(energy)} ${x(i + 1)} ${y(energy)}`);
    const curve = `M${x(0)} ${y(energies[0])}${bends.join("")}`;
    plot.setAttribute("width", width);
    plot.append(
      energyAxis(low, high, y, width),
      svg("path", { class: "area route", d: `${curve}V200H${x(0)}z` }),
      svg("path", { class: "line route", d: curve }),
      ...stops.map((point, i) => stopMark(point, x(i), y(point.energy))),
    );
    markSelection();
  }

  function describe(from, to) {
    const top = stops.reduce((highest, point) => (point.energy > highest.energy ? point : highest));
    return [
      html("b", {}, counted((stops.length - 1) / 2, "step")),
      ". The highest point is ",
      linkTo(top),
      `, ${energyText(top.energy - from.energy, 4)} above the start and ${energyText(top.energy - to.energy, 4)} above the end.`,
    ];
  }

  function find() {
    const texts = [inputs.from, inputs.to].map((input) => input.value.trim().toLowerCase());
    const [from, to] = texts.map((text) =>
      text === "lowest" ? minima[0] : pointById.minimum.get(Number(text.replace(/^m/, ""))),
    );
    stops = from && to && from !== to ? routeBetween(from, to) : null;
    if (stops) {
      summary.replaceChildren(...describe(from, to));
      byId("route-command").textContent = `switchback path DIR ${from.id} ${to.id} -o route.xyz`;
    } else if (texts.includes("") || (from && from === to)) {
      summary.textContent = "Choose two different minima.";
    } else if (from && to) {
      summary.textContent = `No saddles found so far connect ${tagOf(from)} and ${tagOf(to)}; “switchback connect” looks for some.`;
    } else {
      summary.textContent = `This page has no minimum “${texts[from ? 1 : 0]}”.`;
    }
    graph.markRoute(stops && [from, to]);
    draw();
  }

  byId("route-form").addEventListener("submit", (event) => {
    event.preventDefault();
    find();
  });
  selection.listeners.push(markSelection);
  whenResized(byId("route-card"), () => Number(plot.getAttribute("width")) === frame.clientWidth || draw());
  // To begin with, show the route that the run was asked for; or else the way down from a rival funnel, or from the
  // next lowest minimum that has one.
  const connected = [...mainBottoms.slice(1), ...minima.slice(1, 20)].find(
    (minimum) => ceilingBetween(minimum, minima[0]) !== null,
  );
  const [from, to] = data.routeEnds.map((id) => pointById.minimum.get(id));
  inputs.from.value = tagOf(from ?? connected ?? minima[1] ?? minima[0]);
  inputs.to.value = tagOf(to ?? minima[0]);
  byId("route-card").hidden = !hasGraph;
  inEveryUnit(find);

  return {
    setEnd(end, minimum) {
      const other = inputs[end === "from" ? "to" : "from"];
      // Choosing the far end for this end turns the route round.
      if (other.value.trim().replace(/^m/i, "") === String(minimum.id)) other.value = inputs[end].value;
      inputs[end].value = tagOf(minimum);
      find();
      dismissViewer();
      summary.scrollIntoView({ block: "nearest" });
    },
  };
}
