import { ComponentContext, type Html } from "@ruitl/runtime";

/** Set by `ruitl dev` alone. */
const RELOAD_URL = Deno.env.get("RUITL_RELOAD_URL") ?? "";

/** Sends a page, under a policy that runs only the scripts in its templates. */
export function respond(
  request: Request,
  page: Html,
  options: { status?: number; fragment?: string } = {},
): Response {
  const nonce = crypto.randomUUID();
  const context = ComponentContext.fromRequest(request)
    .withNonce(nonce)
    .withEnv("RUITL_RELOAD_URL", RELOAD_URL);
  return page.toResponse({
    ...options,
    context,
    onError: (error) => console.error(error),
    headers: {
      "content-security-policy": policyFor(nonce),
      "x-content-type-options": "nosniff",
      // One URL may give a page or a fragment, and caches must tell them apart.
      "vary": "hx-request-type",
    },
  });
}

function policyFor(nonce: string): string {
  return [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    "style-src 'self'",
    "img-src 'self'",
    `connect-src 'self'${RELOAD_URL && ` ${new URL(RELOAD_URL).origin}`}`,
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
}
