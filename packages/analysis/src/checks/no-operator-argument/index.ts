import { isBareWord } from '@ps-args/parser/internal';
import { type Call, indexOfWord, isBareSwitch, lastOf, type PitfallOf, span } from '../../arguments/call.ts';
import {
  isComparisonOperator,
  isLogicalOperator,
  isOperatorAlone,
  isSymbol,
  isTextOperator,
  leadingOperator,
  trailingOperator,
} from '../../arguments/operator-words.ts';
import { booleanOf, valueOf } from '../../arguments/shapes.ts';
import type { Word } from '../../arguments/words.ts';
import { isCondition } from '../../commands/conditions.ts';
import type { Target } from '../../commands/target.ts';
import { parametersNamed } from '../../knowledge/built-in/signature.ts';
import type { Script } from '../../script/script.ts';
import { functionAround } from '../../variables/scopes.ts';
import { isMeantAsDashOperator, NEVER_A_PARAMETER } from './dash-operators.ts';
import { isOperand, type Operation } from './operands.ts';
import { isMeantAsSymbolOperator } from './symbols.ts';

export interface OperatorArgument extends PitfallOf<'no-operator-argument'> {
  operator: string;
  /** The word that holds the operator. `words` run from its left operand, if it has one, to the end of the expression. */
  at: Word;
  /**
   * The operator is meant for the `operands` beside it; for the command's `result`, as in `Test-Path $lock -and $retry`;
   * for the text of a `filter`, as in `-Filter Name -eq $name`; or it is the `equals` of `-Name = 'a'`.
   */
  form: 'operands' | 'result' | 'filter' | 'equals';
}

/** `-as [int]` and `-band 4` */
const CONVERTS_OR_MASKS = /^-(?:as|band|bx?or)$/;
/** `-Filter` and `-RecipientFilter` */
const TAKES_FILTER = /filter$/i;
/** In `-Delimiter = $path`, the sign is the value. */
const TAKES_CHARACTER = /delim|separator|char|operator|^op$|symbol|sign|pattern|split/i;

/** The index of the last word of the expression that goes on from this one. */
function endOfExpression({ script, words, target: { signature } }: Call, from: number): number {
  const isNoParameter = (operator: string): boolean =>
    signature ? parametersNamed(signature, operator.slice(1)).length === 0 : NEVER_A_PARAMETER.test(operator);
  const continues = (operator: string | undefined): boolean =>
    operator !== undefined && (isSymbol(operator) || isNoParameter(operator));
  let end = from;
  for (let next = words[end + 1]; next; next = words[++end + 1]) {
    const before = trailingOperator(script, words[end] as Word);
    const awaitsOperand = before !== undefined && (end === from || continues(before));
    if (!awaitsOperand && !continues(leadingOperator(script, next))) break;
  }
  return end;
}

/** `first` is the index of the word that the operation starts in. */
function operationAt({ script, words }: Call, index: number): (Operation & { first: number }) | undefined {
  const word = words[index] as Word;
  const leading = leadingOperator(script, word);
  const operator = leading ?? (word.kind === 'parameter' ? undefined : trailingOperator(script, word));
  if (!operator) return undefined;
  const spelling = script.source(word.elements.find(({ type }) => type === 'CommandParameterAst') ?? word);
  const next = words[index + 1]?.elements[0];
  if (!leading) {
    return { operator, spelling, left: valueOf(word.elements.at(-2) ?? word.elements[0]), right: next, first: index };
  }
  const previous = words[index - 1]?.elements.at(-1);
  const left = previous && operator !== '-not' ? valueOf(previous) : undefined;
  const right = isOperatorAlone(script, word) ? next : (word.elements[1] ?? word.elements[0]);
  return { operator, spelling, left, right, first: left ? index - 1 : index };
}

function isAboutResult(call: Call, { operator, left }: Operation): boolean {
  if (operator === '-f' || operator === '-not') return false;
  if (!left) return true;
  const printsOperand = call.target.name.toLowerCase().startsWith('write-');
  if (isSymbol(operator) || printsOperand) return false;
  const makesValue = isTextOperator(operator) || CONVERTS_OR_MASKS.test(operator);
  return !makesValue || !isOperand(call, left) || isCondition(call.script, call.command);
}

const nameIn = (word: Word | undefined): string | undefined => {
  const element = word?.elements[0];
  return element?.type === 'CommandParameterAst' && !element.argument ? element.parameterName : undefined;
};

/** `Get-Ticket -Filter Code -eq $code` */
function findUnquotedFilter(
  call: Call,
  index: number,
  { operator, left, right }: Operation,
): OperatorArgument | undefined {
  const { script, target, words } = call;
  const isFilter =
    isComparisonOperator(operator) &&
    isBareWord(left) &&
    !isOperand(call, left) &&
    TAKES_FILTER.test(nameIn(words[index - 2]) ?? '');
  const isParameter = target.signature?.parameters.some(({ keys }) => keys.includes(operator.slice(1)));
  const hasValue = right !== undefined && right.type !== 'CommandParameterAst';
  // The file system's `-Filter` is a wildcard, and no test.
  if (!isFilter || !hasValue || isParameter || target.kind !== 'powershell' || target.signature?.asksProvider)
    return undefined;
  let end = index + 1;
  // Each further test is four words: `-and Name -like $name`.
  while (words[end + 4] && isLogicalOperator(leadingOperator(script, words[end + 1] as Word))) end += 4;
  const involved = words.slice(index - 1, end + 1);
  const range = span(involved[0] as Word, lastOf(involved));
  return { kind: 'no-operator-argument', form: 'filter', operator, at: words[index] as Word, range, words: involved };
}

