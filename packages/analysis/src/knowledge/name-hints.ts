// What names suggest, where a script shows nothing better.
import { builtInNamed } from './built-in/commands.ts';
import { isKnownProgram } from './native-commands.ts';
import { wordSet } from './word-set.ts';

const DOMAIN_ENDINGS = wordSet('com net org io dev edu gov local lan corp internal cloud co de uk');

/** Takes an ending without its dot, in any case. */
export const isDomainEnding = (ending: string): boolean => DOMAIN_ENDINGS.has(ending.toLowerCase());

/** Properties that are hardly ever a part of a dotted name, however they are spelled. */
const SURE_PROPERTIES = wordSet(`
  count length fullname basename directoryname exception innerexception invocationinfo scriptstacktrace categoryinfo
  errordetails displayname samaccountname userprincipalname distinguishedname primarysmtpaddress emailaddress givenname
  surname computername machinename processname username dnshostname ipaddress lastwritetime creationtime statuscode
  exitcode thumbprint psversion mycommand innertext totalseconds totalminutes totalmilliseconds psobject`);

/** Properties of many objects, which in lower case may as well be a part of a key or a host's name. */
const COMMON_PROPERTIES = wordSet(`
  name id path value values key keys message status state title description version size type extension parent year
  month day hour minute second date mail email address owner content text line major minor guid sid source sum body`);

export const isSureProperty = (name: string): boolean => SURE_PROPERTIES.has(name.toLowerCase());
export const isCommonProperty = (name: string): boolean => COMMON_PROPERTIES.has(name.toLowerCase());

/** As in `StartTime` and `IsEnabled`. */
export const soundsLikeProperty = (name: string): boolean =>
  /^(?:Is|Has)[A-Z]|[a-z](?:Name|I[dD]|Path|Time|Date|Count|Address|Type|Size|Code|Number|State|Status|Version|Ur[il])$/.test(
    name,
  );

/** `Path`, as PowerShell spells its parameters and members. */
export const isCapitalized = (name: string): boolean => /^[A-Z][a-z]/.test(name);

/** `NormalizedError` and `userType`: hardly a word of a sentence. */
export const isCompoundName = (name: string): boolean => /^[A-Za-z][a-z]+[A-Z][a-z]/.test(name);

/** A word that follows a full stop whose space was forgotten. */
export const startsSentence = (word: string): boolean =>
  /^(?:A|An|The|This|That|It|If|In|To|You|We|No|Not|Do|Please|Try|Use|See|Run|Check|Make|Press|Will|[A-Z][a-z]{2,}ing)$/.test(
    word,
  );

/** As in `"$solution.Tests"`. */
export const isProjectPart = (word: string): boolean =>
  /^(?:\w*Tests?|Core|Web|Api|Designer|Debug|Dev|Prod)$/.test(word);

export const isStringMethod = (name: string): boolean =>
  /^(?:to(?:string|(?:upper|lower)(?:invariant)?|chararray)|trim(?:start|end)?|replace|split|substring|pad(?:left|right)|(?:last)?indexof|(?:starts|ends)with|gettype)$/i.test(
    name,
  );

/** Whether a variable of this plain name is likely to hold text, as `$moduleName` is. */
export const soundsLikeText = (name: string): boolean =>
  /(?:name|prefix|suffix|namespace|path|root|base|stem|id|version|url|uri|domain|schema|string|text|pattern|regex|key|type|label|indent|alias)$|^(?:ns|e|esc|escape|csi)$/.test(
    name,
  );

/** Whether a variable of this plain name often starts a dotted name, as in `"$project.Core"`. */
export const startsDottedName = (name: string): boolean =>
  /(?:name|prefix|namespace|base|root|schema|alias|project|product|module|solution|company|vendor|app|package|assembly|section)$|^ns$/.test(
    name,
  );

/** Whether a variable of this plain name is likely to hold a path. */
export const soundsLikePath = (name: string): boolean =>
  /(?:path|dir|directory|folder|root|file|location|dest|destination|home)$/.test(name) && !name.endsWith('profile');

const PROTOCOL_SEGMENTS = wordSet('count ref value batch metadata links entity defs');
const PROTOCOL_KEYS = wordSet(`
  filter select expand orderby top skip search format apply compute levels skiptoken deltatoken inlinecount
  schema id comment anchor type values`);

/** Whether OData or JSON Schema writes this word with a dollar sign in a path, as in `/users/$count`. */
export const isProtocolSegment = (name: string): boolean => PROTOCOL_SEGMENTS.has(name.toLowerCase());

/** Whether they write it so as a key or an option, as in `?$select=id`. */
export const isProtocolWord = (name: string): boolean =>
  PROTOCOL_KEYS.has(name.toLowerCase()) || isProtocolSegment(name);

/** Whether code that has this in it is likely to give an amount of money, as `$order.Price` is. */
export const soundsLikeMoney = (code: string): boolean =>
  /price|cost|amount|balance|fee\b|salary|budget|dollar|usd|spen[dt]|saving|charge|pay|total\b/i.test(code);

/** Whether a variable of this plain name is likely to hold the name of another, or of a parameter. */
export const soundsLikeIdentifier = (name: string): boolean =>
  /^(?:_|psitem|[kpv])$|var|param|key$|property|^arg/.test(name);

const PRINT_A_VALUE = wordSet('hostname date time uname uptime tty nproc uuidgen mktemp prompt');

/** Whether a word that stands alone runs something that prints a value. For `Location`, PowerShell tries `Get-Location`. */
export function printsValueByItself(word: string): boolean {
  const key = word.toLowerCase();
  return PRINT_A_VALUE.has(key) || isKnownProgram(key) || builtInNamed(`get-${key}`) !== undefined;
}

/** Whether a parameter of this name takes what differs from site to site, as `-TenantId` and `-Server` do. */
export const soundsLikeSiteSetting = (name: string): boolean =>
  /(?:[a-z]I[dD]|^I[dD])$/.test(name) ||
  /(?:server|computer|host|node|tenant|domain|user|account)(?:name)?$|(?:password|secret|token|apikey|thumbprint|ur[il])$|^(?:to|from)$/i.test(
    name,
  );
