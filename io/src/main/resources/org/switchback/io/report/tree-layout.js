// Where the nodes of a tree stand, in columns and energies. TreeLayout.java does the same for the exported SVG.

/** In columns for each root of a number of tips: the space that sets a group off from its neighbours. */
const GROUP_GAP = 0.45;
/** The same beside a main funnel, as a share of all tips. */
const FUNNEL_GAP = 0.06;
/** In levels: the longest slant of a branch, and the space that it keeps above the branches inside it. */
const LONGEST_SLANT = 3;
const CLEARANCE = 0.35;
/** The run over the drop of the median branch, beyond which the tree is drawn narrower, down to a share of the plot. */
const FLATTEST = 3;
const NARROWEST = 0.55;

/** The deepest branch goes in the middle, and each next one on the lighter side. */
function rowOf([deepest, ...others]) {
  const rival = others.find(isRival);
  if (rival)
    return rowBetween(
      deepest,
      rival,
      others.filter((branch) => branch !== rival),
    );
  const [left, right] = [[], []];
  let lean = 0;
  for (const branch of others) {
    (lean < 0 ? left : right).push(branch);
    lean += lean < 0 ? branch.leaves : -branch.leaves;
  }
  return [...left.reverse(), deepest, ...right];
}

/** Where two main funnels meet, they go outermost, so that the lesser branches fall steeply between them. */
function rowBetween(deepest, rival, others) {
  const isKin = (branch) => branch.deepest.motif === deepest.deepest.motif;
  return [deepest, ...others.filter(isKin).reverse(), ...others.filter((branch) => !isKin(branch)), rival];
}

const isRival = (node) => mainBottoms.indexOf(node.deepest) > 0 && node.parent?.deepest !== node.deepest;

/** Gives the tips their columns, and returns them from left to right. */
function placeTips(roots) {
  const total = roots.reduce((sum, root) => sum + root.leaves, 0);
  const isSetOff = (node) =>
    isRival(node) || (node.parent?.deepest === node.deepest && node.parent.children.some(isRival));
  // A trunk needs no margin of its own inside its parent.
  const margin = (node) =>
    isSetOff(node)
      ? FUNNEL_GAP * total
      : node.parent?.deepest === node.deepest
        ? 0
        : GROUP_GAP * Math.sqrt(node.leaves - 1);
  const leaves = [];
  let column = 0;
  const waiting = [...roots].reverse();
  while (waiting.length) {
    const node = waiting.pop();
    if (typeof node === "number") {
      column += node;
      continue;
    }
    const gap = margin(node);
    column += gap;
    node.first = leaves.length;
    waiting.push(gap);
    if (node.children.length) waiting.push(...rowOf(node.children).reverse());
    else leaves.push(Object.assign(node, { column: column++ }));
  }
  return leaves;
}

/** A fork stands above its deepest branch, or half-way from that to a rival funnel or a larger branch. */
function placeFork(fork) {
  const largest = fork.children.reduce((best, child) => (child.leaves > best.leaves ? child : best));
  fork.column = (fork.children[0].column + (fork.children.find(isRival) ?? largest).column) / 2;
}

/** Lets each branch slant down as far as it can without touching those between it and its fork. */
function bendBranches(fork, spacing) {
  for (const side of [-1, 1]) {
    const reach = (node) => side * (node.column - fork.column);
    let slope = Infinity;
    let drop = LONGEST_SLANT * spacing;
    const keepAbove = (node) => {
      if (fork.energy - node.energy >= LONGEST_SLANT * spacing) return;
      for (const inner of node.children) {
        const depth = fork.energy - inner.elbow - CLEARANCE * spacing;
        if (reach(inner) > 0) slope = Math.min(slope, depth / reach(inner));
        keepAbove(inner);
      }
    };
    const outwards = [...fork.children].sort((first, second) => reach(first) - reach(second));
    for (const child of outwards) {
      if (reach(child) > 0) {
        drop = Math.min(drop, Math.max(spacing, slope * reach(child)), fork.energy - child.energy);
        child.elbow = fork.energy - drop;
      }
      keepAbove(child);
    }
  }
}

/** The share of a plot's width, `aspect` times its height in energy, that keeps most branches from running flat. */
function usefulWidth(tree, aspect) {
  const runs = tree.nodes
    .filter((node) => node.parent)
    .map(
      (node) =>
        (aspect * Math.abs(tree.unitX(node.column) - tree.unitX(node.parent.column))) /
        Math.max(1e-12, node.parent.energy - node.elbow),
    )
    .sort((first, second) => first - second);
  return clamp(FLATTEST / (runs[Math.floor(runs.length / 2)] ?? 0), NARROWEST, 1);
}

/** Adds each node's `column`, the energy of its branch's `elbow`, and the place of its `first` tip. */
function laidOut(tree) {
  const leaves = placeTips(tree.roots);
  for (const node of [...tree.nodes].reverse()) {
    node.elbow = node.energy;
    if (!node.children.length) continue;
    placeFork(node);
    bendBranches(node, tree.spacing);
  }
  const margin = 1 + 0.02 * leaves.length;
  return {
    ...tree,
    leaves,
    leafOf: new Map(leaves.map((leaf) => [leaf.point, leaf])),
    highest: Math.max(...tree.roots.map((root) => root.energy)) + 0.7 * tree.spacing,
    unitX: linear(leaves[0].column - margin, leaves.at(-1).column + margin, 0, 1),
  };
}
