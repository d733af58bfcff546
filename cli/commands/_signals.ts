/** Lets a command stop in good order when it is interrupted. @module */
const STOP_SIGNALS: Deno.Signal[] = Deno.build.os === "windows"
  ? ["SIGINT", "SIGBREAK"]
  : ["SIGINT", "SIGTERM", "SIGHUP"];

/** Runs `work` with a signal that aborts on Ctrl-C, `kill` or a hang-up. */
export async function untilStopped(
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const controller = new AbortController();
  const stop = () => controller.abort();
  for (const name of STOP_SIGNALS) Deno.addSignalListener(name, stop);
  try {
    await work(controller.signal);
  } finally {
    for (const name of STOP_SIGNALS) Deno.removeSignalListener(name, stop);
  }
}
