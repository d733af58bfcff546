/** Helpers for the tools that work on this checkout. @module */
import { fromFileUrl, join } from "@std/path";

/** The folders of the packages, each after those that it imports. */
export const PACKAGES = ["runtime", "compiler", "testing", "."];

/** A path in this checkout. */
export function inCheckout(...segments: string[]): string {
  return join(fromFileUrl(new URL("..", import.meta.url)), ...segments);
}

/** Runs `deno` in the checkout. If it fails, so does this program. */
export async function deno(
  args: string[],
  { folder = ".", quiet = false } = {},
): Promise<void> {
  const output = quiet ? "piped" : "inherit";
  const ended = await new Deno.Command(Deno.execPath(), {
    args,
    cwd: inCheckout(folder),
    stdout: output,
    stderr: output,
  }).output();
  if (ended.success) return;
  if (quiet) console.error(new TextDecoder().decode(ended.stderr));
  Deno.exit(ended.code);
}
