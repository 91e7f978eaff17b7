// Starts the page. The address names the selection, as in report.html#saddle-12, so that it can be shared.

function pointInAddress() {
  const [, kind, id] = location.hash.match(/^#(minimum|saddle)-(\d+)$/) ?? [];
  return pointById[kind]?.get(Number(id));
}

createUnitSwitch();
showRun();
document.querySelector(".workspace").hidden = !minima.length;
if (minima.length) {
  createViewer(createRoutes(createGraph()), createTables());
  createGallery();
  showThermal();
  selection.set(pointInAddress() ?? minima[0]);
  selection.listeners.push((point) => history.replaceState(null, "", `#${point.kind}-${point.id}`));
  addEventListener("hashchange", () => selection.set(pointInAddress() ?? selection.point));
}