/** `Set-Alarm -Name = 'early'` */
function findEquals(call: Call, index: number): OperatorArgument | undefined {
  const [before, at, value] = [call.words[index - 1], call.words[index] as Word, call.words[index + 1]];
  const [name, sign] = [nameIn(before), at.elements[0]];
  if (!name || !isBareWord(sign) || sign.value !== '=' || !value || value.kind === 'parameter') return undefined;
  // `Write-Host Set -x = 1`
  const { signature } = call.target;
  const isProse = signature !== undefined && parametersNamed(signature, name).length === 0;
  const mayTakeSign = TAKES_CHARACTER.test(name) || isBareSwitch(call, before?.elements[0]) || isProse;
  if (call.target.kind !== 'powershell' || mayTakeSign) return undefined;
  return { kind: 'no-operator-argument', form: 'equals', operator: '=', at, range: at.range, words: [at, value] };
}

/** What a condition asks of a count or an object anyway. */
const ASKS_FOR_ANY = /^(?:-ne (?:\$null|0|''|"")|-gt 0|-ge 1)$/i;

/** `function Connect-Depot { if ($isDown) { return 1 } }`, whose 1 is as good as `$true`. */
function returnsOneOrZero(script: Script, { definition }: Target): boolean {
  const returned = script
    .nodes('ReturnStatementAst')
    .flatMap((each) =>
      each.pipeline && functionAround(script, each) === definition ? script.source(each.pipeline) : [],
    );
  return !!definition && returned.length > 0 && returned.every((value) => value === '0' || value === '1');
}

/** A simple function ignores the `-eq $true` of `if (Test-Ready -eq $true)`, and the test comes out the same. */
function onlyConfirms({ script, command, target, words }: Call, { operator, right }: Operation): boolean {
  const word = isBareWord(right) ? right.value.toLowerCase() : undefined;
  const constant = word === 'true' || word === 'false' ? word === 'true' : booleanOf(right);
  // Most commands that are not in sight are cmdlets, which refuse the `-ne` of `if (Get-Van $id -ne $null)`.
  const asksForAny = !!target.signature && !!right && ASKS_FOR_ANY.test(`${operator} ${script.source(right)}`);
  const asksForOne = operator === '-eq' && !!right && script.source(right) === '1' && returnsOneOrZero(script, target);
  const isConfirmation =
    asksForAny || asksForOne || (constant !== undefined && operator === (constant ? '-eq' : '-ne'));
  const mayIgnoreIt = target.kind !== 'program' && !target.signature?.isAdvanced;
  return isConfirmation && mayIgnoreIt && right === lastOf(words).elements[0] && isCondition(script, command);
}

/** A simple function ignores `-as [string]`, and what is used as text becomes text anyway. */
const isIdleCast = ({ script, target }: Call, operator: string, type: Word | undefined): boolean =>
  operator === '-as' && target.signature?.isAdvanced === false && !!type && /^\[string\]$/i.test(script.source(type));

function findOperator(call: Call, index: number): OperatorArgument | undefined {
  const { words } = call;
  const operation = operationAt(call, index);
  if (!operation) return words[index]?.kind === 'literal' ? findEquals(call, index) : undefined;
  const { operator, first } = operation;
  const filter = findUnquotedFilter(call, index, operation);
  if (filter) return filter;
  const isMeant = isSymbol(operator) ? isMeantAsSymbolOperator : isMeantAsDashOperator;
  if (!isMeant(call, operation)) return undefined;

  const form = isAboutResult(call, operation) ? 'result' : 'operands';
  // In `Test-Given Name -and $a -ne 1`, the command has a switch `-And`, but the comparison shows that it is not meant.
  const joint = form === 'result' ? words[index - 2] : undefined;
  const logical = joint && leadingOperator(call.script, joint);
  if (joint && logical && isLogicalOperator(logical) && isComparisonOperator(operator)) {
    return {
      kind: 'no-operator-argument',
      form,
      operator: logical,
      at: joint,
      range: joint.range,
      words: words.slice(index - 2),
    };
  }
  const at = words[index] as Word;
  const involved = words.slice(first, form === 'result' ? undefined : endOfExpression(call, index) + 1);
  const range = form === 'result' ? at.range : span(involved[0] as Word, lastOf(involved));
  const isHarmless =
    (form === 'result' && onlyConfirms(call, operation)) || isIdleCast(call, operator, words[index + 1]);
  return { kind: 'no-operator-argument', form, operator, at, range, words: involved, isHarmless };
}

/** `Write-Warning 'Skipped: ' + $count` passes three arguments. */
export function findOperators(call: Call): OperatorArgument[] | undefined {
  let found: OperatorArgument[] | undefined;
  for (let index = 0; index < call.words.length; index++) {
    const mistake = findOperator(call, index);
    if (!mistake) continue;
    (found ??= []).push(mistake);
    index = indexOfWord(call, lastOf(mistake.words));
  }
  return found;
}
