// The minima as pictures, from the lowest up. It takes the graph's place where no saddles join them.

const GALLERY_PAGE = innerWidth < 600 ? 9 : 18;

function createGallery() {
  const [list, more] = [byId("gallery"), byId("gallery-more")];
  // A gradient inside a hidden SVG paints nothing, so the gallery cannot use the graph's.
  byId("gallery-paint").append(filled(ballShading(), { id: "gallery-shading" }, []));

  function cardOf(minimum) {
    const onclick = () => selection.set(minimum, { reveal: true });
    const energy = minimum.row ? `+${energyText(minimum.energy - minima[0].energy, 4)}` : energyText(minimum.energy, 4);
    const card = html(
      "button",
      { onclick, "data-minimum": minimum.id },
      html("span", { class: "rank" }, String(minimum.row + 1)),
      svg("svg", { viewBox: "0 0 100 100", "aria-hidden": true }, portraitOf(minimum, 50, 50, 48, "gallery-shading")),
      html("b", {}, energy),
      html("span", {}, `${tagOf(minimum)} · `, groupSymbol(minimum)),
      isMolecular ? smilesText(minimum.smiles) : [],
      minimum.motif === "other" ? [] : motifBadge(minimum.motif),
    );
    return html("li", {}, card);
  }

  function markSelection() {
    list
      .querySelectorAll("button")
      .forEach((card, row) => card.setAttribute("aria-current", minima[row] === selection.point));
  }

  function showFirst(cards) {
    list.replaceChildren(...minima.slice(0, cards).map(cardOf));
    more.hidden = cards >= minima.length;
    markSelection();
  }

  function open(wantsGallery) {
    byId("gallery-panel").hidden = !wantsGallery;
    byId("graph-panel").hidden = byId("graph-buttons").hidden = wantsGallery;
    byId("tab-gallery").setAttribute("aria-pressed", wantsGallery);
    byId("tab-graph").setAttribute("aria-pressed", !wantsGallery);
    if (wantsGallery && !list.children.length) showFirst(GALLERY_PAGE);
  }

  more.addEventListener("click", () => showFirst(list.children.length + GALLERY_PAGE));
  byId("tab-gallery").addEventListener("click", () => open(true));
  byId("tab-graph").addEventListener("click", () => open(false));
  selection.listeners.push(markSelection);
  units.listeners.push(() => list.children.length && showFirst(list.children.length));
  byId("tab-graph").hidden = !hasGraph;
  byId("gallery-note").hidden = hasGraph || minima.length === 1;
  open(!hasGraph);
}
