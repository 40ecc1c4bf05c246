import type { CommandAst, CommandElement, Expression, Node, Range } from '@ps-args/parser/internal';
import { argumentWith } from '../commands/bind.ts';
import { type Target, targetOf } from '../commands/target.ts';
import { type Parameter, parametersNamed } from '../knowledge/built-in/signature.ts';
import { lastAtOrBefore } from '../script/positions.ts';
import type { Script } from '../script/script.ts';
import { parentOf } from '../script/tree.ts';
import { plainName } from '../variables/names.ts';
import { isUnquoted, outlineOf, valueOf } from './shapes.ts';
import type { Use } from './uses.ts';
import type { Word } from './words.ts';

/** A command line, with what every check asks about it. */
export interface Call {
  script: Script;
  command: CommandAst;
  target: Target;
  words: Word[];
}

export interface PitfallOf<Kind extends string> {
  kind: Kind;
  /** The text at fault. */
  range: Range;
  /** The words that show the mistake. No other pitfall has them, and the formatter leaves them as written. */
  words: Word[];
  /** Whether the script does what was meant all the same. */
  isHarmless?: boolean;
}

export const span = (first: { range: Range }, last: { range: Range }): Range => [first.range[0], last.range[1]];

export const lastOf = <Item>(items: readonly Item[]): Item => items[items.length - 1] as Item;

export const indexOfWord = ({ words }: Call, { range }: { range: Range }): number =>
  lastAtOrBefore(words, range[0], (word) => word.range[0]);

/** The word that an element is part of. */
export const wordOf = (call: Call, element: Node): Word => call.words[indexOfWord(call, element)] as Word;

export const elementBefore = (call: Call, word: Word): CommandElement | undefined =>
  call.words[indexOfWord(call, word) - 1]?.elements.at(-1);

/** A word's elements, without the `-Name:` that a PowerShell command needs outside any quotes. */
export function piecesOfValue({ target }: Call, { elements: [first, ...rest] }: Word): CommandElement[] {
  return [(target.kind === 'powershell' && valueOf(first)) || first, ...rest];
}

export const isCallOf = ({ target }: Call, name: string): boolean => target.isBuiltIn && target.name === name;

type Place = Pick<Call, 'script' | 'command'>;

/** What this word would call in the place of the command. */
export function targetOfName({ script, command }: Place, name: string): Target {
  const { range } = command.commandElements[0];
  const head = { type: 'StringConstantExpressionAst', stringConstantType: 'BareWord', value: name, range } as const;
  return targetOf(script, { ...command, invocationOperator: null, commandElements: [head] });
}

/** Whether this word would be a PowerShell command at the start of a statement. */
export function namesCommand(place: Place, name: string): boolean {
  const target = targetOfName(place, name);
  // Aliases such as `type` and `group` are everyday words too.
  return target.kind === 'powershell' && target.name.toLowerCase() === name.toLowerCase();
}

/** The parameter that a value is bound to. */
export const parameterOf = ({ script, command, target }: Call, value: Expression): Parameter | undefined =>
  target.signature && argumentWith(script, command, value)?.parameter;

/** Whether the element is the name of a switch, without a value after a colon. */
export function isBareSwitch({ target: { signature } }: Call, element: CommandElement | undefined): boolean {
  if (!signature || element?.type !== 'CommandParameterAst' || element.argument) return false;
  return parametersNamed(signature, element.parameterName)[0]?.type === 'switch';
}

/** Whether the element at this index of the command is a value without a name. It needs no binding. */
export function isPositional(call: Call, index: number): boolean {
  const elements = call.command.commandElements;
  if (index === 0 || elements[index]?.type === 'CommandParameterAst') return false;
  const before = elements[index - 1];
  const isNamed = before?.type === 'CommandParameterAst' && !before.argument && before.parameterName !== '-';
  return !isNamed || isBareSwitch(call, before);
}

/** Whether something before it in a pipeline feeds the command. */
export function hasInput({ command }: Call): boolean {
  const pipeline = parentOf(command);
  return pipeline?.type === 'PipelineAst' && pipeline.pipelineElements[0] !== command;
}

/** What the function or script that is called does with one of its variables. */
export const usesInTarget = ({ target }: Call, name: string): ReadonlySet<Use> =>
  target.body?.()?.uses.get(plainName(name)) ?? new Set();

/** Whether a simple function may look at the arguments that it does not declare. */
export const readsArgs = ({ target }: Call): boolean => target.signature?.readsArgs ?? target.isBuiltIn;

/** What kind of default a parameter has, where the command's code is known and gives it one. */
export function defaultOf({ target }: Call, { name }: Parameter): 'boolean' | 'other' | undefined {
  return target.body?.()?.defaults.get(plainName(name));
}

/** `--force` and `/p:Mode=Fast` */
const NATIVE_OPTION = /^(?:--[a-z]|\/[a-z]+:)/i;

/** A command with `--options` is spelled in lower case, so the `HINT` of `HINT --mode` is a function or an alias. */
const NAME_IN_CAPITALS = /^[A-Z]+$/;

/** Whether the target is a native command, or is unknown and gets options in the style of one. */
export function callsProgram({ script, command, target, words }: Call): boolean {
  if (target.kind !== 'unknown') return target.kind === 'program';
  return words.some(({ elements: [first] }) => {
    const text = first.type === 'ArrayLiteralAst' ? first.elements[0] : first;
    if (!isUnquoted(text) || !NATIVE_OPTION.test(outlineOf(text))) return false;
    return outlineOf(text).startsWith('/') || !NAME_IN_CAPITALS.test(script.source(command.commandElements[0]));
  });
}

const POWERSHELL_ITSELF = /^(?:pwsh|powershell)/;

/** `pwsh -Command { } -Args $a, $b` hands over the values themselves, not a command line. */
export function isForScriptBlock(call: Call, value: Expression): boolean {
  const before = elementBefore(call, wordOf(call, value));
  if (before?.type !== 'CommandParameterAst' || before.parameterName.toLowerCase() !== 'args') return false;
  // `sudo $pwsh { }` gets the same.
  return (
    POWERSHELL_ITSELF.test(call.target.name) ||
    call.command.commandElements.some(({ type }) => type === 'ScriptBlockExpressionAst')
  );
}
