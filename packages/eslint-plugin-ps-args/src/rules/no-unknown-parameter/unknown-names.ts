import {
  asVariable,
  bindArguments,
  builtInNamed,
  type CommandAst,
  commonParameters,
  isBareWord,
  isInBranch,
  isSplat,
  parentOf,
  type NamedArgument,
  namedArguments,
  nameOf,
  type Node,
  type Parameter,
  parameterFor,
  parametersNamed,
  perNode,
  type Script,
  type Signature,
  slipsBetween,
  targetOf,
  usesOf,
  versionOfCall,
  isWindowsPowerShell,
} from '@ps-args/analysis';
import { hasForeignDrive, isLimited, loadsCode, namesForeignProvider, whereMissing } from './availability.ts';
import { type Meant, meantBy } from './meant.ts';

export interface UnknownName {
  /** What PowerShell does with it. */
  outcome: 'rejected' | 'ignored' | 'collected' | 'unavailable' | 'forwarded' | 'misspelt' | 'text';
  name: string;
  node: Node;
  /** What to write after the dash, where that is plain. */
  meant?: string | undefined;
  where?: string | undefined;
}

/** The parameters that the call gives nothing, by name or by position. */
const freeParameters = perNode((script, command: CommandAst): Parameter[] => {
  const given = new Set([
    ...namedArguments(script, command).named.map(parameterFor),
    ...bindArguments(script, command).arguments.map(({ parameter }) => parameter),
  ]);
  const parameters = targetOf(script, command).signature?.parameters ?? [];
  // No call can spell the name of `param($script:Size)`.
  return parameters.filter((parameter) => !given.has(parameter) && !parameter.name.includes(':'));
});

/** `Write-Output 'Late' -ForegroundColor Red` was `Write-Host` once. */
function isColourOfHost(name: string): boolean {
  const host = builtInNamed('write-host')?.signature;
  return name.length > 3 && !!host && parametersNamed(host, name).some((parameter) => parameter.name.endsWith('Color'));
}

/** In `Test-Van -Plate1 $Plate1`, a function that reads `$Plate1` finds the caller's variable anyway. */
function isReadFromCaller(script: Script, command: CommandAst, { name, value }: NamedArgument): boolean {
  const { definition } = targetOf(script, command);
  const variable = value && asVariable(value);
  if (!definition || !variable || nameOf(variable) !== name.toLowerCase()) return false;
  return usesOf(script, definition.body, nameOf(variable)).size > 0;
}

/** `-Deep $false` and `-Note ''` give what the parameter has anyway. */
const isEmpty = (script: Script, { value }: NamedArgument): boolean =>
  !!value && /^(?:\$(?:false|null)|''|""|@\{\s*\}|@\(\))$/i.test(script.source(value));

/** What becomes of a name that matches no parameter, if that is a mistake. */
function outcomeOf(
  script: Script,
  command: CommandAst,
  argument: NamedArgument,
  meant: Meant | undefined,
  reportsAllIgnored: boolean,
): UnknownName['outcome'] | undefined {
  const { signature, isBuiltIn } = targetOf(script, command);
  const { name, splat } = argument;
  const isSlip = meant !== undefined && meant.likeness !== 'word';
  if (!signature || signature.readsArgs) return undefined;
  if (!signature.isComplete) return isSlip && isBuiltIn && signature.isApproximate ? 'rejected' : undefined;
  if (!signature.isAdvanced) {
    // A function without parameters is often a stand-in, and a hashtable often serves more than one function.
    const isHarmless = signature.parameters.length === 0 || /^(?:whatif|confirm)$/i.test(name) || isCommon(name);
    const isLost =
      (splat ? isSlip : meant) && !isReadFromCaller(script, command, argument) && !isEmpty(script, argument);
    return !isHarmless && (reportsAllIgnored || isLost) ? 'ignored' : undefined;
  }
  if (signature.parameters.some(({ takesTheRest }) => takesTheRest)) {
    const isMistake = (isSlip && name.length > 4) || isColourOfHost(name);
    return isMistake ? 'collected' : undefined;
  }
  const mayBeOwnCommand = signature.isNew && isWindowsPowerShell(versionOfCall(script, command) ?? '5.1');
  const mayHaveMore =
    !!mayBeOwnCommand ||
    (signature.asksProvider && hasForeignDrive(script)) ||
    (isBuiltIn && (namesForeignProvider(script, command) || (!meant && mayMeanNamesake(script, command))));
  return mayHaveMore && !isSlip ? undefined : 'rejected';
}

/** Nothing in `Test-Connection -Endpoint $url` fits the cmdlet, so it may be for a function that the script loads. */
function mayMeanNamesake(script: Script, command: CommandAst): boolean {
  const pipeline = parentOf(command);
  const fitsNothing = bindArguments(script, command).arguments.every(({ name, parameter }) => name && !parameter);
  const hasSplat = command.commandElements.some(isSplat);
  return fitsNothing && !hasSplat && pipeline?.range[0] === command.range[0] && loadsCode(script);
}

const isCommon = (name: string): boolean => commonParameters().some(({ keys }) => keys.includes(name.toLowerCase()));

const SHORTEST_MISSPELT_COMMON = 10;

