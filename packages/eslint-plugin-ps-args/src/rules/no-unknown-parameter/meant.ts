import {
  commonParameters,
  type Parameter,
  parametersNamed,
  type Signature,
  slipsBetween,
  soleBest,
} from '@ps-args/analysis';

/** What the author meant by a name that the command lacks. */
export interface Meant {
  /** What to write after the dash. */
  text: string;
  /** A `slip` of the keyboard, a name with a word more or less, or two arguments that are `joined`. */
  likeness: 'slip' | 'word' | 'joined';
}

const isCommon = (parameter: Parameter): boolean => commonParameters().includes(parameter);

/** Few know the aliases of the common parameters, so `-Promt` is no slip for `-proga`. */
const slipsTo = (written: string, parameter: Parameter): number =>
  Math.min(...parameter.keys.slice(0, isCommon(parameter) ? 1 : undefined).map((key) => slipsBetween(written, key)));

/** `NoRecurse` and `ExcludePath` say the opposite of `Recurse` and `Path`, and `EnableFeatures` and `MaxSize` say more. */
const NEGATION = /^(?:no|not|skip|exclude|ignore|disable|enable|clear|reset|remove|un|min(?:imum)?|max(?:imum)?)$/;

/** `-ReportType` and `-ReportCount` say something about a `-Report`, and are none. */
const ATTRIBUTE = /^(?:type|kind|format|mode|count|size|length|version|value)$/;

/** `-Urihttps://example.com` lacks a space. */
const URL_SCHEME = /^https?$/;

/** `-SessionName` and `-OutputPath` are neither the `-Session` nor the `-Path` beside `-Name` and `-DestinationPath`. */
const hasRival = ({ parameters }: Signature, written: string, parameter: Parameter): boolean =>
  written.length > parameter.name.length + 1 &&
  parameters.some((other) => other !== parameter && lastWordOf(other.name) === lastWordOf(written));

const lastWordOf = (name: string): string => (/[A-Z]?[^A-Z]*$/.exec(name)?.[0] || name).toLowerCase();

/** Whether one name is the other with more words at one end, as `MailPort` and `Port`, or `Users` and `User`. */
function differsByAWord(first: string, second: string): boolean {
  const [shorter = '', longer = ''] = [first, second].sort((a, b) => a.length - b.length);
  const [part, whole] = [shorter.toLowerCase(), longer.toLowerCase()];
  if (part.length < 4) return false;
  const rest = whole.slice(part.length);
  if (!whole.endsWith(part)) return whole.startsWith(part) && !ATTRIBUTE.test(rest) && !URL_SCHEME.test(rest);
  // `-ComputerName` is not what `-Name` asks for.
  return part !== 'name' && !NEGATION.test(whole.slice(0, -part.length));
}

/** What is left of `-Depth2`, `-Path=logs`, `-Path$folder`, `-Recurse-Force` and `-ForegroundColorRed` after the name. */
function joinedRest(signature: Signature, parameter: Parameter, rest: string, hasValue: boolean): string | undefined {
  const isName = rest.startsWith('-') && parametersNamed(signature, rest.slice(1)).length === 1;
  if (parameter.type === 'switch') return isName ? rest : undefined;
  if (hasValue) return rest === '=' ? '' : undefined;
  const isChoice = parameter.values?.some((value) => value.toLowerCase() === rest.toLowerCase());
  return isChoice || /^(?:[$\d\\/]|=.)/.test(rest) ? rest.replace(/^=/, '') : undefined;
}

function takenApart(signature: Signature, written: string, hasValue: boolean): string | undefined {
  for (const parameter of signature.parameters) {
    const key = parameter.keys.find((each) => each.length > 1 && written.toLowerCase().startsWith(each));
    const rest = key && joinedRest(signature, parameter, written.slice(key.length), hasValue);
    if (key && rest !== undefined) return `${written.slice(0, key.length)} ${rest}`.trim();
  }
  return undefined;
}

/** `free` are the parameters that the call gives nothing. `hasValue` is undefined for the key of a splat. */
export function meantBy(
  signature: Signature,
  free: Parameter[],
  written: string,
  hasValue?: boolean,
): Meant | undefined {
  const apart = hasValue === undefined ? undefined : takenApart(signature, written, hasValue);
  if (apart) return { text: apart, likeness: 'joined' };
  const slipped = soleBest(free, (parameter) => slipsTo(written, parameter));
  if (slipped) return { text: slipped.name, likeness: 'slip' };
  const worded = soleBest(free, ({ name, type }) =>
    differsByAWord(written, name) && (hasValue === undefined || hasValue !== (type === 'switch')) ? 0 : Infinity,
  );
  // The text for `-String` does not do for `-SecureString`.
  const isPlain =
    worded && !isCommon(worded) && worded.type !== 'securestring' && !hasRival(signature, written, worded);
  return isPlain ? { text: worded.name, likeness: 'word' } : undefined;
}
