/**
 * How many cases a property test tries: `full`, or the first tenth of them under
 * `deno task test:quick`.
 */
export function runs(full: number): number {
  return Deno.env.get("RUITL_QUICK_TESTS") ? Math.ceil(full / 10) : full;
}
