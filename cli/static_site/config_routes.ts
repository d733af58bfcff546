/** Checks the `[[routes]]` tables of `ruitl.toml`. @module */
import {
  type Diagnostic,
  didYouMean,
  type Signature,
  type Span,
} from "@ruitl/compiler";
import type { Config, RouteConfig } from "../project/mod.ts";
import {
  diagnosticsOf,
  displayPath,
  locateDiagnostics,
  type ProjectDiagnostic,
} from "../report/mod.ts";
import type { Components } from "./components.ts";
import { type Props, readPropsFile } from "./props_file.ts";
import type { OutputPaths, RouteError } from "./output_paths.ts";

/** A `[[routes]]` table with its props read. */
export interface Route extends RouteConfig {
  props: Props;
}

/** Checks every `[[routes]]` table, and adds its page to `paths`. */
export function checkConfigRoutes(
  config: Config,
  components: Components,
  paths: OutputPaths,
): { routes: Route[]; diagnostics: ProjectDiagnostic[] } {
  const routes: Route[] = [];
  const inToml: Diagnostic[] = [];
  const inPropsFiles: ProjectDiagnostic[] = [];
  for (const route of config.routes) {
    const { path, component, propsFile, spans } = route;
    const clash = paths.addRoute(path);
    if (clash) inToml.push(errorAt(spans.path, clash));
    const signature = components.get(component);
    if (!signature) {
      const error = components.lookupError(component);
      inToml.push(errorAt(spans.component, error));
    }
    try {
      const loaded = {
        ...route,
        props: propsFile ? readPropsFile(propsFile) : {},
      };
      if (signature) inToml.push(...checkProps(loaded, signature));
      routes.push(loaded);
    } catch (error) {
      for (const diagnostic of diagnosticsOf(error)) {
        if ("source" in diagnostic) inPropsFiles.push(diagnostic);
        else inToml.push(errorAt(spans.propsFile, diagnostic));
      }
    }
  }
  return {
    routes,
    diagnostics: [...inConfig(config, inToml), ...inPropsFiles],
  };
}

/** An error at a place. */
export function errorAt(span: Span, error: RouteError): Diagnostic {
  return { ...error, severity: "error", span };
}

/** Ties diagnostics to `ruitl.toml`. */
export function inConfig(
  { file }: Config,
  diagnostics: readonly Diagnostic[],
): ProjectDiagnostic[] {
  return file ? locateDiagnostics(file.path, file.text, diagnostics) : [];
}

function* checkProps(
  route: Route,
  signature: Signature,
): Generator<Diagnostic> {
  if (!signature.props) return;
  const { component, props, spans } = route;
  const file = route.propsFile && displayPath(route.propsFile);
  const span = file ? spans.propsFile : spans.component;
  const names = signature.props.map(({ name }) => name);
  for (const { name, required } of signature.props) {
    if (!required || Object.hasOwn(props, name)) continue;
    yield errorAt(span, {
      code: "missing-prop",
      message: `\`${component}\` needs the prop \`${name}\``,
      help: file ? `add it to ${file}` : "give this route a `props_file`",
    });
  }
  // Only a warning, since several components may share one file.
  for (const key of Object.keys(props)) {
    if (names.includes(key) || key === "$schema") continue;
    const near = didYouMean(key, names);
    yield {
      severity: "warning",
      code: "unknown-prop",
      message:
        `${file} has \`${key}\`, which is not a prop of \`${component}\``,
      help: near && `did you mean \`${near}\`?`,
      span,
    };
  }
}
