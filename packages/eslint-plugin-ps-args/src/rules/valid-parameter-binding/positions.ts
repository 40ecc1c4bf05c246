import {
  ALL_SETS,
  bindArguments,
  type BoundArgument,
  commonParameters,
  contains,
  HOLE,
  isQuoted,
  isSplat,
  isText,
  isUnquoted,
  keysOfArgument,
  knownSource,
  mentionsByName,
  namedArguments,
  outlineOf,
  type Parameter,
  parameterFor,
  parentOf,
  perScript,
  span,
  targetOf,
} from '@ps-args/analysis';
import { type Fault, inWords, type KnownCall } from './fault.ts';

/** A parameter for which any word is a likely value, as in `Set-Variable Value 1` or `Write-Log Message`. */
const TAKES_A_WORD = /name|key|propert|object|message|text|value|pattern|member|type|command|verb|action|setting/i;

/** `ComObject` is hardly anything but a parameter's name, whereas `Path` is an everyday word. */
export const isCompound = (name: string): boolean => /[a-z][A-Z]/.test(name);

function freeParameterNamed({ signature, named }: KnownCall, word: string): Parameter | undefined {
  const key = word.toLowerCase();
  const parameter = key.length > 2 ? signature.parameters.find(({ keys }) => keys[0] === key) : undefined;
  return parameter && !named.some(({ matches }) => matches.includes(parameter)) ? parameter : undefined;
}

const isPlainValue = (argument: BoundArgument | undefined): boolean =>
  !!argument && !argument.name && argument.value?.type !== 'ScriptBlockExpressionAst';

/** Whether a word that spells the parameter `meant` may as well be a value for the `receiver` that gets it. */
function mayBeData(word: string, receiver: Parameter, meant: Parameter, bound: BoundArgument[]): boolean {
  if (receiver.values) return receiver.values.some((each) => each.toLowerCase() === word.toLowerCase());
  // In `Set-Entry DisplayName 5`, a parameter `-DisplayName` that gets the 5 shows that the call is whole.
  const isFilled = meant !== receiver && bound.some(({ parameter }) => parameter === meant);
  // `Get-Variable ValueOnly` asks for a variable of that name.
  const isName = meant.type === 'switch' && receiver.name === 'Name';
  return TAKES_A_WORD.test(receiver.name) && (!isCompound(meant.name) || isFilled || isName);
}

/** `Add-Member NoteProperty TypeName $type` adds a property of that name. */
const isNameWithValue = (receiver: Parameter | undefined, meant: Parameter, next: BoundArgument | undefined): boolean =>
  receiver?.name === 'Name' && meant !== receiver && next?.parameter?.name === 'Value';

/** `New-Object ComObject Shell.Application` and `Copy-Item a.txt Destination b.txt`. */
function lacksDash(call: KnownCall, bound: BoundArgument[], index: number): Fault | undefined {
  const { name, value, parameter: receiver } = bound[index] as BoundArgument;
  if (name || value?.type !== 'StringConstantExpressionAst' || receiver?.takesTheRest) return undefined;
  const meant = freeParameterNamed(call, value.value);
  if (!meant || (meant.type !== 'switch' && !isPlainValue(bound[index + 1]))) return undefined;
  if (receiver && mayBeData(value.value, receiver, meant, bound)) return undefined;
  // `Add-Hint 'OutVariable' $text` and `Get-ChildItem -Path . Debug` only spell a parameter that every cmdlet has.
  const isData = receiver && (isQuoted(value) || receiver.name === 'Filter');
  if (isData && commonParameters().some((each) => each.name === meant.name)) return undefined;
  // In `New-Login 'username' 'password'`, each sample value reaches the parameter that it spells.
  const next = bound[index + 1];
  if (
    receiver === meant &&
    next?.value?.type === 'StringConstantExpressionAst' &&
    next.parameter?.keys[0] === next.value.value.toLowerCase()
  )
    return undefined;
  if (isNameWithValue(receiver, meant, next)) return undefined;
  // In `- Recurse`, the dash is there but stands apart.
  const before = bound[index - 1]?.value;
  const start = before?.type === 'StringConstantExpressionAst' && before.value === '-' ? before : value;
  const edit = { range: span(start, value), text: `-${value.value}` };
  return { kind: 'noDash', node: value, data: { name: meant.name }, edit };
}

