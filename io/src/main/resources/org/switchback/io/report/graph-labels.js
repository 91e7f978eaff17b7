// Names the bottoms of the funnels in the graph, and pictures the main ones. Nothing is drawn that would not fit whole.

const MOST_LABELS = 7;
/** In a graph of no more tips than this, any of them may be named. */
const FEW_TIPS = 20;
/** A basin's prominence, as a share of the greatest in view, from which it is worth a label. */
const WORTH_A_LABEL = 0.3;
const LABEL_DROP = 22;

const portraitRadius = (width) => (width < 500 ? 22 : 32);

function labelText(minimum, x, y) {
  const symbol = minimum.group.symbol.replace("inf", "∞");
  const group = [
    svg("tspan", { dx: 4, "font-style": "italic" }, symbol[0]),
    svg("tspan", { dy: 2, "font-size": 9 }, symbol.slice(1)),
  ];
  return svg(
    "text",
    { class: mainBottoms.includes(minimum) ? "label main" : "label", x, y },
    tagOf(minimum),
    shortSmiles(minimum) ? svg("tspan", { dx: 4 }, minimum.smiles) : group,
  );
}

/** `tips` are those in view, each as {point, x, y}; `box` is the plot's. */
function labelsFor(tips, box) {
  const [right, bottom] = [box.left + box.width, box.top + box.height];
  const taken = [];
  const isFree = (area, owner) =>
    area.bottom <= bottom &&
    !tips.some((tip) => tip !== owner && tip.x > area.left && tip.x < area.right && tip.y + 3 > area.top) &&
    !taken.some((it) => it.left < area.right && it.right > area.left && it.top < area.bottom && it.bottom > area.top);

  /** A free area under a tip: centred if it can be, or else shifted to a side. */
  function areaUnder(tip, top, width, height) {
    return [0, -0.4, 0.4]
      .map((shift) => clamp(tip.x + (shift - 0.5) * width, box.left, right - width))
      .map((left) => ({ left, right: left + width, top, bottom: top + height, middle: left + width / 2 }))
      .find((area) => isFree(area, tip));
  }

  const rank = (tip) => (mainBottoms.includes(tip.point) ? 1e9 - tip.point.row : tip.point.prominence);
  const greatest = Math.max(0, ...tips.filter((tip) => tip.point !== minima[0]).map((tip) => tip.point.prominence));
  const isFew = tips.length <= FEW_TIPS;
  const candidates = tips
    .filter((tip) => isFew || rank(tip) > WORTH_A_LABEL * greatest)
    .sort((first, second) => rank(second) - rank(first) || first.point.row - second.point.row);
  const marks = [];
  let labelled = 0;
  for (const tip of candidates) {
    const isMain = mainBottoms.includes(tip.point);
    const width = (isMain ? 1.15 : 1) * textWidth(tagOf(tip.point) + (shortSmiles(tip.point) || tip.point.group.symbol)) + 14;
    // A main bottom is named even if that takes a line down past its neighbours.
    let [top, area] = [tip.y + LABEL_DROP - 12, undefined];
    for (; !(area = areaUnder(tip, top, width, 16)) && isMain && top < bottom; top += 6);
    if (!area) continue;
    taken.push(area);
    if (top > tip.y + LABEL_DROP) marks.push(svg("path", { class: "leader", d: `M${tip.x} ${tip.y + 5}V${top}` }));
    marks.push(labelText(tip.point, area.middle, top + 12));
    const radius = portraitRadius(box.width);
    const frame = isMain && areaUnder({ ...tip, x: area.middle }, area.bottom + 2, 2 * radius, 2 * radius);
    if (frame) {
      taken.push(frame);
      marks.push(portraitOf(tip.point, frame.middle, frame.top + radius, radius));
    }
    if (++labelled === MOST_LABELS && !isFew) break;
  }
  return marks;
}
