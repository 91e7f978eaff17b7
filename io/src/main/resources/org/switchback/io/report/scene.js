// Turns coordinates into balls and sticks.

const MOVING_COLOUR = data.speciesColours.at(-1);
const STICK_COLOUR = "#b8c5cd";
/** In Å: about what a van der Waals radius adds to a covalent one. */
const VAN_DER_WAALS_SKIN = 0.75;

const speciesColour = (species) => data.speciesColours[species];
const atomShift = (first, second, atom) =>
  Math.hypot(...[0, 1, 2].map((axis) => first[3 * atom + axis] - second[3 * atom + axis]));

/** Which atoms move at least 60 % as far as the one that moves most. */
function movingAtoms(frames) {
  const shifts = data.species.map((_, atom) => atomShift(frames[0].x, frames.at(-1).x, atom));
  const largest = Math.max(...shifts);
  return shifts.map((shift) => shift > 0.6 * largest);
}

/** `bonds` are a molecule's, each as two atoms and an order; without them, atoms in contact are joined. */
function sceneOf(x, { moving, fillSpace }, bonds) {
  const unit = data.bond.length;
  const radiusOf = (diameter) =>
    bonds ? (fillSpace ? diameter / 2 + VAN_DER_WAALS_SKIN : 0.12 + 0.13 * diameter) : (fillSpace ? 0.5 : 0.21) * diameter;
  const balls = data.species.map((species, atom) => ({
    x: x[3 * atom] / unit,
    y: x[3 * atom + 1] / unit,
    z: x[3 * atom + 2] / unit,
    element: data.elements[species],
    radius: radiusOf(data.bondLengths[species][species]) / unit,
    // In a mixture, colour is needed for the species.
    colour: moving?.[atom] && data.labels.length === 1 ? MOVING_COLOUR : speciesColour(species),
    bonds: [],
    orders: [],
  }));
  const join = ([i, j, order]) => {
    balls[i].bonds.push(j);
    balls[j].bonds.push(i);
    for (const atom of [i, j]) balls[atom].orders.push(order);
  };
  if (bonds) {
    if (!fillSpace) bonds.forEach(join);
    return { balls, stickRadius: 0.085 / unit };
  }
  for (let i = 0; i < atoms && !fillSpace; i++) {
    for (let j = 0; j < i; j++) {
      const reach = data.contactRange * data.bondLengths[data.species[i]][data.species[j]];
      const squared =
        (x[3 * i] - x[3 * j]) ** 2 + (x[3 * i + 1] - x[3 * j + 1]) ** 2 + (x[3 * i + 2] - x[3 * j + 2]) ** 2;
      if (squared < reach * reach) join([i, j, 1]);
    }
  }
  return { balls, stickRadius: 0.035 };
}

/** The radius about the origin, in bond lengths, that holds these structures with their balls. */
function extentOf(structures) {
  const origin = new Float64Array(size);
  const farthest = (x) => Math.max(...data.species.map((_, atom) => atomShift(x, origin, atom)));
  return Math.max(...structures.map(farthest)) / data.bond.length + (isMolecular ? 1 : 0.5);
}
