import {
  type CommandElement,
  type CommandParameterAst,
  type Expression,
  isBareWord,
  type Node,
} from '@ps-args/parser/internal';
import {
  type Call,
  defaultOf,
  isBareSwitch,
  isCallOf,
  lastOf,
  type PitfallOf,
  span,
  usesInTarget,
  wordOf,
} from '../arguments/call.ts';
import { isComparisonOperator } from '../arguments/operator-words.ts';
import { isUsualSwitch } from '../arguments/parameter-types.ts';
import { booleanOf, valueOf } from '../arguments/shapes.ts';
import type { BoundArgument } from '../commands/bind-to-signature.ts';
import { bindArguments } from '../commands/bind.ts';
import { parametersNamed } from '../knowledge/built-in/signature.ts';
import { asVariable, nameOf } from '../variables/names.ts';
import { knownType } from '../variables/types.ts';
import { ungrouped } from '../variables/values.ts';

export interface SwitchValue extends PitfallOf<'no-switch-value'> {
  /** `-Confirm $false`, `-Confirm=$false`, and `false` for a `[bool]` or for an untyped parameter. */
  form: 'space' | 'equals' | 'text' | 'truthy';
  name: CommandParameterAst | undefined;
  value: Expression | undefined;
}

/** Switches of every command that has them. */
const COMMON_SWITCH = /^(?:confirm|whatif|verbose)$/i;
/** `$isReady` and `$force` */
const NAMES_A_FLAG = /^(?:is|has|use|do|no|should|enable|skip)[A-Z]|^(?:[Ff]lag|[Ee]nabled|[Ff]orce|[Dd]ry[Rr]un)$/;
/** In `Assert-Equal -Strict $true`, the value may well be for `$Expected`. */
const TAKES_ANY_VALUE = /value|input|object|expected|actual|condition|result|default/i;
const BOOLEAN_TEXT = /^\$?(?:true|false)$/i;
/** `-Confirm=$false` */
const NAME_EQUALS_BOOLEAN = /^(\w+)=\$(?:true|false)$/i;

const isBooleanText = (value: Expression | undefined): boolean =>
  value?.type === 'StringConstantExpressionAst' && BOOLEAN_TEXT.test(value.value);

/** Whether the positional value after a switch is meant for the switch. */
function belongsToSwitch(call: Call, name: string, { parameter, value }: BoundArgument): boolean {
  if (!value || parameter?.type === 'bool') return false;
  const isLiteral = booleanOf(value) !== undefined;
  const { extra } = bindArguments(call.script, call.command);
  const variable = asVariable(value);
  if (isLiteral || isBooleanText(value)) {
    if (!parameter) return true;
    if (parameter.type.startsWith('object')) return !call.target.isBuiltIn && !TAKES_ANY_VALUE.test(parameter.name);
    return isLiteral || (extra.length > 0 && isBareWord(value));
  }
  if (value.type === 'ConstantExpressionAst') return extra.includes(value) && (value.value === 0 || value.value === 1);
  const isNamesake =
    variable !== undefined &&
    (nameOf(variable) === name.toLowerCase() || NAMES_A_FLAG.test(variable.variablePath.userPath));
  const inner = ungrouped(value);
  const isComparison = inner.type === 'BinaryExpressionAst' && isComparisonOperator(inner.operator);
  if (extra.length > 0) return isNamesake || isComparison || knownType(call.script, value) === 'boolean';
  const isOptionalText = parameter?.type.startsWith('string') && !parameter.takesTheRest && !parameter.isMandatory;
  return isOptionalText === true && variable !== undefined && knownType(call.script, value) === 'boolean';
}

