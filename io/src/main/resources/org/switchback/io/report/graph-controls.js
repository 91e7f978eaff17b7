// The controls of the disconnectivity graph, and the sentence that says what it shows.

const TIP_LIMITS = [30, 50, data.usualTips, 300, 1000];
/** The most levels over the height of the whole catalogue; finer ones could not be seen. */
const MOST_LEVELS = 10000;

/** Calls `changed` whenever the tree must be built again. */
function createGraphControls(changed) {
  const [limit, colour, strays] = ["graph-limit", "graph-colour", "graph-strays"].map(byId);
  const typed = { ceiling: null, spacing: null };

  const usual = innerWidth < 600 ? 50 : data.usualTips;
  const choices = TIP_LIMITS.filter((tips) => 1.2 * tips < minima.length);
  limit.append(
    ...choices.map((tips) => new Option(`lowest ${count(tips)}`, tips)),
    new Option(`all ${count(minima.length)}`, minima.length),
  );
  limit.value = choices.includes(usual) ? usual : minima.length;
  limit.parentNode.hidden = !choices.length;
  colour.append(
    new Option("motif", "motif"),
    ...Object.entries(PROPERTIES).map(
      ([name, { title }]) =>
        new Option(
          title.replace(/^[ST]/, (c) => c.toLowerCase()),
          name,
        ),
    ),
    new Option("none", "none"),
  );
  if (isMolecular) colour.querySelectorAll("[value=motif], [value^=q]").forEach((option) => option.remove());
  colour.value = minima.some((minimum) => minimum.motif !== "other") ? "motif" : "none";
  for (const control of [limit, colour, strays]) control.addEventListener("change", changed);

  const finest = ((passes.at(-1) ?? minima.at(-1)).energy - minima[0].energy) / MOST_LEVELS;
  for (const [name, least] of Object.entries({ ceiling: minima[0].energy, spacing: Math.max(finest, 1e-9) })) {
    const input = byId(`graph-${name}`);
    input.addEventListener("change", () => {
      const isUsable = Number.isFinite(input.valueAsNumber) && (name === "ceiling" || input.valueAsNumber > 0);
      typed[name] = isUsable ? Math.max(least, input.valueAsNumber / units.current.scale) : null;
      changed();
    });
  }

  function showNumber(name, energy, step) {
    const plain = (value) => Number((value * units.current.scale).toPrecision(7));
    Object.assign(byId(`graph-${name}`), { value: plain(energy), step: plain(step) });
    byId(`graph-${name}`).setAttribute("value", plain(energy));
  }

  function describe(tree) {
    const tips = Number(limit.value);
    const which = tips < data.run.minima ? `The lowest ${count(tips)} minima` : "All minima";
    const funnelsToo = tree.extra ? `, and ${count(tree.extra)} more from the main funnels` : "";
    const joins = typed.ceiling === null ? "No known saddles join" : "Below the ceiling, no known saddles join";
    return [
      `${which}${funnelsToo}${typed.ceiling === null ? "" : ", as far as they lie below the ceiling"}. `,
      tree.trees > 1 ? `${joins} the ${count(tree.trees)} trees. ` : "",
      ...(tree.strays
        ? [
            `${counted(tree.strays, "stray")}, not joined to a tree, ${tree.strays > 1 ? "are" : "is"} `,
            strays.checked ? "at the right; the lowest is " : "left out; the lowest is ",
            linkTo(tree.lowestStray),
            ".",
          ]
        : []),
    ];
  }

  return {
    settings: () => ({ limit: Number(limit.value), withStrays: strays.checked, ...typed }),
    colouring: () => colour.value,
    /** Shows the values that were chosen for this tree. */
    reflect(tree) {
      showNumber("ceiling", typed.ceiling ?? Math.max(...tree.roots.map((root) => root.energy)), tree.spacing);
      showNumber(
        "spacing",
        tree.spacing,
        10 ** Math.ceil(Math.log10(tree.spacing * units.current.scale) - 1.001) / units.current.scale,
      );
      strays.parentNode.hidden = !tree.strays;
      byId("graph-parts").replaceChildren(...describe(tree));
    },
  };
}
