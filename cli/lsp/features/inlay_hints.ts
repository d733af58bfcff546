/** The types of variables and the names of parameters, shown in the line. @module */
import { walkScoped } from "@ruitl/compiler/editor";
import {
  type InlayHint,
  InlayHintKind,
  type InlayHintParams,
  InlayHintRequest,
} from "vscode-languageserver/node";
import {
  askAboutCode,
  forDisplay,
  generatedCodeOf,
  inSources,
  type Query,
} from "../query/mod.ts";
import { nodesIn } from "../syntax/mod.ts";
import { type TemplateFile, touches } from "../workspace/mod.ts";

export async function inlayHints(
  query: Query,
  { range }: InlayHintParams,
): Promise<InlayHint[]> {
  const { file, snapshot } = query;
  const answer = await askAboutCode(query, InlayHintRequest.type);
  const hints = inSources(answer, snapshot, generatedCodeOf(query)) ?? [];
  const written = argumentsIn(file);
  const byOffset = new Map(
    hints.map((one) => [file.offset(one.position), one]),
  );
  return [...byOffset].flatMap(([offset, hint]) => {
    // Generated code passes each value to a function, which has parameters too.
    const isOurs = hint.kind === InlayHintKind.Parameter &&
      !written.has(offset);
    if (isOurs || !touches(file.span(range), offset)) return [];
    const text = [hint.label].flat()
      .map((part) => typeof part === "string" ? part : part.value).join("");
    return { ...hint, label: forDisplay(text) };
  });
}

/** Where the arguments of the functions that a template calls start. */
function argumentsIn({ template, outline }: TemplateFile): Set<number> {
  const starts = new Set<number>();
  walkScoped(template.declarations, outline.scope, {
    code(code) {
      for (const node of nodesIn(code)) {
        if (!("arguments" in node)) continue;
        for (const { start } of node.arguments) starts.add(start);
      }
    },
  });
  return starts;
}
