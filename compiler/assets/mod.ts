/**
 * Assets and scoped styles as generated code names them. The bundler reads that
 * code and not the templates, since it is all that a library has to publish.
 *
 * @module
 */
export { assetParts, type TemplatePlace } from "./attributes.ts";
export {
  type Asset,
  type AssetKind,
  type Resources,
  resourcesIn,
  SCOPED_STYLESHEET,
  type ScopedStyle,
} from "./resources.ts";
