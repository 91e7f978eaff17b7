// The card that shows the selected structure and its facts.

const narrowScreen = matchMedia("(max-width: 860px)");

let lastTap = 0;
addEventListener("pointerdown", (event) => (lastTap = event.pageY), { capture: true });

/** On a narrow screen, lifts the viewer over the foot of the page, and keeps what was tapped in sight above it. */
function revealViewer() {
  const [slot, card] = [byId("viewer-slot"), byId("viewer-card")];
  if (!narrowScreen.matches) return byId("stage").scrollIntoView({ block: "nearest" });
  const { top, bottom } = byId("stage").getBoundingClientRect();
  if (top >= 0 && bottom <= innerHeight) return;
  slot.style.height = `${slot.offsetHeight}px`;
  card.classList.add("lifted");
  card.scrollTop = 0;
  const room = innerHeight - card.offsetHeight;
  const tapped = lastTap - scrollY;
  if (tapped > room - 20 && tapped < innerHeight) scrollBy(0, tapped - room / 2);
}

function dismissViewer() {
  byId("viewer-card").classList.remove("lifted");
  byId("viewer-slot").style.height = "";
}

function createViewer(routes, tables) {
  const element = byId("stage");
  const stage = createStage(element);
  const look = { moving: null, fillSpace: false };
  let shown = null;
  let isPast = false;
  element.dataset.renderer = stage.name;

  function show(coordinates, isPastSaddle) {
    [shown, isPast] = [coordinates, isPastSaddle];
    const turned = isMolecular ? facing(coordinatesOf(selection.point))(coordinates) : coordinates;
    stage.draw(sceneOf(turned, look, bondsOf(selection.point, coordinates, isPastSaddle)));
  }

  const player = createPlayer(show, (frames) => {
    look.moving = movingAtoms(frames);
    stage.frame(extentOf(frames.map((frame) => frame.x)));
  });

  function minimumFacts(minimum) {
    const exit = minimum.saddles.find((saddle) => saddle.a !== saddle.b || saddle.fragments);
    if (!exit) return [];
    const over = linkTo(exit);
    return [
      [
        isPartial ? "Lowest exit here" : "Lowest exit",
        aside("over "),
        over,
        `\u2002${energyText(exit.energy - minimum.energy, 4)}`,
      ],
    ];
  }

  function saddleFacts(saddle) {
    const barrier = (end) => [
      "Barrier",
      aside("from "),
      linkTo(end),
      `\u2002${energyText(saddle.energy - end.energy, 4)}`,
    ];
    return [...new Set([saddle.a, saddle.b])]
      .map(barrier)
      .concat(saddle.wavenumbers ? [] : [["Negative eigenvalue", fixed(saddle.eigenvalue, 3)]]);
  }

  function actionsFor(minimum) {
    const action = (text, onclick) => html("button", { onclick }, text);
    const routing = [
      action("Route from here", () => routes.setEnd("from", minimum)),
      action("Route to here", () => routes.setEnd("to", minimum)),
    ];
    const exits = action(counted(minimum.saddles.length, "saddle"), () => tables.showSaddlesOf(minimum));
    return [...(hasGraph ? routing : []), ...(saddles.length ? [exits] : [])];
  }

  function legendFor(point) {
    const entries = data.labels.map((label, species) => [speciesColour(species), label]);
    if (point.kind === "saddle" && entries.length === 1) entries.push([MOVING_COLOUR, "moves most"]);
    const swatches = entries.map(([colour, text]) =>
      html("span", {}, html("i", { style: `background:${colour}` }), text),
    );
    const changes = point.broken?.length || point.made?.length;
    const sticks = !isMolecular ? "Sticks are contacts. " : changes ? "Dashed bonds are made or broken. " : "";
    return [...swatches, html("span", {}, `${sticks}Drag to turn.`)];
  }

  function showFacts(point) {
    const isSaddle = point.kind === "saddle";
    const other = units.isChoice ? aside(`${energyText(point.energy, 5, units.other())}\u2002`) : "";
    const packing = () => [
      ["Motif", motifBadge(point.motif)],
      ["Bond order", aside("Q4 "), fixed(point.q4, 3), aside("\u2002Q6 "), fixed(point.q6, 3)],
    ];
    fillFacts(byId("facts"), [
      ...(isSaddle ? reactionFacts(point) : isMolecular ? [["SMILES", smilesText(point.smiles)]] : []),
      ...(point.fragments && !isMolecular ? [["To fragments", smilesText(point.smilesB)]] : []),
      ["Energy", other, energyText(point.energy, 6)],
      ...(isSaddle && !data.chemistry ? [] : [["Above the lowest", energyText(point.energy - minima[0].energy, 4)]]),
      ...(isSaddle || isMolecular ? [] : packing()),
      ["Point group", aside(`order ${point.group.order}\u2002`), groupSymbol(point)],
      ...(isSaddle ? saddleFacts(point) : minimumFacts(point)),
      ...spectrumFacts(point),
      ["Found", counted(point.hits, "time")],
    ]);
  }

  units.listeners.push(() => showFacts(selection.point));
  byId("dismiss").addEventListener("click", dismissViewer);
  narrowScreen.addEventListener("change", dismissViewer);
  selection.listeners.push((point) => {
    const isSaddle = point.kind === "saddle";
    const focusWasInside = ["facts", "actions"].some((id) => byId(id).contains(document.activeElement));
    Object.assign(byId("selected-title"), { textContent: nameOf(point), className: point.kind });
    showFacts(point);
    byId("actions").replaceChildren(...(isSaddle ? [] : actionsFor(point)));
    byId("legend").replaceChildren(...legendFor(point));
    if (focusWasInside) element.focus({ preventScroll: true });
    look.moving = null;
    player.open(isSaddle ? point : null);
    if (!isSaddle) {
      show(coordinatesOf(point));
      stage.frame(extentOf([shown]));
    }
  });

  byId("style-toggle").addEventListener("click", (event) => {
    look.fillSpace = !look.fillSpace;
    event.currentTarget.setAttribute("aria-pressed", look.fillSpace);
    show(shown, isPast);
  });
  byId("download").addEventListener("click", () =>
    saveXyz([selection.point], `${selection.point.kind}-${selection.point.id}`),
  );
  bindKeys(element, {
    ArrowLeft: () => stage.turn(-10, "y"),
    ArrowRight: () => stage.turn(10, "y"),
    ArrowUp: () => stage.turn(-10, "x"),
    ArrowDown: () => stage.turn(10, "x"),
    "+": () => stage.zoom(1.2),
    "=": () => stage.zoom(1.2),
    "-": () => stage.zoom(1 / 1.2),
  });
}
