import type { ExpandableStringExpressionAst, Node, StringPart, VariableExpressionAst } from '@ps-args/parser/internal';
import { slipsBetween } from '../commands/near-names.ts';
import { targetOf } from '../commands/target.ts';
import { isDataExtension } from '../knowledge/extensions.ts';
import { isDomainEnding } from '../knowledge/name-hints.ts';
import { lastAtOrBefore } from '../script/positions.ts';
import { perScript, type Script } from '../script/script.ts';
import { type Definition, definitionsByName, isDefined, mentionsByName } from '../variables/definitions.ts';
import { asVariable, isAutomatic, isCommonEnvironment, plainName } from '../variables/names.ts';
import { definitionsAt, hasRunBy, itemOwner } from '../variables/scopes.ts';
import { hasOutsideVariables, isRead, isUsedAsCode } from '../variables/uses.ts';
import { knownPieces } from '../variables/values.ts';

/** A variable whose name is not the one that its author meant. The names are as written, without `$`. */
export interface MisreadName {
  /** `"$app_$run"` and `"$log-file"`, `"$$price"`, `"${$name}"`, `"$env.PATH"`, `"$gobal:name"` and `"$na$name"`. */
  kind: 'other-end' | 'two-dollars' | 'dollar-in-braces' | 'dot-for-colon' | 'misspelt-scope' | 'false-start';
  read: string;
  meant: string;
}

const QUALIFIER = /^(?:(?:script|global|local|private|using|workflow|variable|env):)*/i;
const SCOPES = ['script', 'global', 'using', 'env'];
/** `tsenv` and `tsenvlist` hold the variables of a Windows deployment's task sequence. */
const OTHER_DRIVE = /^(?:function|alias|hklm|hkcu|cert|wsman|temp|testdrive|tsenv(?:list)?)$/i;
const UNIT = /^(?:[kmgt]b|ms|px|th|sec|min)$/i;
/** Longer names are not searched for the names in them. */
const LONGEST_NAME = 80;

