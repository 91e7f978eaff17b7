// The sortable, searchable table of minima or saddles. Only one page of rows exists at a time.

const PAGE_ROWS = 12;

const column = (title, value, show = (point) => count(value(point))) => ({ title, value, show });
const energyColumn = (title, value, decimals) => ({
  ...column(title, value, (point) => energyNumber(value(point), decimals)),
  isEnergy: true,
});
const isParted = (saddle, end) => end === "b" && saddle.fragments;
const endColumn = (title, end) =>
  column(
    title,
    (saddle) => (isParted(saddle, end) ? 0 : saddle[end].id),
    (saddle) => (isParted(saddle, end) ? "fragments" : linkTo(saddle[end])),
  );
const LEADING_COLUMNS = [column("Id", (point) => point.id, linkTo), energyColumn("Energy", (point) => point.energy, 6)];
const GROUP_COLUMN = column("Point group", (point) => point.group.order, groupSymbol);
const HITS_COLUMN = column("Times found", (point) => point.hits);
const PACKING_COLUMNS = [
  column(
    "Motif",
    (point) => data.motifs.indexOf(point.motif),
    (point) => motifBadge(point.motif),
  ),
  column(
    "Q6",
    (point) => point.q6,
    (point) => fixed(point.q6, 3),
  ),
];
const FREQUENCY_COLUMN = column("Frequency / cm⁻¹", (saddle) => -(saddle.wavenumbers?.[0] ?? 0), imaginaryText);
const BACK_COLUMN = {
  ...column(
    "from B",
    (saddle) => (saddle.fragments ? 0 : saddle.energy - saddle.b.energy),
    (saddle) => (saddle.fragments ? "–" : energyNumber(saddle.energy - saddle.b.energy, 4)),
  ),
  isEnergy: true,
};

function textColumn(title, points, text) {
  const ranks = new Map([...new Set(points.map(text))].sort().map((each, rank) => [each, rank]));
  return column(
    title,
    (point) => ranks.get(text(point)),
    (point) => smilesText(text(point)),
  );
}

const reactionOf = (saddle) => (saddle.bondsA ? `${saddle.smilesA} → ${saddle.smilesB}` : "");

const TABLES = {
  minimum: {
    plural: "minima",
    points: minima,
    columns: [
      ...LEADING_COLUMNS,
      energyColumn("Above lowest", (point) => point.energy - minima[0].energy, 4),
      GROUP_COLUMN,
      ...(isMolecular ? [textColumn("SMILES", minima, (point) => point.smiles)] : PACKING_COLUMNS),
      ...(saddles.length ? [column("Saddles", (point) => point.saddles.length)] : []),
      HITS_COLUMN,
    ],
  },
  saddle: {
    plural: "saddles",
    points: saddles,
    columns: [
      ...LEADING_COLUMNS,
      endColumn("Min. A", "a"),
      endColumn("Min. B", "b"),
      energyColumn("Barrier from A", (point) => point.energy - point.a.energy, 4),
      BACK_COLUMN,
      ...(isMolecular ? [textColumn("Reaction", saddles, reactionOf)] : []),
      ...(data.chemistry ? [FREQUENCY_COLUMN] : []),
      GROUP_COLUMN,
      HITS_COLUMN,
    ],
  },
};