/** `-ErrorActon`, `-ErrorActionPreference` and `-SilentlyContinue`, which no command is likely to declare. */
function misspeltCommonParameter({ name, node, splat }: NamedArgument, all: NamedArgument[]): UnknownName[] {
  const key = name.toLowerCase();
  // A helper that reports errors may well have `-Message` and `-SilentlyContinue`.
  if (key === 'silentlycontinue' && !splat && !all.some((each) => each.name.toLowerCase() === 'message'))
    return [{ outcome: 'misspelt', name, node, meant: 'ErrorAction SilentlyContinue' }];
  const isMeant = ({ keys: [real = ''] }: Parameter): boolean =>
    real.length > 10 && !real.startsWith(key) && (slipsBetween(key, real) === 1 || key === `${real}preference`);
  const meant = key.length >= SHORTEST_MISSPELT_COMMON ? commonParameters().find(isMeant) : undefined;
  return meant ? [{ outcome: 'misspelt', name, node, meant: meant.name }] : [];
}

/** `--Force` and `-Path"logs"` are text to PowerShell. */
const NAME_AS_TEXT = /^(?:--([a-z]\w+)(?:=(.+))?|-([a-z]\w+)=?(['"].+))$/is;

function namesAsText(script: Script, command: CommandAst): UnknownName[] {
  return bindArguments(script, command).arguments.flatMap(({ name: written, value, parameter }) => {
    if (written || !value || script.text[value.range[0]] !== '-' || parameter?.takesTheRest) return [];
    const [, long, assigned, short, quoted] = NAME_AS_TEXT.exec(script.source(value)) ?? [];
    const name = long ?? short ?? '';
    const isReal = freeParameters(script, command).some(({ keys }) => keys.includes(name.toLowerCase()));
    const isGiven = parameter?.keys.includes(name.toLowerCase());
    const meant = [name, assigned ?? quoted ?? []].flat().join(' ');
    return (isReal || isGiven) && (isBareWord(value) || short) ? [{ outcome: 'text', name, node: value, meant }] : [];
  });
}

function unknownName(
  script: Script,
  command: CommandAst,
  argument: NamedArgument,
  reportsAllIgnored: boolean,
): UnknownName[] {
  const { name, node, value, matches, splat, isCertain } = argument;
  const signature = targetOf(script, command).signature as Signature;
  if (matches.length > 0) {
    const where = isCertain && matches.every(isLimited) ? whereMissing(script, command, argument) : undefined;
    const isRejected = signature.parameters.every(({ takesTheRest, since }) => !takesTheRest || since);
    return where && isRejected ? [{ outcome: 'unavailable', name, node, where }] : [];
  }
  // A branch that adds a key may serve the other command that gets the hashtable.
  if (name === '?' || (splat?.isShared && !isCertain)) return [];
  const meant = meantBy(signature, freeParameters(script, command), name, splat ? undefined : !!value);
  const outcome = outcomeOf(script, command, argument, meant, reportsAllIgnored);
  if (node.type === 'ParameterAst' && splat) {
    return outcome === 'rejected' && isAlwaysForwarded(script, command, node)
      ? [{ outcome: 'forwarded', name, node: splat.node }]
      : [];
  }
  return outcome ? [{ outcome, name, node, meant: splat?.isShared ? undefined : meant?.text }] : [];
}

/** Whether a call with `@PSBoundParameters` is reached whichever of its parameters the caller got. */
function isAlwaysForwarded(script: Script, command: CommandAst, parameter: Node): boolean {
  const [start, end] = [parameter.range[1], command.range[0]];
  const leavesEarly = [...script.nodes('ReturnStatementAst'), ...script.nodes('ExitStatementAst')].some(
    ({ range }) => start < range[0] && range[1] < end,
  );
  return !leavesEarly && !isInBranch(script, command);
}

/** Nearly every call has only names that its command has everywhere, and needs no binding to show it. */
function hasOnlyPlainNames(
  { text }: Script,
  { commandElements }: CommandAst,
  signature: Signature | undefined,
): boolean {
  return commandElements.every((element) => {
    if (element.type !== 'CommandParameterAst') return text[element.range[0]] !== '-' && !isSplat(element);
    if (!signature) return element.parameterName.length < SHORTEST_MISSPELT_COMMON;
    const matches = parametersNamed(signature, element.parameterName);
    return matches.length > 0 && !matches.every(isLimited);
  });
}

/** The names in a call that the command does not have. */
export function unknownNames(script: Script, command: CommandAst, reportsAllIgnored: boolean): UnknownName[] {
  const { kind, signature } = targetOf(script, command);
  if (kind !== 'powershell' || hasOnlyPlainNames(script, command, signature)) return [];
  const { named } = namedArguments(script, command);
  const found = signature ? named.flatMap((argument) => unknownName(script, command, argument, reportsAllIgnored)) : [];
  if (signature && !signature.readsArgs) found.push(...namesAsText(script, command));
  const takesAnyName = !signature?.isComplete || signature.parameters.some(({ takesTheRest }) => takesTheRest);
  if (!takesAnyName || found.length > 0) return found;
  return named
    .filter(({ matches }) => matches.length === 0)
    .flatMap((argument) => misspeltCommonParameter(argument, named));
}
