// What the page says about the run as a whole: headline figures, discovery curves, settings.

function duration(seconds) {
  if (seconds < 120) return `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

function showMasthead() {
  const { run, labels, species } = data;
  const amounts = labels
    .map((label, kind) => [label, species.filter((each) => each === kind).length])
    .map(([label, amount]) => [label, amount > 1 ? String(amount) : ""]);
  byId("formula").append(...amounts.flatMap(([label, amount]) => [label, amount && html("sub", {}, amount)]));
  const charge = data.chemistry?.charge;
  if (charge) byId("formula").append(html("sup", {}, `${Math.abs(charge) > 1 ? Math.abs(charge) : ""}${charge > 0 ? "+" : "−"}`));
  document.title = `${amounts.flat().join("")} energy landscape · Switchback`;
  byId("subtitle").textContent =
    `${data.potential} potential${data.dimension === 2 ? " in a plane" : ""} · ${run.ending}`;
}

function showFigures() {
  const { run } = data;
  const ofTotal = (estimate) => (estimate ? `of an estimated ${count(estimate)}` : "of an unknown total");
  const figures = [
    ["Minima", count(run.minima), ofTotal(run.estimatedMinima)],
    ["Saddles", count(run.saddles), run.saddles ? ofTotal(run.estimatedSaddles) : "none found"],
    ...minima
      .slice(0, 1)
      .map((lowest) => [
        "Lowest energy",
        energyText(lowest.energy, 6),
        [groupSymbol(lowest), shortSmiles(lowest) ? `, ${lowest.smiles}` : lowest.motif === "other" ? "" : `, ${lowest.motif}`],
      ]),
    ["Evaluations", compact(run.evaluations), `in ${duration(run.seconds)}`],
  ];
  byId("figures").replaceChildren(
    ...figures.map(([name, value, note]) =>
      html("div", {}, html("dt", {}, name), html("dd", {}, value, html("small", {}, note))),
    ),
  );
}

function showPartialNotice() {
  const { run } = data;
  const linking = minima.length - run.unbroken;
  byId("partial").hidden = minima.length > 0 && !isPartial;
  byId("partial").textContent = minima.length
    ? `This page shows the lowest part of the catalogue: the lowest ${count(run.unbroken)} of ${count(run.minima)} minima` +
      `${linking ? `, ${count(linking)} more that link them,` : ""} and ${count(saddles.length)} of ${count(run.saddles)} saddles. ` +
      "Barriers between these minima are those of the whole catalogue. The CSV and XYZ files hold everything."
    : "This run has found no minimum yet.";
}

function drawDiscovery(kind, plural, found, estimate) {
  const plot = byId(`${plural}-curve`);
  const { evaluations, [plural]: totals } = data.discovery;
  const share = estimate ? `, ${Math.floor((100 * found) / estimate)} % of the estimate` : "";
  byId(`${plural}-found`).replaceChildren(html("b", {}, counted(found, kind, plural)), share);
  whenResized(plot.parentNode, () => {
    const [left, right, bottom] = [44, plot.clientWidth - 14, plot.clientHeight - 38];
    const ceiling = 1.1 * Math.max(1, estimate ?? found);
    const x = linear(0, evaluations.at(-1), left, right);
    const y = linear(0, ceiling, bottom, 8);
    const curve = pathThrough(totals.map((total, i) => [x(evaluations[i]), y(total)]));
    const below = (value, text, drop) => svg("text", { x: value, y: bottom + drop, "text-anchor": "middle" }, text);
    plot.replaceChildren(
      ...gridLines(ticksBetween(0, ceiling, 6, 1).values, y, left, right, compact),
      ...ticksBetween(0, evaluations.at(-1), (right - left) / 60, 1).values.map((value) =>
        below(x(value), compact(value), 16),
      ),
      below((left + right) / 2, "Evaluations", 33),
      svg("path", { class: `area ${kind}`, d: `${curve}V${bottom}H${left}z` }),
      svg("path", { class: `line ${kind}`, d: curve }),
    );
    if (estimate) {
      plot.append(
        svg("path", { class: `line dashed ${kind}`, d: `M${left} ${y(estimate)}H${right}` }),
        svg("text", { x: right, y: y(estimate) - 6, "text-anchor": "end" }, `estimate ${count(estimate)}`),
      );
    }
  });
}

function showRun() {
  showMasthead();
  inEveryUnit(showFigures);
  showPartialNotice();
  byId("warning").hidden = !data.run.warning;
  byId("warning").textContent = data.run.warning ? `Warning: ${data.run.warning}.` : "";
  drawDiscovery("minimum", "minima", data.run.minima, data.run.estimatedMinima);
  drawDiscovery("saddle", "saddles", data.run.saddles, data.run.estimatedSaddles);
  fillFacts(byId("settings"), Object.entries(data.settings));
  // A line breaks only between words, never at the hyphens of a flag.
  byId("command").append(
    ...data.command.split(/(\s+)/).map((piece) => (piece.trim() ? html("span", {}, piece) : piece)),
  );
  if (data.run.cutShort && data.command && !data.command.includes("\n")) {
    byId("repeat-note").append(
      "Where this run stopped depended on the clock. To repeat all but its last round, give ",
      html("code", {}, `--max-evaluations ${data.run.evaluations}`),
      " as the only budget.",
    );
  }
  byId("command").hidden = byId("copy").hidden = !data.command;
  byId("copy").addEventListener("click", () => {
    // Where the clipboard is closed to the page, the selection is left for the user to copy.
    getSelection().selectAllChildren(byId("command"));
    navigator.clipboard?.writeText(data.command).catch(() => {});
  });
  byId("credit").hidden = !data.licence;
  byId("licence").textContent = data.licence;
}
