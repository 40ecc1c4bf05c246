import type { Node } from '@ps-args/parser/internal';
import { HOLE, knownOutline } from '../arguments/shapes.ts';
import {
  isNsisFolder,
  isPosixShell,
  runsOtherCommands,
  takesPaths,
  takesRestOfLine,
} from '../knowledge/native-commands.ts';
import { hasPathSeparator, isUrl, namesLocalPath, startsAtWindowsRoot } from '../knowledge/paths.ts';
import type { Script } from '../script/script.ts';
import type { CommandLine } from './command-lines.ts';
import { type Cell, type Line, textOf } from './line.ts';
import { hasFixedLocation, mayBeScriptBlock } from './path-evidence.ts';
import { SpaceRisk, spaceRiskOf } from './path-origins.ts';
import type { Reading } from './readings.ts';
import type { SplitArgument } from './split.ts';

/** A value in a command line that a space would cut in two. */
export interface ExposedValue {
  cell: Cell;
  risk: SpaceRisk;
}

/** Commands that print all their arguments. */
const PRINTS_ARGUMENTS = new Set(['write-host', 'write-output', 'echo']);

/** `[$($type.FullName)]::new()`, ``"`$$variablePath = 1"`` and ``"`$row.$path = 1"`` */
const STARTS_TYPE_OR_VARIABLE = new RegExp(`^(?:\\[|\\$(?:\\{|[\\w:.]+[.[])?${HOLE})`);

/** Whether a space does no harm in this argument, or its quoting is for a shell that the model does not know. */
export function toleratesSpaces({ syntax, program, name, arguments: all }: Reading, argument: SplitArgument): boolean {
  if (syntax === 'passed' || isNsisFolder(textOf(argument.value))) return true;
  if (syntax === 'powershell' && STARTS_TYPE_OR_VARIABLE.test(textOf(argument.value))) return true;
  if (argument === name) return false;
  // `DIR="\"$folder\""`: cmd passes it on as it is, to a program that knows the escape.
  if (syntax === 'cmd' && textOf(argument.written).includes('"\\"')) return true;
  // The `FullName` in `New-Object $($type.FullName)` is a type's.
  if (syntax === 'powershell')
    return PRINTS_ARGUMENTS.has(program) || (program === 'new-object' && argument === all[0]);
  // The function of the library gets the rest of the line as it is.
  if (program === 'rundll32') return argument !== all[0];
  const isRedirected =
    /^\d?>/.test(textOf(argument.value)) || textOf(all[all.indexOf(argument) - 1]?.value ?? []).endsWith('>');
  return (takesRestOfLine(program) && !isRedirected) || isPosixShell(program);
}

/** Whether single quotes may count for a later reader, as for the shell behind `wsl`. */
export const mayKnowSingleQuotes = ({ form }: CommandLine, { program }: Reading): boolean =>
  form === 'unknown' || runsOtherCommands(program) || ['choco', 'wmic', 'schtasks', 'wt'].includes(program);

/** `--out-dir `, `/log:`, `-LiteralPath ` and `TARGETDIR=`, before their value. */
function isPathOption(text: string): boolean {
  const [, option, property] = /^(?:[-/]+(\w[\w-]*)[ :=]|(\w+)=)$/.exec(text) ?? [];
  const name = (option ?? property ?? '').toLowerCase().replaceAll('-', '');
  return name === 'log' || namesLocalPath(name);
}

/** `robocopy $source $target /mir` */
function isFileOperand({ program, arguments: all }: Reading, argument: SplitArgument): boolean {
  const operands = takesPaths(program) ? all.filter(({ value }) => value[0]?.char !== '/') : [];
  return operands.slice(0, 2).includes(argument);
}

