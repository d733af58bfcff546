const NUMBER = new Intl.NumberFormat("en", { maximumFractionDigits: 1 });

/** A number and its unit, as in "12,756 km". */
export function amount(value: number, unit: string): string {
  return `${NUMBER.format(value)} ${unit}`;
}

/** A span of Earth days, in years once it is a long one. */
export function period(days: number): string {
  return days < 1000 ? amount(days, "days") : amount(days / 365.25, "years");
}

/** A span of minutes, in hours once it is a long one. */
export function duration(minutes: number): string {
  return minutes < 120 ? amount(minutes, "min") : amount(minutes / 60, "hours");
}