/** `Copy-Item $source-Destination $target` */
function lacksSpace(call: KnownCall, bound: BoundArgument[], index: number): Fault | undefined {
  const [{ name, value }, next] = [bound[index] as BoundArgument, bound[index + 1]];
  if (!isText(value) || !isPlainValue(next) || next?.parameter?.takesTheRest) return undefined;
  const outline = outlineOf(value);
  const dash = outline.lastIndexOf('-');
  const word = outline.slice(dash + 1);
  const meant = dash > 0 ? freeParameterNamed(call, word) : undefined;
  if (!meant || meant.type === 'switch') return undefined;
  // `"$name-filter"` is a file's name, unless the next value is the only one of the call that has no parameter.
  const isAmongNames = !!name && bound.every((argument) => argument.name ?? argument === next);
  const readsAsName = isCompound(word) || (outline[dash - 1] === HOLE && (word === meant.name || isAmongNames));
  if (!readsAsName) return undefined;
  const at = value.range[1] - word.length - 1;
  const edit: Fault['edit'] = isUnquoted(value) ? { range: [at, at], text: ' ' } : undefined;
  return { kind: 'noSpace', node: value, data: { name: meant.name, value: call.script.source(value) }, edit };
}

/** A parameter's name that has become a value, or part of one. */
export function nameAsValue(call: KnownCall): Fault | undefined {
  const bound = bindArguments(call.script, call.command).arguments;
  if (call.signature.readsArgs || bound.every(({ name }) => name)) return undefined;
  for (const index of bound.keys()) {
    const fault = lacksDash(call, bound, index) ?? lacksSpace(call, bound, index);
    if (fault) return fault;
  }
  return undefined;
}

/** The mandatory parameters of one set that get nothing. */
function missingIn(set: number, free: Parameter[], positionalCount: number): Parameter[] {
  const positionOf = ({ places }: Parameter): number => places.find((place) => place.sets & set)?.position ?? Infinity;
  const positional = free.filter((parameter) => positionOf(parameter) < Infinity);
  const filled = positional.sort((a, b) => positionOf(a) - positionOf(b)).slice(0, positionalCount);
  const getsTheRest = ({ takesTheRest }: Parameter): boolean => takesTheRest && positionalCount > 0;
  return free.filter((each) => (each.mandatoryIn ?? 0) & set && !filled.includes(each) && !getsTheRest(each));
}

function setsOf({ signature, named }: KnownCall): number[] {
  const declared = signature.parameters
    .flatMap(({ sets, places, mandatoryIn = 0 }) => [sets, mandatoryIn, ...places.map((place) => place.sets)])
    .reduce((all, sets) => (sets === ALL_SETS ? all : all | sets), 0);
  const given = named.filter(({ isCertain }) => isCertain);
  // Bit 0 is the default set, or stands for the call that names no set.
  const possible = given.reduce((sets, argument) => sets & (parameterFor(argument)?.sets ?? ALL_SETS), declared | 1);
  return Array.from({ length: 31 }, (_, bit) => 1 << bit).filter((set) => set & possible);
}

/** The script blocks that get their input step by step, as in `{ Send-Van -Depot north }.GetSteppablePipeline()`. */
const steppedBlocks = perScript((script) =>
  script
    .nodes('InvokeMemberExpressionAst')
    .filter(({ member }) => script.source(member).toLowerCase() === 'getsteppablepipeline')
    .map(({ expression }) => knownSource(script, expression))
    .filter(({ type }) => type === 'ScriptBlockExpressionAst'),
);

/** A call with some arguments, but without a mandatory one. One with none of its own may be meant to prompt. */
export function missingMandatory(call: KnownCall): Fault | undefined {
  const { script, command, signature, named } = call;
  if (!signature.isComplete || targetOf(script, command).isBuiltIn) return undefined;
  const isOpen = (parameter: Parameter): boolean =>
    !!parameter.mandatoryIn && !named.some(({ matches }) => matches.includes(parameter));
  if (!signature.parameters.some(isOpen)) return undefined;
  const given = new Set(named.flatMap(({ matches }) => matches));
  const free = signature.parameters.filter((parameter) => !given.has(parameter));
  const pipeline = parentOf(command);
  const hasInput =
    (pipeline?.type === 'PipelineAst' && pipeline.pipelineElements[0] !== command) ||
    steppedBlocks(script).some(({ range }) => contains(range, command.range));
  const { isComplete } = namedArguments(script, command);
  if (hasInput || !isComplete || mentionsByName(script).has('psdefaultparametervalues')) return undefined;
  const positional = bindArguments(script, command).arguments.flatMap(({ name, value }) =>
    name || !value ? [] : value,
  );
  const hasOwnArguments =
    positional.length > 0 ||
    command.commandElements.some(isSplat) ||
    [...given].some((each) => !commonParameters().includes(each));
  if (!hasOwnArguments) return undefined;
  // A hashtable in the place of a splat is the finding of `require-splat`.
  if (positional.some((value) => keysOfArgument(script, value).length > 0)) return undefined;
  const [fewest] = setsOf(call)
    .map((set) => missingIn(set, free, positional.length))
    .sort((a, b) => a.length - b.length);
  if (!fewest?.length) return undefined;
  const names = inWords(
    fewest.map(({ name }) => `-${name}`),
    'and',
  );
  return { kind: 'missing', node: command.commandElements[0], data: { names } };
}