function formOfText(call: Call, { parameter, value }: BoundArgument): SwitchValue['form'] | undefined {
  if (!parameter || parameter.isTransformed || !isBooleanText(value)) return undefined;
  // Another provider may have a parameter of its own under that name, and take text for it.
  if (parameter.type === 'bool' && call.target.signature?.asksProvider) return undefined;
  if (parameter.type === 'bool' || parameter.type === 'switch') return 'text';
  if (parameter.type !== 'object' || !isBareWord(value) || !value.value.toLowerCase().endsWith('false'))
    return undefined;
  const hasBooleanDefault = defaultOf(call, parameter) === 'boolean';
  const uses = usesInTarget(call, parameter.name);
  return hasBooleanDefault || (uses.has('condition') && !uses.has('text')) ? 'truthy' : undefined;
}

function isAssignment({ target: { signature } }: Call, { parameterName }: CommandParameterAst): boolean {
  const name = NAME_EQUALS_BOOLEAN.exec(parameterName)?.[1];
  return name !== undefined && (!signature || parametersNamed(signature, name).length === 1);
}

type Mistake = Pick<SwitchValue, 'form' | 'name' | 'value'>;

function mistakeIn(call: Call, argument: BoundArgument, next: BoundArgument | undefined): Mistake | undefined {
  const { name, parameter, value } = argument;
  const textForm = formOfText(call, argument);
  if (textForm) return { form: textForm, name, value };
  if (!name) return undefined;
  if (parameter) {
    // The pages of Windows' modules call some `[bool]` parameters switches.
    const isSure = !call.target.signature?.isApproximate || isUsualSwitch(parameter.name);
    const isBeforeValue = parameter.type === 'switch' && isSure && !name.argument && next && !next.name;
    return isBeforeValue && belongsToSwitch(call, parameter.name, next)
      ? { form: 'space', name, value: next.value }
      : undefined;
  }
  if (isAssignment(call, name)) return { form: 'equals', name, value: undefined };
  if (call.target.signature?.isComplete || !COMMON_SWITCH.test(name.parameterName)) return undefined;
  if (name.argument) return isBooleanText(value) ? { form: 'text', name, value } : undefined;
  return isBooleanText(value) || booleanOf(value) !== undefined ? { form: 'space', name, value } : undefined;
}

/** `-All $true` turns the switch on as meant, where the `$true` is dropped or turns on another switch. */
function onlyConfirms(call: Call, argument: BoundArgument | undefined): boolean {
  if (!argument || argument.name || booleanOf(argument.value) !== true) return false;
  if (!argument.parameter) return call.target.signature?.isAdvanced === false;
  // After `-Completed`, there is no bar left to show the text `True`.
  return argument.parameter.type === 'switch' || isCallOf(call, 'Write-Progress');
}

function mayBeMeantAsBoolean(call: Call, element: CommandElement, before: CommandElement | undefined): boolean {
  if (element.type === 'CommandParameterAst')
    return element.parameterName.includes('=') || isBooleanText(valueOf(element));
  return isBareSwitch(call, before) || isBooleanText(element) || booleanOf(element) !== undefined;
}

/** `Remove-Item old.log -Confirm $false` turns the switch on. */
export function findSwitchValues(call: Call): SwitchValue[] | undefined {
  const elements = call.command.commandElements;
  if (!elements.some((element, index) => index > 0 && mayBeMeantAsBoolean(call, element, elements[index - 1])))
    return undefined;
  const bound = bindArguments(call.script, call.command).arguments;
  let found: SwitchValue[] | undefined;
  for (let index = 0; index < bound.length; index++) {
    const mistake = mistakeIn(call, bound[index] as BoundArgument, bound[index + 1]);
    if (!mistake) continue;
    const ends = [mistake.name, mistake.value].filter((end) => end !== undefined);
    const range = span(mistake.form === 'space' ? (ends[0] as Node) : lastOf(ends), lastOf(ends));
    const isHarmless = mistake.form === 'space' && onlyConfirms(call, bound[index + 1]);
    (found ??= []).push({
      kind: 'no-switch-value',
      ...mistake,
      isHarmless,
      range,
      words: ends.map((end) => wordOf(call, end)),
    });
    if (mistake.value === bound[index + 1]?.value && mistake.form === 'space') index++;
  }
  return found;
}
