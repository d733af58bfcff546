import { findPlanet, PLANETS } from "./planets.ts";

/** A slow source of data: the minutes that sunlight takes to reach a world. */
export type Probe = (world: string) => Promise<number>;

/** In alphabetical order, so that the panels do not finish in the page's. */
export const WORLDS: readonly string[] = [
  ...PLANETS.map((planet) => planet.name),
  "Planet Nine",
].sort();

/** Millions of kilometres a minute. */
const LIGHT_SPEED = 17.99;

/** Stands in for a database: further planets take longer, and one query fails. */
export const slowProbe: Probe = async (world) => {
  const planet = findPlanet(world);
  const minutes = planet && planet.distance / LIGHT_SPEED;
  const delayMs = 220 * Math.sqrt(minutes ?? 300);
  await new Promise((resolve) => setTimeout(resolve, delayMs));
  if (minutes === undefined) throw new Error(`${world} has not been found`);
  return minutes;
};
