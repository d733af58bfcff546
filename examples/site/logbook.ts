import { findPlanet } from "./planets.ts";

/** One entry of the logbook, or what was typed for one. */
export interface Sighting {
  planet: string;
  date: string;
  note: string;
}

/** A message for each field that is wrong. */
export type Mistakes = Partial<Record<keyof Sighting, string>>;

export const NOTE_LIMIT = 140;

/** The fields of a posted form. One that is missing is empty. */
export function sightingOf(form: URLSearchParams): Sighting {
  const field = (name: keyof Sighting) => form.get(name)?.trim() ?? "";
  return { planet: field("planet"), date: field("date"), note: field("note") };
}

/** What is wrong with a sighting, or `undefined` if nothing is. */
export function mistakesIn(sighting: Sighting): Mistakes | undefined {
  const mistakes = {
    planet: findPlanet(sighting.planet) ? undefined : "Choose a planet.",
    date: dateMistake(sighting.date),
    note: noteMistake(sighting.note),
  };
  return Object.values(mistakes).some(Boolean) ? mistakes : undefined;
}

function dateMistake(date: string): string | undefined {
  // Midnight in the first time zone to reach the day.
  const start = Date.parse(`${date}T00:00+14:00`);
  // `Date` takes 30 February for 2 March, so see that the day comes back.
  const isReal = new Date(date).toJSON()?.slice(0, 10) === date;
  if (!isReal) return "Enter the date.";
  if (start > Date.now()) return "Enter a date that is not in the future.";
}

function noteMistake(note: string): string | undefined {
  if (note === "") return "Say what you saw.";
  if (note.length > NOTE_LIMIT) {
    return `Use ${NOTE_LIMIT} characters or fewer. This has ${note.length}.`;
  }
}
