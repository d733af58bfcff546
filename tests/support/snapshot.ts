/** Compares a result with the file that records it. @module */
import { assertEquals, fail } from "@std/assert";
import { exists } from "@std/fs";
import { dirname, normalize } from "@std/path";

/**
 * Asserts that `actual` is the text of `file`. Under `UPDATE_SNAPSHOTS=1` it
 * writes the file instead.
 */
export async function assertSnapshot(
  actual: string,
  file: string | URL,
): Promise<void> {
  const path = normalize(file);
  if (Deno.env.get("UPDATE_SNAPSHOTS") === "1") {
    await Deno.mkdir(dirname(path), { recursive: true });
    return Deno.writeTextFile(path, actual);
  }
  const advice = "run with UPDATE_SNAPSHOTS=1 to write it";
  if (!await exists(path)) fail(`${path} is missing; ${advice}`);
  // Git may have checked the file out with CRLF.
  const withLf = (text: string) => text.replaceAll("\r\n", "\n");
  assertEquals(
    withLf(actual),
    withLf(await Deno.readTextFile(path)),
    `${path} differs; if the change is meant, ${advice}`,
  );
}
