/** The entry point of `ruitl dev`. @module */
import type { Config } from "../project/mod.ts";
import { Browsers } from "./browsers.ts";
import { Session, type SessionOptions } from "./session.ts";
import { type ReloadServer, startReloadServer } from "./reload_server.ts";

/** The reload server's port unless another is asked for. */
export const DEFAULT_RELOAD_PORT = 35729;

/** How to run {@linkcode develop}. */
export interface DevelopOptions
  extends Omit<SessionOptions, "browsers" | "scriptUrl"> {
  reloadPort?: number;
  signal: AbortSignal;
  /** Called after each compilation, the first time once changes count. */
  onWatching?(server: ReloadServer): void;
}

/**
 * All of `ruitl dev`, until `signal` aborts. The reload server outlives changes of
 * the configuration. Throws a `UserError` if it cannot start.
 */
export async function develop(
  config: Config,
  options: DevelopOptions,
): Promise<void> {
  const { reloadPort = DEFAULT_RELOAD_PORT, signal, onWatching } = options;
  const browsers = new Browsers();
  const server = startReloadServer(reloadPort, browsers);
  const { scriptUrl } = server;
  try {
    const first = new Session(config, { ...options, browsers, scriptUrl });
    await first.checkPort();
    if (config.dev.hotReload) {
      options.reporter.info(`Live reload: ${scriptUrl}`);
    }
    let session: Session | undefined = first;
    while (session) {
      session = await session.run(signal, () => onWatching?.(server));
    }
  } finally {
    await server.close();
  }
}
