/** Finds this checkout, and runs its scripts from other folders. @module */
import { resolve } from "@std/path";
import { inCheckout } from "../../tools/checkout.ts";

/** The root of this repository. */
export const CHECKOUT: string = resolve(inCheckout());

/**
 * The arguments of `deno` that run a script of the checkout, with the
 * checkout's own config, so that it runs in any project.
 */
export function scriptArguments(script: string, ...args: string[]): string[] {
  const config = inCheckout("deno.json");
  return ["run", "-qA", "--config", config, inCheckout(script), ...args];
}
