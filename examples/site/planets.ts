/** The eight planets, in round figures. */
export interface Planet {
  name: string;
  kind: "rocky" | "gas" | "ice";
  summary: string;
  diameterKm: number;
  /** The mean distance from the Sun, in millions of kilometres. */
  distance: number;
  /** One orbit, in Earth days. */
  yearDays: number;
}

export const PLANETS: readonly Planet[] = [
  {
    name: "Mercury",
    kind: "rocky",
    summary: "The smallest planet, and the quickest around the Sun.",
    diameterKm: 4_879,
    distance: 58,
    yearDays: 88,
  },
  {
    name: "Venus",
    kind: "rocky",
    summary: "The hottest surface, under clouds of sulphuric acid.",
    diameterKm: 12_104,
    distance: 108,
    yearDays: 225,
  },
  {
    name: "Earth",
    kind: "rocky",
    summary: "The densest planet, and the only one known to have life.",
    diameterKm: 12_756,
    distance: 150,
    yearDays: 365,
  },
  {
    name: "Mars",
    kind: "rocky",
    summary: "A cold desert, coloured red by iron oxide dust.",
    diameterKm: 6_792,
    distance: 228,
    yearDays: 687,
  },
  {
    name: "Jupiter",
    kind: "gas",
    summary: "More than twice the mass of the other seven together.",
    diameterKm: 142_984,
    distance: 778,
    yearDays: 4_333,
  },
  {
    name: "Saturn",
    kind: "gas",
    summary: "Less dense than water, and circled by rings of ice.",
    diameterKm: 120_536,
    distance: 1_432,
    yearDays: 10_759,
  },
  {
    name: "Uranus",
    kind: "ice",
    summary: "Tilted by 98 degrees, it orbits the Sun on its side.",
    diameterKm: 51_118,
    distance: 2_867,
    yearDays: 30_687,
  },
  {
    name: "Neptune",
    kind: "ice",
    summary: "Predicted by calculation before it was found in 1846.",
    diameterKm: 49_528,
    distance: 4_515,
    yearDays: 60_190,
  },
];

/** The planet with this name, in any letter case. */
export function findPlanet(name: string): Planet | undefined {
  return PLANETS.find((it) => it.name.toLowerCase() === name.toLowerCase());
}

/** The path of a planet's page. */
export function pathOf(name: string): string {
  return `/planets/${name.toLowerCase()}`;
}