/** Whether its place shows that the value at this index is a path: `$root\bin`, `-File $script`, `msiexec /i $package`. */
function standsAsPath(reading: Reading, argument: SplitArgument, index: number): boolean {
  const text = textOf(argument.value);
  if (hasPathSeparator(text.slice(1, index))) return false;
  if (/^\\.*\.\w+$/.test(text.slice(index + 1))) return true;
  if (index > 0) return isPathOption(text.slice(0, index));
  const before = textOf(reading.arguments[reading.arguments.indexOf(argument) - 1]?.value ?? []);
  const isPackage = reading.program === 'msiexec' && /^[-/](?:[iap]|package|update|l\S*)$/i.test(before);
  return argument === reading.file?.[0] || isPackage || isPathOption(`${before} `) || isFileOperand(reading, argument);
}

const PROGRAM_BELOW_FOLDER = new RegExp(`^${HOLE}[\\\\/].*\\.exe$`, 'i');

function riskAt(script: Script, value: Node, reading: Reading, argument: SplitArgument, index: number): SpaceRisk {
  if (reading.syntax === 'powershell' && mayBeScriptBlock(script, value)) return SpaceRisk.none;
  const risk = spaceRiskOf(script, value, standsAsPath(reading, argument, index));
  if (risk !== SpaceRisk.guessed || reading.syntax !== 'powershell' || argument !== reading.name) return risk;
  // `"$root\dotnet.exe"` and `"$toolPath build"`: a program that has to be looked up is often below `Program Files`.
  const outline = knownOutline(script, value) + textOf(argument.value).slice(index + 1);
  const isProgram = PROGRAM_BELOW_FOLDER.test(outline) || (outline === HOLE && reading.arguments.length > 0);
  return isProgram && !hasFixedLocation(script) ? SpaceRisk.possible : risk;
}

/** The value in an argument that is most likely to hold a space, if it is a path and stands outside quotes. */
export function exposedValueIn(script: Script, reading: Reading, argument: SplitArgument): ExposedValue | undefined {
  if (!argument.value.some(({ code }) => code) || isUrl(textOf(argument.value)) || toleratesSpaces(reading, argument))
    return undefined;
  let worst: ExposedValue | undefined;
  for (const [index, cell] of argument.value.entries()) {
    const risk = cell.code && !cell.quote ? riskAt(script, cell.code, reading, argument, index) : SpaceRisk.none;
    if (risk > (worst?.risk ?? SpaceRisk.none)) worst = { cell, risk };
  }
  return worst;
}

/** The arguments of a reading, its name included. */
export const allArgumentsOf = ({ name, arguments: rest }: Reading): SplitArgument[] => (name ? [name, ...rest] : rest);

/** What shows that an item is meant as several arguments: a quote, an option, or a second path. */
const SEVERAL_ARGUMENTS = new RegExp(`["'=]|(?:^| )(?:--?|/)\\w| [a-z]:\\\\| ${HOLE}|\\.\\w{2,4} `, 'i');

/** The items of `Start-Process` that are one value with a space in its very text, as `'D:\My Files'` is. */
export function spacedItemsOf(script: Script, { form, launcher, items, readings }: CommandLine): Line[] {
  const [reading] = readings;
  const isJoinedAgain = readings.length > 1 || reading?.code !== undefined;
  if (
    form !== 'arguments' ||
    launcher !== 'Start-Process' ||
    !reading ||
    isJoinedAgain ||
    takesRestOfLine(reading.program)
  )
    return [];
  const outlineOf = (item: Line): string =>
    item.map(({ char, code }) => (code ? knownOutline(script, code) : char)).join('');
  return items.filter((item, index) => {
    const text = outlineOf(item);
    if (!/\S \S/.test(text) || SEVERAL_ARGUMENTS.test(text)) return false;
    const isPath = startsAtWindowsRoot(text) || new RegExp(`^[.${HOLE}]+[\\\\/]`).test(text);
    const followsOption = /^[-/][\w-]+$/.test(textOf(items[index - 1] ?? []));
    return (
      isPath || (index > 0 && !text.includes(HOLE) && (followsOption || reading.program === '' || items.length === 2))
    );
  });
}
