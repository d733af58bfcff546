/**
 * The wording of every diagnostic, a file for each topic, and how one is
 * printed. catalogue.ts lists them all.
 *
 * @module
 */
export {
  ambiguousComponent,
  badName,
  badRest,
  bodilessComponent,
  conflictingDeclarations,
  duplicateName,
  earlyContext,
  laterProp,
  missingProp,
  missingType,
  privateComponent,
  unexpectedBody,
  unknownComponent,
  unknownProp,
  unknownPropsType,
  unknownTemplate,
  unreachableArm,
} from "./components.ts";
export {
  certain,
  type Diagnostic,
  type Fix,
  hasErrors,
  replaceWith,
} from "./diagnostic.ts";
export {
  badCss,
  badDirective,
  htmlEntityInXml,
  malformedXml,
  suspectCss,
  valueInXmlScript,
} from "./directives.ts";
export {
  ambiguousArm,
  ambiguousRaw,
  awaitInExpression,
  bareBlock,
  doubleBraces,
  emptyBraces,
  foreignTag,
  headlessBlock,
  markupInExpression,
  mixedAttribute,
  notACall,
  objectAsText,
  printedCode,
  proseBlock,
  quotedBraces,
  scriptBraces,
} from "./near_misses.ts";
export { renderDiagnostic } from "./render.ts";
export {
  type Advice,
  rustExpression,
  rustImport,
  rustLeft,
  rustPattern,
  rustReview,
  rustType,
} from "./rust.ts";
export {
  booleanString,
  browserGlobal,
  foreignAttribute,
  foreignElement,
  foreignSyntax,
  loopNames,
  missingUnit,
  sampleBraces,
  sampleValue,
  suspectExpression,
  textareaIndent,
  typo,
} from "./slips.ts";
export {
  callOf,
  componentName,
  inBackticks,
  joined,
  loopOver,
  not,
  raw,
} from "./spelling.ts";
export { didYouMean } from "./suggest.ts";
export {
  badBlockHead,
  badEncoding,
  badPattern,
  badTopLevel,
  badTypeScript,
  crossedClosers,
  expected,
  fileTooLarge,
  lifetime,
  mismatchedTag,
  misplacedSlot,
  missingSemicolon,
  mutableVariable,
  omittedEndTag,
  strayBrace,
  strayClause,
  strayEndTag,
  tooDeep,
  unclosed,
  unclosedElement,
} from "./syntax.ts";