/** `$server:8080` and `$file?`, as the name, the mark and the rest. */
const NAME_WITH_MARK = /^([^\d?:][^?:]*)([?:])(.*)$/;
/** `'C:\in\'` wants the next name right after it. */
const ENDS_IN_SEPARATOR = /[\\/_.-]$/;
/** `$env:USERNAME_report`, as the name and the rest. */
const ENVIRONMENT_WITH_SUFFIX = /^(env:.+?)_([^_]*)$/i;
/** `$PID_trace`, unlike `$home_dir`. */
const CAPITALS_THEN_WORD = /^[A-Z]{2}[^_]*_[a-z]/;
/** The `Server` of `$kindServer`. */
const STARTS_NEW_WORD = /^[\p{Lu}\d]/u;
/** `$depotHost` beside `$depot` is a name of its own, and no `$depot` before the word `Host`. */
const ENDS_A_NAME = /^(?:File)?(?:Path|Name|Host)$/;
/** `$year_` in `"$year_$month"`. */
const ENDS_IN_ONE_UNDERSCORE = /[^_:]_$/;
/** The `log` of `${log-file}`. */
const START_OF_LONG_NAME = /^[\p{L}\p{Nd}_:]+(?=[^\p{L}\p{Nd}_:?])/u;
const CONTINUES_LONG_NAME = /^[-.( ]/;
/** `${name}` and `$1` */
const BRACED_OR_NUMBER = /^[{\d]/;
/** An escape after the name says as clearly as braces where it ends: ``"$server`:80"``. */
const ESCAPED_MARK = /^`[:?_]/;

const DOLLAR_IN_BRACES = /^\{\$([\w:]+)\}$/;
/** The `name` of `$$name` and `$${name}`. */
const NAME_AFTER_DOLLARS = /^\{?((?:env:|script:|global:)?\w+)/i;
/** What takes a colon, and is hardly ever a variable of its own. */
const TAKES_COLON = /^(?:env|global|using)$/i;
const MEMBER_NAME = /^\.([A-Za-z_]\w*)/;

const hasLowerCase = (text: string): boolean => text !== text.toUpperCase();
const isPortOrNothing = (text: string): boolean => /^\d*$/.test(text);

const makesDrives = perScript((script) =>
  script.nodes('CommandAst').some((command) => targetOf(script, command).name === 'New-PSDrive'),
);

/** What stands before the colon in `$settings:Depot = 'north'`, which only a drive can. */
const drivesWrittenTo = perScript(
  (script) => new Set([...definitionsByName(script).keys()].flatMap((name) => /^\w+(?=:\w)/.exec(name) ?? [])),
);

const isKnown = (script: Script, name: string, at: Node): boolean =>
  isAutomatic(name) || definitionsAt(script, name, at).length > 0;

const isKnownEnvironment = (script: Script, name: string): boolean =>
  isCommonEnvironment(name) || mentionsByName(script).has(`env:${name.toLowerCase()}`);

/** `$server:8080` is the item `8080` on a drive `server`. */
function endsAtColon(script: Script, qualifier: string, stem: string, rest: string, at: Node): boolean {
  if (qualifier.toLowerCase().endsWith('env:')) return isPortOrNothing(rest) || isKnownEnvironment(script, stem);
  if (OTHER_DRIVE.test(stem) || drivesWrittenTo(script).has(stem.toLowerCase())) return false;
  return qualifier !== '' || isKnown(script, stem, at) || (stem.length > 1 && !makesDrives(script));
}

/** The name before a `?` or `:` that PowerShell takes for a part of it. */
export function nameBeforeMark(script: Script, read: string, at: Node): string | undefined {
  const qualifier = QUALIFIER.exec(read)?.[0] ?? '';
  const [, stem, mark, rest = ''] = NAME_WITH_MARK.exec(read.slice(qualifier.length)) ?? [];
  if (stem === undefined || isDefined(script, read)) return undefined;
  return mark === '?' || endsAtColon(script, qualifier, stem, rest, at) ? qualifier + stem : undefined;
}

/** In `$note = "$noteCount left"`, there is no `$note` yet. */
function definitionBefore(script: Script, name: string, at: Node): Definition | undefined {
  const all = definitionsAt(script, name, at);
  const last = all.at(-1);
  return last && hasRunBy(script, last, at) ? last : all[lastAtOrBefore(all, at.range[0], ({ from }) => from)];
}

function endsWithSeparator(script: Script, name: string, at: Node): boolean {
  const value = definitionBefore(script, name, at)?.value;
  const last = value && knownPieces(script, value).at(-1);
  return typeof last === 'string' && ENDS_IN_SEPARATOR.test(last);
}

function nameInEnvironment(script: Script, read: string): string | undefined {
  const [, stem, rest = ''] = ENVIRONMENT_WITH_SUFFIX.exec(read) ?? [];
  if (stem === undefined) return undefined;
  const name = stem.slice('env:'.length);
  const changesCase = isCommonEnvironment(name) && hasLowerCase(rest) && !hasLowerCase(name);
  return rest === '' || changesCase ? stem : undefined;
}

/** `"after $days_left_total days"` beside `$days_left` is one name, and no suffix as in `"$days_left_total.txt"`. */
function isLongerSnakeCase({ text }: Script, stem: string, rest: string, { range: [start, end] }: Node): boolean {
  const isWordInProse = /[ (]/.test(text.charAt(start - 1)) && /[ )"]/.test(text.charAt(end));
  return isWordInProse && /[a-z]_[a-z]/.test(stem) && /^_[a-z]/.test(rest);
}

/** The defined name that an undefined one starts with, where the rest is text. */
function nameWithin(script: Script, read: string, at: Node, isBeforeCode: boolean): string | undefined {
  if (read.toLowerCase().startsWith('env:')) return nameInEnvironment(script, read);
  // `$___` is a blank to fill in.
  if (read.startsWith('___')) return undefined;
  if (read.startsWith('__')) return itemOwner(script, at) && !hasOutsideVariables(script) ? '_' : undefined;
  const shortest = (QUALIFIER.exec(read)?.[0].length ?? 0) + 1;
  for (let length = Math.min(read.length - 1, LONGEST_NAME); length >= shortest; length--) {
    const [stem, rest] = [read.slice(0, length), read.slice(length)];
    if (stem === '_' || !isKnown(script, stem, at)) continue;
    if (rest === '_' || (rest !== 's' && endsWithSeparator(script, stem, at))) return stem;
    if (isLongerSnakeCase(script, stem, rest, at)) continue;
    if (hasOutsideVariables(script) || (isAutomatic(stem) && !CAPITALS_THEN_WORD.test(read))) continue;
    if (rest.startsWith('_') || UNIT.test(rest)) return stem;
    const isOtherwiseUnused = isDefined(script, stem) && !isRead(script, plainName(stem));
    const mayEndThere = (stem.length > 2 || STARTS_NEW_WORD.test(rest)) && !ENDS_A_NAME.test(rest);
    const definition = isOtherwiseUnused && mayEndThere ? definitionBefore(script, stem, at) : undefined;
    // Nobody pastes a switch into a word.
    if (definition && definition.typeName?.toLowerCase() !== 'switch') return stem;
  }
  return isBeforeCode && ENDS_IN_ONE_UNDERSCORE.test(read) ? read.slice(0, -1) : undefined;
}

/** Names that only braces can hold, by the part that PowerShell reads without them: `log` for `${log-file}`. */
const longNames = perScript((script) => {
  const byStart = new Map<string, string>();
  for (const name of [...mentionsByName(script).keys(), 'env:programfiles(x86)', 'env:commonprogramfiles(x86)']) {
    const start = START_OF_LONG_NAME.exec(name)?.[0];
    if (start && (name.startsWith('env:') || definitionsByName(script).has(name))) byStart.set(start, name);
  }
  return byStart;
});

function longerName(script: Script, read: string, textAfter: string): string | undefined {
  const start = plainName(read);
  const rest = CONTINUES_LONG_NAME.test(textAfter) ? longNames(script).get(start)?.slice(start.length) : undefined;
  const written = textAfter.slice(0, rest?.length);
  return rest && written.toLowerCase() === rest && !isDefined(script, read) ? read + written : undefined;
}

/** `$env.PATH` for `$env:PATH`. */
function qualifiedName(script: Script, read: string, textAfter: string): string | undefined {
  const name = TAKES_COLON.test(read) ? MEMBER_NAME.exec(textAfter)?.[1] : undefined;
  if (name === undefined) return undefined;
  // `$env` may hold the name of a stage, as in "$env.json".
  const isVariable = isCommonEnvironment(name) || mentionsByName(script).has(plainName(`${read}:${name}`));
  const isEnding = isDataExtension(name) || isDomainEnding(name);
  const looksLikeVariable = !isEnding && name !== name.toLowerCase() && !isUsedAsCode(script, plainName(read));
  return isVariable || looksLikeVariable ? `${read}:${name}` : undefined;
}

/** The variable that follows `$$`, as in `"$$name"` and `"$$($rows.Count)"`. */
function nameAfterDollars(script: Script, [text, code]: StringPart[], at: Node): string | undefined {
  if (text?.type !== 'StringText') return undefined;
  const variable = asVariable(code);
  if (text.value === '(' && variable) return variable.variablePath.userPath;
  const name = NAME_AFTER_DOLLARS.exec(text.value)?.[1];
  return name !== undefined && (name.includes(':') || isKnown(script, name, at)) ? name : undefined;
}

/** `global:name` for `gobal:name`. */
function withScopeMended(read: string): string | undefined {
  const [written = '', name] = read.split(':');
  const scope = name && SCOPES.find((each) => slipsBetween(written, each) === 1);
  return scope ? `${scope}:${name}` : undefined;
}

/** The name after a beginning of it that was left standing, as in `$My$MyInvocation`. */
function nameAfterFalseStart(script: Script, read: string, next: StringPart | undefined): string | undefined {
  const name = asVariable(next)?.variablePath.userPath;
  const repeats = !!name && read.length > 1 && !read.includes(':') && name.startsWith(read) && name !== read;
  return repeats && !isUsedAsCode(script, plainName(read)) ? name : undefined;
}

/** Whether the variable at this place among a string's parts takes in too much of the text after it, or too little. */
export function misreadName(
  script: Script,
  { parts }: ExpandableStringExpressionAst,
  index: number,
): MisreadName | undefined {
  const part = parts[index];
  const variable: VariableExpressionAst | undefined = asVariable(part);
  if (!part || !variable) return undefined;
  const read = script.source(part).slice(1);
  const name = plainName(read);
  const inBraces = DOLLAR_IN_BRACES.exec(read)?.[1];
  if (inBraces !== undefined && !isDefined(script, `$${inBraces}`))
    return { kind: 'dollar-in-braces', read, meant: inBraces };
  if (definitionsByName(script).has(name) || BRACED_OR_NUMBER.test(read) || (name !== '$' && isAutomatic(name)))
    return undefined;
  if (ESCAPED_MARK.test(script.text.slice(part.range[1], part.range[1] + 2))) return undefined;
  const following = parts
    .slice(index + 1, index + 4)
    .filter((other) => other.type !== 'StringText' || other.value !== '');
  const [next] = following;
  if (name === '$') {
    const meant = nameAfterDollars(script, following, variable);
    return meant === undefined ? undefined : { kind: 'two-dollars', read, meant };
  }
  const restarted = nameAfterFalseStart(script, read, next);
  // In `"$van_$van_id"`, the empty prefix adds nothing.
  if (restarted) return read.endsWith('_') ? undefined : { kind: 'false-start', read, meant: restarted };
  const scoped = withScopeMended(read);
  if (scoped && !isKnown(script, read.split(':', 1).join(), variable))
    return { kind: 'misspelt-scope', read, meant: scoped };
  const qualified = next?.type === 'StringText' ? qualifiedName(script, read, next.value) : undefined;
  if (qualified) return { kind: 'dot-for-colon', read, meant: qualified };
  const meant =
    nameBeforeMark(script, read, variable) ??
    (next?.type === 'StringText' ? longerName(script, read, next.value) : undefined) ??
    (isUsedAsCode(script, name) ? undefined : nameWithin(script, read, variable, !!next && next.type !== 'StringText'));
  return meant === undefined ? undefined : { kind: 'other-end', read, meant };
}
