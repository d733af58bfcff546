import type { Config } from "../project/config.ts";
import { Browsers } from "./browsers.ts";
import { Session, type SessionOptions } from "./session.ts";
import { type Sidecar, startSidecar } from "./sidecar.ts";

/** The sidecar's port unless another is asked for. */
export const DEFAULT_RELOAD_PORT = 35729;

/** How to run {@linkcode develop}. */
export interface DevelopOptions
  extends Omit<SessionOptions, "browsers" | "scriptUrl"> {
  reloadPort?: number;
  signal: AbortSignal;
  /** Called after each compilation, the first time once changes count. */
  onWatching?(sidecar: Sidecar): void;
}

/**
 * All of `ruitl dev`, until `signal` aborts. The sidecar outlives changes of
 * the configuration. Throws a `UserError` if it cannot start.
 */
export async function develop(
  config: Config,
  options: DevelopOptions,
): Promise<void> {
  const { reloadPort = DEFAULT_RELOAD_PORT, signal, onWatching } = options;
  const browsers = new Browsers();
  const sidecar = startSidecar(reloadPort, browsers);
  const { scriptUrl } = sidecar;
  try {
    const first = new Session(config, { ...options, browsers, scriptUrl });
    await first.checkPort();
    if (config.dev.hotReload) {
      options.reporter.info(`Live reload: ${scriptUrl}`);
    }
    let session: Session | undefined = first;
    while (session) {
      session = await session.run(signal, () => onWatching?.(sidecar));
    }
  } finally {
    await sidecar.close();
  }
}
