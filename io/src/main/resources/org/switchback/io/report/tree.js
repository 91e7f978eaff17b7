// Which minima the disconnectivity graph shows, and where their branches meet.
// The exported SVG is built by the same rules, in DisconnectivityTree.java; a test holds the two together.

/** About as many levels as there are in published graphs. With more, branches run flat. */
const LEVELS = 14;
/** A tree with fewer tips than this, or than this share of them, is a stray. */
const FEWEST_TIPS = 3;
const LEAST_SHARE = 0.03;

const funnels = data.funnels
  .map((ids) => ids.map((id) => pointById.minimum.get(id)).filter(Boolean))
  .filter((members) => members.length);
const mainBottoms = funnels.map((members) => members[0]);

/** Union-find over the minima. */
function createBasins() {
  const parent = Int32Array.from(minima, (minimum) => minimum.row);
  const find = (minimum) => {
    let row = minimum.row;
    while (parent[row] !== row) row = parent[row] = parent[parent[row]];
    return row;
  };
  return { find, join: (keeper, other) => (parent[find(other)] = find(keeper)) };
}

/** The saddles at which two groups of minima first meet, by rising energy. */
const passes = (() => {
  const basins = createBasins();
  return saddles.filter(
    (saddle) => basins.find(saddle.a) !== basins.find(saddle.b) && basins.join(saddle.a, saddle.b) >= 0,
  );
})();

/** Exact binary trees over these minima, joined through any others below the ceiling. */
function rootsOf(shown, ceiling) {
  const basins = createBasins();
  const tops = new Map(
    shown.map((point) => [point.row, { point, deepest: point, energy: point.energy, leaves: 1, children: [] }]),
  );
  for (const pass of passes) {
    if (pass.energy > ceiling) break;
    const [keeper, other] = [basins.find(pass.a), basins.find(pass.b)];
    const children = [tops.get(keeper), tops.get(other)].filter(Boolean).sort(deepestFirst);
    basins.join(pass.a, pass.b);
    tops.delete(other);
    if (children.length === 1) tops.set(keeper, children[0]);
    if (children.length < 2) continue;
    const leaves = children[0].leaves + children[1].leaves;
    tops.set(keeper, { point: pass, deepest: children[0].deepest, energy: pass.energy, leaves, children });
  }
  return [...tops.values()].sort(deepestFirst);
}

function deepestFirst(first, second) {
  return first.deepest.row - second.deepest.row;
}

/** Raises each fork to its level and dissolves those on their parent's. Returns the nodes, parents first. */
function levelled(roots, spacing) {
  const level = (fork) => Math.ceil(fork.point.energy / spacing) * spacing;
  const nodes = [...roots];
  for (const node of nodes) {
    if (!node.children.length) continue;
    node.energy = level(node);
    const waiting = node.children;
    node.children = [];
    for (const child of waiting) {
      if (child.children.length && level(child) === node.energy) waiting.push(...child.children);
      else node.children.push(Object.assign(child, { parent: node }));
    }
    nodes.push(...node.children.sort(deepestFirst));
  }
  return nodes;
}

/** The least of 1, 2, 2.5 and 5 times a power of ten that is no smaller. */
function roundSpacing(least) {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * [1, 2, 2.5, 5, 10].find((factor) => factor * decade >= least);
}

/**
 * The graph of the `limit` lowest minima, those of the main funnels and any `needed` ones.
 * A `ceiling` or `spacing` that is null is chosen to suit them.
 */
function treeOf({ limit, needed, ceiling, spacing, withStrays }) {
  const top = Math.max(ceiling ?? Infinity, minima[0].energy);
  const members = funnels.length > 1 ? funnels.flatMap((lowest) => lowest.slice(0, limit / 4)) : [];
  const usual = new Set([...minima.slice(0, limit), ...members].filter((minimum) => minimum.energy <= top));
  const shown = [...new Set([...usual, ...needed])];
  const all = rootsOf(shown, top);
  const holds = (root, minimum) => {
    const waiting = [root];
    for (const node of waiting) waiting.push(...node.children);
    return waiting.some((node) => node.point === minimum);
  };
  const fewest = minima.length <= 10 ? 1 : Math.max(FEWEST_TIPS, LEAST_SHARE * usual.size);
  const isTree = (root) => root.leaves >= fewest || mainBottoms.includes(root.deepest);
  const isAsked = (root) => withStrays || needed.some((minimum) => holds(root, minimum));
  const [trees, strays] = [all.filter(isTree), all.filter((root) => !isTree(root))];
  const roots = [...trees, ...strays.filter(isAsked)];
  const range = Math.max(...trees.map((root) => root.energy)) - minima[0].energy || data.bond.depth;
  const step = spacing ?? roundSpacing((range * units.current.scale) / LEVELS) / units.current.scale;
  return {
    roots,
    trees: trees.length,
    strays: strays.reduce((sum, root) => sum + root.leaves, 0),
    lowestStray: strays[0]?.deepest,
    extra: [...usual].filter((minimum) => minimum.row >= limit).length,
    spacing: step,
    nodes: levelled(roots, step),
  };
}