/** The test for one word of a search. */
function matcherFor(word) {
  if (/^#?\d+$/.test(word)) return (point) => point.id === Number(word.replace("#", ""));
  if (/^ts\d+$/.test(word)) return (point) => tagOf(point).toLowerCase() === word;
  if (/^(min:|m)\d+$/.test(word))
    return (point) => [point.a ?? point, point.b].includes(pointById.minimum.get(Number(word.match(/\d+/))) ?? 0);
  if (/^[<>]/.test(word))
    return (point) =>
      (word[0] === "<") === point.energy * units.current.scale < Number(word.slice(1)) && !isNaN(word.slice(1));
  if (/^[-\d]/.test(word)) return (point) => (point.energy * units.current.scale).toFixed(6).startsWith(word);
  const names = (point) => [point.group.symbol, point.smiles, point.smilesA, point.smilesB];
  return (point) =>
    names(point).some((name) => name?.toLowerCase() === word) ||
    (word.length > 2 && (point.fragments ? "fragments" : point.motif)?.startsWith(word));
}

function createTables() {
  const [table, search] = [byId("table"), byId("search")];
  const state = { kind: "minimum", sortBy: 1, descending: false, page: 0 };
  let rows = [];
  const lastPage = () => Math.max(0, Math.ceil(rows.length / PAGE_ROWS) - 1);

  function drawHead() {
    const cells = TABLES[state.kind].columns.map(({ title, isEnergy }, index) => {
      const onclick = () => {
        update({ sortBy: index, descending: state.sortBy === index && !state.descending });
        table.tHead.querySelectorAll("button")[index].focus();
      };
      const order = state.descending ? "descending" : "ascending";
      return html(
        "th",
        { scope: "col", "aria-sort": index === state.sortBy ? order : null },
        html("button", { class: "link", onclick }, isEnergy ? `${title} / ${units.current.name}` : title),
      );
    });
    table.tHead.replaceChildren(html("tr", {}, cells));
  }

  function drawPage(page) {
    state.page = clamp(page, 0, lastPage());
    const { columns, plural } = TABLES[state.kind];
    const first = state.page * PAGE_ROWS;
    const shown = rows.slice(first, first + PAGE_ROWS);
    const rowFor = (point) =>
      html(
        "tr",
        { onclick: () => selection.set(point, { reveal: true }) },
        columns.map(({ show }) => html("td", {}, show(point))),
      );
    table.tBodies[0].replaceChildren(...shown.map(rowFor));
    byId("table-count").textContent = rows.length
      ? `${count(first + 1)}–${count(first + shown.length)} of ${counted(rows.length, state.kind, plural)}`
      : `No ${plural}${search.value.trim() ? " match" : ""}.`;
    byId("page-back").setAttribute("aria-disabled", state.page === 0);
    byId("page-next").setAttribute("aria-disabled", state.page === lastPage());
    byId("download-rows").setAttribute("aria-disabled", !rows.length);
    markSelection();
  }

  function markSelection() {
    [...table.tBodies[0].rows].forEach((row, i) =>
      row.setAttribute("aria-current", rows[state.page * PAGE_ROWS + i] === selection.point),
    );
  }

  function update(changes) {
    Object.assign(state, changes);
    const { points, columns } = TABLES[state.kind];
    const words = search.value
      .toLowerCase()
      .replaceAll("−", "-")
      .replace(/([<>:])\s+/g, "$1")
      .split(/\s+/);
    const matchers = words.filter(Boolean).map(matcherFor);
    const [value, sign] = [columns[state.sortBy].value, state.descending ? -1 : 1];
    rows = points
      .filter((point) => matchers.every((matches) => matches(point)))
      .sort((a, b) => sign * (value(a) - value(b)));
    for (const [kind, { plural }] of Object.entries(TABLES))
      byId(`tab-${plural}`).setAttribute("aria-pressed", kind === state.kind);
    drawHead();
    drawPage(0);
  }

  const open = (kind) => update({ kind, sortBy: 1, descending: false });
  byId("tab-minima").addEventListener("click", () => open("minimum"));
  byId("tab-saddles").addEventListener("click", () => open("saddle"));
  byId("page-back").addEventListener("click", () => drawPage(state.page - 1));
  byId("page-next").addEventListener("click", () => drawPage(state.page + 1));
  byId("download-rows").addEventListener("click", () => rows.length && saveXyz(rows, TABLES[state.kind].plural));
  search.addEventListener("input", () => update({}));
  selection.listeners.push((point) => {
    const page = Math.floor(rows.indexOf(point) / PAGE_ROWS);
    if (page >= 0 && page !== state.page) drawPage(page);
    else markSelection();
  });
  units.listeners.push(() => update({}));
  if (isMolecular) byId("search-kind").replaceChildren("SMILES (", smilesText(minima[0].smiles), ")");
  byId("tab-saddles").hidden = !saddles.length;
  open("minimum");

  return {
    showSaddlesOf(minimum) {
      search.value = tagOf(minimum);
      dismissViewer();
      open("saddle");
      byId("table-card").scrollIntoView({ block: "nearest" });
      search.focus({ preventScroll: true });
    },
  };
}
