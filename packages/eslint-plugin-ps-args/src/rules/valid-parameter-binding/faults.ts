import {
  bindArguments,
  type CommandAst,
  commonParameters,
  type NamedArgument,
  namedArguments,
  type Parameter,
  type Script,
  type Signature,
  targetOf,
} from '@ps-args/analysis';
import type { Fault, KnownCall } from './fault.ts';
import { ambiguousName, conflictingNames, missingValue, repeatedName, sureParameter } from './names.ts';
import { nameInUseAsValue } from './other-calls.ts';
import { missingMandatory, nameAsValue } from './positions.ts';
import { bracketedType } from './type-names.ts';
import { refusedValue } from './values.ts';

/** Whether a positional value can go to no other parameter, were this one to refuse it. */
const hasNoRival = ({ parameters }: Signature, parameter: Parameter): boolean =>
  parameters.every((other) => !other.takesTheRest && (other.places.length === 0 || other.sets === parameter.sets)) ||
  parameters.every((other) => other === parameter || (!other.takesTheRest && other.places.length === 0));

/** A name on the line overrides the key of a splat, and the branches below may replace its first value. */
const isOverridden = ({ named }: KnownCall, { matches, node, isCertain }: NamedArgument): boolean =>
  named.some(
    (other) =>
      (!other.splat || (isCertain && other.node.range[0] > node.range[0])) &&
      other.matches.some((each) => matches.includes(each)),
  );

function refusedValues(call: KnownCall): Fault[] {
  const { script, command, signature, named } = call;
  const { isAdvanced, isComplete } = signature;
  const faults: Fault[] = [];
  for (const argument of named) {
    const { value, splat, isCertain } = argument;
    const parameter = value && (isCertain || !splat?.isShared) ? sureParameter(call, argument) : undefined;
    const fault =
      value && parameter && refusedValue(script, command, { parameter, value, isWritten: !splat, isAdvanced });
    if (fault && !(splat && isOverridden(call, argument))) faults.push(fault);
  }
  const { arguments: bound, isCertain } = bindArguments(script, command);
  if (!isCertain || !isComplete) return faults;
  for (const { name, parameter, value } of bound) {
    if (name || !parameter || !value) continue;
    const fault = refusedValue(script, command, { parameter, value, isWritten: true, isAdvanced });
    if (fault && hasNoRival(signature, parameter)) faults.push(fault);
  }
  return faults;
}

/** The common parameters that take one of a few words, as `-ErrorAction` does. */
function actionNamed({ name }: NamedArgument): Parameter | undefined {
  const key = name.toLowerCase();
  return key.endsWith('action') ? commonParameters().find(({ keys, values }) => values && keys[0] === key) : undefined;
}

/** `Get-Crate` is surely a function or cmdlet, and `-Size` one of its parameters. */
const isParameterName = (name: string): boolean => /^[a-z]{4,}$/i.test(name);

/** What holds for any PowerShell command, known or not. */
function faultsOfAnyCommand(script: Script, command: CommandAst, named: NamedArgument[]): Fault[] {
  const repeated = repeatedName({ script, command, named }, ({ name }) =>
    isParameterName(name) ? name.toLowerCase() : undefined,
  );
  const inNames = repeated ?? nameInUseAsValue(script, command);
  if (inNames) return [inNames];
  const faults: Fault[] = [];
  for (const argument of named) {
    const { name, node, value } = argument;
    const parameter = actionNamed(argument);
    if (parameter && !value && node === command.commandElements.at(-1))
      faults.push({ kind: 'noValue', node, data: { name } });
    const fault =
      parameter && value && refusedValue(script, command, { parameter, value, isWritten: true, isAdvanced: true });
    if (fault) faults.push(fault);
  }
  return faults;
}

/** Why a call cannot bind as it is meant to. A fault in its names shifts the values, so it stands alone. */
export function bindingFaults(script: Script, command: CommandAst): Fault[] {
  const { kind, signature, isSafeToRewrite } = targetOf(script, command);
  if (kind !== 'powershell') return [];
  const { named } = namedArguments(script, command);
  if (!signature) return isSafeToRewrite ? faultsOfAnyCommand(script, command, named) : [];
  const call = { script, command, signature, named };
  const inNames = ambiguousName(call) ?? missingValue(call) ?? repeatedName(call, (each) => sureParameter(call, each));
  if (inNames) return [inNames];
  // An unknown name is the finding of `no-unknown-parameter`, and may be what is missing.
  const areAllKnown = named.every(
    ({ matches, value }) => matches.length === 1 && value?.type !== 'CommandParameterAst',
  );
  const inShape =
    conflictingNames(call) ??
    bracketedType(call) ??
    (areAllKnown ? (nameAsValue(call) ?? missingMandatory(call)) : undefined);
  if (inShape) return [inShape];
  // Another provider has parameters of its own, which may take other values.
  return signature.asksProvider && !areAllKnown ? [] : refusedValues(call);
}
