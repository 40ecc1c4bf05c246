// Weighs the evidence that a variable without a definition in its scope is a mistake.
import {
  contains,
  type Definition,
  definitionsByName,
  type ExpandableStringExpressionAst,
  functionAround,
  isPartOfModule,
  loadsUnknownFile,
  mentionsByName,
  nameOf,
  neighboursMayDefineAnything,
  type Node,
  parentOf,
  type Script,
  type Supply,
  supplyOf,
  type VariableExpressionAst,
} from '@ps-args/analysis';
import { looksLikeEnvironment, startsWindowsPath } from './environment.ts';
import { endsContextAddress, isLiteralDollar } from './literal-dollar.ts';
import { definitionsBefore, differsByWord, misspeltName, relatedNames } from './meant-name.ts';
import {
  callersOf,
  countOfUndefinedNames,
  hasUnreadParameter,
  isInHandedBlock,
  isNamedByWord,
  isSetByOtherFunction,
  isTested,
  namesOf,
  runsUnknownDefiner,
} from './scope.ts';

export type Verdict = { kind: 'text' | 'environment' | 'undefined' } | { kind: 'misspelt'; meant: string };

/** A file that reads more undefined names than this gets them from somewhere. */
const FEW_UNDEFINED = 4;
/** Code that relies on a variable more often than this could hardly work without it. */
const FEW_MENTIONS = 5;
/** A script that defines this many variables, and leaves hardly any undefined, stands on its own. */
const MANY_DEFINED = 10;

/** `"$tools\bin"`, and a parameter's default: what a profile or a host typically provides. */
function looksLikeSetting(variable: VariableExpressionAst, string: ExpandableStringExpressionAst): boolean {
  const [first, second] = string.parts;
  const startsPath = first === variable && second?.type === 'StringText' && /^[\\/]/.test(second.value);
  return startsPath || parentOf(string)?.type === 'ParameterAst';
}

/** `"$van"` and `"$($van.Plate)"`, but not `"$(Get-Van $van)"`, where an empty value may do no harm. */
function isPrinted(variable: Node): boolean {
  let value = variable;
  for (let outer = parentOf(value); outer && outer.range[0] === value.range[0]; outer = parentOf(outer)) value = outer;
  const around = parentOf(value)?.type ?? '';
  return (
    [value.type, around].includes('ExpandableStringExpressionAst') ||
    /^(?:StatementBlock|SubExpression)Ast$/.test(around)
  );
}

/** `"build$suffix"`, which is complete without it. */
function isOptionalSuffix(variable: Node, { parts }: ExpandableStringExpressionAst): boolean {
  const before = parts.at(-2);
  if (parts.at(-1) !== variable || !before) return false;
  return before.type !== 'StringText' || /[\p{L}\p{Nd}]$/u.test(before.value);
}

/** `"agent-$edition$($host.Name)"`: a piece between a label and another value, which is complete without it. */
function isOptionalInfix(variable: Node, { parts }: ExpandableStringExpressionAst): boolean {
  const [label, piece, next] = parts;
  return (
    piece === variable &&
    label?.type === 'StringText' &&
    /^\w+-$/.test(label.value) &&
    !!next &&
    next.type !== 'StringText'
  );
}

/** Whether all that can give the code its variables is in sight: a module's function, or a script that stands alone. */
function isSelfContained(script: Script, variable: Node): boolean {
  if (neighboursMayDefineAnything(script)) return false;
  if (isPartOfModule(script)) return functionAround(script, variable) !== undefined;
  return definitionsByName(script).size >= MANY_DEFINED;
}

/** `$currentDepot = Get-Depot $depot` shows two things, and no rename. */
const isBuiltFrom = (script: Script, { value }: Definition, variable: VariableExpressionAst): boolean =>
  !!value &&
  !!mentionsByName(script)
    .get(nameOf(variable))
    ?.slice(0, FEW_MENTIONS)
    .some(({ range }) => contains(value.range, range));

/** `string` is the one that it stands in, directly or in a `$( )`. Without one it is an argument. */
export function verdictOn(
  script: Script,
  variable: VariableExpressionAst,
  string: ExpandableStringExpressionAst | undefined,
  reportsAll: boolean,
): Verdict | undefined {
  const callers = callersOf(script, variable);
  if (isSetByOtherFunction(script, variable, callers)) return undefined;
  // This asks the whole repository, and so always comes last.
  const isSupplied = (...ways: Supply[]): boolean =>
    ways.includes(supplyOf(script, nameOf(variable), namesOf(callers)));
  const unlessLoaded = (verdict: Verdict): Verdict | undefined => (isSupplied('loaded') ? undefined : verdict);
  if (string && parentOf(variable) === string && isLiteralDollar(script, string, variable))
    return unlessLoaded({ kind: 'text' });

  if (string && !reportsAll && endsContextAddress(string, variable)) return undefined;
  // `$1` in a replacement is for `no-interpolated-replacement`.
  if (/^\d+$/.test(nameOf(variable))) return undefined;
  const isHanded = isInHandedBlock(script, variable);
  if (isTested(script, variable) || (isHanded && isNamedByWord(script, variable))) return undefined;
  const isOpen = loadsUnknownFile(script) || runsUnknownDefiner(script, callers);
  if (!isOpen && (looksLikeEnvironment(script, variable) || startsWindowsPath(script, variable)))
    return unlessLoaded({ kind: 'environment' });
  const hasFew = countOfUndefinedNames(script) <= FEW_UNDEFINED;
  const defined = definitionsBefore(script, variable);
  const meant = hasFew || !isOpen ? misspeltName(variable, defined) : undefined;
  if (meant !== undefined && !differsByWord(variable, meant)) return unlessLoaded({ kind: 'misspelt', meant });

  if (isOpen || isHanded) return undefined;
  if (meant !== undefined) return unlessLoaded({ kind: 'undefined' });
  if (reportsAll) return neighboursMayDefineAnything(script) ? undefined : unlessLoaded({ kind: 'undefined' });
  if (!string || !hasFew || !isPrinted(variable) || isOptionalSuffix(variable, string)) return undefined;
  // `$tools` beside `$toolsPath` is what a rename leaves behind.
  const rivals = defined.filter((definition) => !isBuiltFrom(script, definition, variable));
  if (relatedNames(variable, rivals).length > 0)
    return isSupplied('loaded', 'unknown') ? undefined : { kind: 'undefined' };
  const isRare = (mentionsByName(script).get(nameOf(variable))?.length ?? 0) <= FEW_MENTIONS;
  if (!isRare || looksLikeSetting(variable, string) || isOptionalInfix(variable, string)) return undefined;
  const isLeftOver =
    (isSelfContained(script, variable) || hasUnreadParameter(script, variable)) && isSupplied('nowhere');
  return isLeftOver ? { kind: 'undefined' } : undefined;
}
