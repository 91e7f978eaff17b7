// What a calculator's run adds: SMILES, bonds, frequencies, and saddles that lead to fragments.
// Such a saddle has minimum A at both ends, so that no route passes it; whatever shows its end B asks `fragments` first.

const isMolecular = Boolean(data.chemistry?.isMolecular);

/** In sums of covalent radii: a bond that is made or broken is drawn whole up to the first, and dashed up to the second. */
const WHOLE_BOND = 1.12;
const FAINT_BOND = 1.9;
const PARTIAL_ORDER = 0.5;
/** In characters: a longer SMILES would crowd the graph. */
const LONGEST_LABEL = 16;

if (data.chemistry) {
  for (const minimum of minima) Object.assign(minimum, data.chemistry.minima[minimum.row]);
  for (const saddle of saddles) Object.assign(saddle, data.chemistry.saddles[saddle.row]);
}

const hasIsomers = isMolecular && new Set(minima.map((minimum) => minimum.smiles)).size > 1;
/** The SMILES, where it tells minima apart and is short. */
const shortSmiles = (minimum) => (hasIsomers && minimum.smiles.length <= LONGEST_LABEL ? minimum.smiles : "");
const smilesText = (smiles) => html("code", { class: "smiles" }, smiles ?? "");
const imaginaryText = (saddle) => (saddle.wavenumbers ? `${-saddle.wavenumbers[0]}i` : "");

/** The bonds, each as two atoms and an order, of a minimum, or of a frame before or past a saddle. Null for contacts. */
function bondsOf(point, x, isPast) {
  if (!isMolecular || !(point.bonds ?? point.bondsA)) return null;
  if (point.bonds) return point.bonds;
  const [near, far] = isPast ? [point.bondsB, point.bondsA] : [point.bondsA, point.bondsB];
  const isIn = (bonds, [i, j]) => bonds.some((bond) => bond[0] === i && bond[1] === j);
  const changing = [...near.filter((bond) => !isIn(far, bond)), ...far.filter((bond) => !isIn(near, bond))];
  const stretched = changing.flatMap(([i, j]) => {
    const length = Math.hypot(...[0, 1, 2].map((axis) => x[3 * i + axis] - x[3 * j + axis]));
    const stretch = length / data.bondLengths[data.species[i]][data.species[j]];
    return stretch < FAINT_BOND ? [[i, j, stretch < WHOLE_BOND ? 1 : PARTIAL_ORDER]] : [];
  });
  return [...near.filter((bond) => isIn(far, bond)), ...stretched];
}

/** Turns any frame so that this structure, if it is flat or long, lies in the plane of the screen. */
function facing(structure) {
  const dot = (first, second) => first.reduce((sum, value, axis) => sum + value * second[axis], 0);
  const pointsIn = (x) => data.species.map((_, atom) => [...x.subarray(3 * atom, 3 * atom + 3)]);
  const longest = (vectors) => {
    const best = vectors.reduce((most, each) => (dot(each, each) > dot(most, most) ? each : most));
    return best.map((value) => value / Math.hypot(...best));
  };
  // The short ones stand in where the atoms give no direction, as across a straight molecule.
  const points = [...pointsIn(structure), [0.01, 0, 0], [0, 0.01, 0]];
  const along = longest(points);
  const up = longest(points.map((point) => point.map((value, axis) => value - dot(point, along) * along[axis])));
  const out = [0, 1, 2].map((i) => along[(i + 1) % 3] * up[(i + 2) % 3] - along[(i + 2) % 3] * up[(i + 1) % 3]);
  return (x) => Float64Array.from(pointsIn(x).flatMap((point) => [along, up, out].map((axis) => dot(point, axis))));
}

function reactionFacts(saddle) {
  if (!isMolecular || !saddle.bondsA) return [];
  const bonds = Object.entries({ "Bonds broken": saddle.broken, "Bonds made": saddle.made })
    .filter(([, names]) => names.length)
    .map(([title, names]) => [title, names.join(", ").replaceAll("-", "–")]);
  return [
    [saddle.fragments ? "To fragments" : "Reaction", smilesText(saddle.smilesA), " → ", smilesText(saddle.smilesB)],
    ...(bonds.length ? bonds : [["Bonds", "none made or broken"]]),
  ];
}

function spectrumFacts({ wavenumbers, zeroPoint }) {
  if (!wavenumbers) return [];
  const texts = wavenumbers.map((each) => (each < 0 ? `${-each}i` : String(each)));
  return [
    ["Frequencies\u00a0/\u00a0cm⁻¹", html("span", { class: "spectrum", tabindex: 0 }, texts.join(", "))],
    ["Zero-point energy", aside("not included\u2002"), energyText(zeroPoint, 4)],
  ];
}
