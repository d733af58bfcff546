/**
 * A loopback port that is free now, for a program that must be told its port.
 * A server in the test's own process should listen on port 0 instead.
 */
export function freePort(): number {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  return listener.addr.port;
}
