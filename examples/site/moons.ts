/** The best-known moons. */
export interface Moon {
  name: string;
  planet: string;
  diameterKm: number;
  /** The year of its discovery, if it had one. */
  found?: number;
}

export const MOONS: readonly Moon[] = [
  { name: "Moon", planet: "Earth", diameterKm: 3_475 },
  { name: "Phobos", planet: "Mars", diameterKm: 22, found: 1877 },
  { name: "Deimos", planet: "Mars", diameterKm: 12, found: 1877 },
  { name: "Io", planet: "Jupiter", diameterKm: 3_643, found: 1610 },
  { name: "Europa", planet: "Jupiter", diameterKm: 3_122, found: 1610 },
  { name: "Ganymede", planet: "Jupiter", diameterKm: 5_268, found: 1610 },
  { name: "Callisto", planet: "Jupiter", diameterKm: 4_821, found: 1610 },
  { name: "Mimas", planet: "Saturn", diameterKm: 396, found: 1789 },
  { name: "Enceladus", planet: "Saturn", diameterKm: 504, found: 1789 },
  { name: "Tethys", planet: "Saturn", diameterKm: 1_062, found: 1684 },
  { name: "Dione", planet: "Saturn", diameterKm: 1_123, found: 1684 },
  { name: "Rhea", planet: "Saturn", diameterKm: 1_528, found: 1672 },
  { name: "Titan", planet: "Saturn", diameterKm: 5_150, found: 1655 },
  { name: "Iapetus", planet: "Saturn", diameterKm: 1_469, found: 1671 },
  { name: "Miranda", planet: "Uranus", diameterKm: 472, found: 1948 },
  { name: "Ariel", planet: "Uranus", diameterKm: 1_158, found: 1851 },
  { name: "Umbriel", planet: "Uranus", diameterKm: 1_169, found: 1851 },
  { name: "Titania", planet: "Uranus", diameterKm: 1_578, found: 1787 },
  { name: "Oberon", planet: "Uranus", diameterKm: 1_523, found: 1787 },
  { name: "Triton", planet: "Neptune", diameterKm: 2_707, found: 1846 },
  { name: "Proteus", planet: "Neptune", diameterKm: 420, found: 1989 },
];

/** The moons that have `query` in their own name or their planet's. */
export function searchMoons(query: string): Moon[] {
  const wanted = query.trim().toLowerCase();
  return MOONS.filter(({ name, planet }) =>
    `${name} ${planet}`.toLowerCase().includes(wanted)
  );
}
