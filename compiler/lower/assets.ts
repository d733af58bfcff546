/** The address that an attribute gets under `ruitl:asset`. @module */
import type { Analysis } from "../analyze/mod.ts";
import { assetParts } from "../assets/mod.ts";
import { data, type Operand, runtimeCall } from "../ir/mod.ts";
import type { Attribute, Element } from "../syntax/mod.ts";

/** The attribute's value, if it names an asset. compiler/assets/ reads these calls back. */
export function assetValue(
  { options: { packageName }, lookups: { path } }: Analysis,
  element: Element,
  attribute: Attribute,
): Operand | undefined {
  const parts = assetParts(element, attribute, { packageName, path })?.map((
    part,
  ) =>
    typeof part === "string" ? data(part) : runtimeCall(
      "asset",
      data(part.id),
      data(part.specifier),
      data(part.kind),
    )
  );
  return parts &&
    (parts.length > 1 ? runtimeCall("concat", ...parts) : parts[0]);
}
