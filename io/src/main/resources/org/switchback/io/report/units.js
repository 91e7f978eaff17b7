// The unit in which energies and temperatures are shown. Everything is kept reduced until it is printed.

const KELVIN_PER_EV = 11604.518;
const REDUCED = { name: "ε", scale: 1, temperatureTitle: "Temperature, kT / ε", temperatureName: "ε", warmth: 1 };
const PHYSICAL = {
  name: "eV",
  scale: data.electronVolts,
  temperatureTitle: "Temperature / K",
  temperatureName: "K",
  warmth: data.electronVolts * KELVIN_PER_EV,
};

const units = {
  current: data.leadsWithElectronVolts ? PHYSICAL : REDUCED,
  isChoice: data.knowsElectronVolts && !data.reducedIsElectronVolts,
  listeners: [],
  other: () => (units.current === REDUCED ? PHYSICAL : REDUCED),
};

const energyNumber = (energy, decimals, unit = units.current) => fixed(energy * unit.scale, decimals);
const energyText = (energy, decimals, unit = units.current) => `${energyNumber(energy, decimals, unit)} ${unit.name}`;
const temperatureText = (temperature) =>
  `${Number((temperature * units.current.warmth).toPrecision(3))} ${units.current.temperatureName}`;

/** Calls back now, and whenever the unit changes. */
function inEveryUnit(callback) {
  units.listeners.push(callback);
  callback();
}

function createUnitSwitch() {
  byId("units").hidden = !units.isChoice;
  for (const [id, unit] of Object.entries({ "unit-reduced": REDUCED, "unit-ev": PHYSICAL })) {
    inEveryUnit(() => byId(id).setAttribute("aria-pressed", unit === units.current));
    byId(id).addEventListener("click", () => {
      units.current = unit;
      for (const listener of units.listeners) listener();
    });
  }
}
