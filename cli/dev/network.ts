/** Addresses, port probes and HTTP listeners for `dev`. @module */
import { plainError, UserError } from "../report/mod.ts";

/** Where a server listens. */
export interface Address {
  host: string;
  port: number;
}

const LOCAL_NAME =
  /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** Whether a URL or an origin names this machine, whatever DNS may say. */
export function isLocal(url: string): boolean {
  return LOCAL_NAME.test(URL.parse(url)?.hostname ?? "");
}

/** The names to try for a server of ours, the best first. */
function hostsOf({ host }: Address): string[] {
  if (host === "0.0.0.0") return ["127.0.0.1"];
  if (host === "::") return ["::1"];
  return host === "localhost" ? [host, "127.0.0.1", "::1"] : [host];
}

/** The URL to open in a browser. */
export function urlOf(address: Address): string {
  const [host] = hostsOf(address);
  return `http://${host.includes(":") ? `[${host}]` : host}:${address.port}/`;
}

/** Whether something accepts connections at the address. */
export async function answers(address: Address): Promise<boolean> {
  for (const hostname of hostsOf(address)) {
    try {
      using connection = await Deno.connect({ hostname, port: address.port });
      // If the port is free, the system may pick it as this socket's own port.
      // The socket then connects to itself, which is no answer.
      if (connection.localAddr.port !== address.port) return true;
    } catch (error) {
      if (error instanceof Deno.errors.NotCapable) throw error;
    }
  }
  return false;
}

/** A server that is closed at once, whatever connections browsers keep open. */
export interface Listener {
  port: number;
  close(): Promise<void>;
}

/**
 * Starts a server. If it cannot listen, throws a {@linkcode UserError} that
 * names `setting` as the thing to change.
 */
export function listen(
  address: Address,
  setting: string,
  handler: (request: Request) => Response | Promise<Response>,
): Listener {
  const stop = new AbortController();
  try {
    const { addr, finished } = Deno.serve({
      hostname: address.host,
      port: address.port,
      signal: stop.signal,
      onListen() {},
    }, handler);
    return { port: addr.port, close: () => (stop.abort(), finished) };
  } catch (error) {
    if (error instanceof Deno.errors.AddrInUse) {
      throw portInUse(address, setting);
    }
    if (error instanceof Deno.errors.NotCapable) throw error;
    const reason = error instanceof Error ? error.message : error;
    const message = `cannot listen on ${address.host}:${address.port}: ` +
      `${reason}; see ${setting}`;
    throw new UserError(plainError("cannot-listen", message));
  }
}

/** The error for a port that another program has. */
export function portInUse({ port }: Address, setting: string): UserError {
  const message = `port ${port} is in use; stop the program that has it, ` +
    `or choose another with ${setting}`;
  return new UserError(plainError("port-in-use", message));
}

/** How messages name the setting of the site's own address. */
export const SERVER_SETTING = "`[server] port` in ruitl.toml";
