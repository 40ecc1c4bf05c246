import { HOLE } from '../arguments/shapes.ts';
import { extensionOf, isNativeExtension } from '../knowledge/extensions.ts';
import { isPowerShellProgram } from '../knowledge/native-commands.ts';
import { lastNameOf } from '../knowledge/paths.ts';
import { isTypicalOfPowerShell, powerShellOption } from '../knowledge/powershell-options.ts';
import { isOnePath } from './assemble.ts';
import { joinLines, type Line, textOf } from './line.ts';
import { type SplitArgument, splitLine, type Syntax } from './split.ts';

/** One command, as the last reader of a command line sees it. */
export interface Reading {
  /** With `passed`, PowerShell has quoted each argument itself. */
  syntax: Syntax | 'passed';
  /** In lower case, without folder and extension. It is empty where the script computes it. */
  program: string;
  /** The argument that names the command, where that is a part of the line. */
  name: SplitArgument | undefined;
  /** Without those that are handed on as a command line of their own. */
  arguments: SplitArgument[];
  /** What a second PowerShell is given to run: the script of `-File` with its arguments, or code. */
  file?: SplitArgument[];
  code?: Line;
}

/** Shells that start shells go no deeper than this in practice. */
const DEEPEST = 4;

/** `msiexec` for `C:\Windows\System32\MsiExec.exe`. */
export function programKey(path: string): string {
  const name = lastNameOf(path.replaceAll('"', '')).toLowerCase();
  if (name.includes(HOLE)) return '';
  return isNativeExtension(extensionOf(name)) ? name.slice(0, name.lastIndexOf('.')) : name;
}

const valueText = (argument: SplitArgument | undefined): string => (argument ? textOf(argument.value) : '');
const isCmdSwitch = (argument: SplitArgument | undefined): boolean => /^\/[ck]$/i.test(valueText(argument));

/** `& 'a.ps1'`, `. 'a.ps1'` and `Get-Date`. */
const STARTS_POWERSHELL_CODE = /^(?:[&.](?: |$)|[A-Z][a-z]+-[A-Z])/;

/** Where the script computes the program, its arguments may show that it is PowerShell. */
function showsPowerShell(all: SplitArgument[]): boolean {
  const texts = all.map(valueText);
  const firstValue = texts.findIndex((text) => !text.startsWith('-'));
  const options = firstValue < 0 ? texts : texts.slice(0, firstValue);
  const isCode = STARTS_POWERSHELL_CODE.test(texts[firstValue] ?? '');
  return isCode || options.some((text) => isTypicalOfPowerShell(text) || /^-command$/i.test(text));
}

/** `pwsh -Command $block -args $path`: PowerShell hands a script block and its arguments over intact. */
const isBlockWithArguments = ([block, next]: SplitArgument[]): boolean =>
  valueText(block) === HOLE && /^-args$/i.test(valueText(next));

function readPowerShellArguments(reading: Reading, depth: number): Reading[] {
  const all = reading.arguments;
  for (let index = 0; index < all.length; index++) {
    const text = valueText(all[index]);
    const option = powerShellOption(text);
    if (option === 'value') index++;
    if (option === 'value' || option === 'switch') continue;
    // A value of unknown text may be any option.
    if (option === 'other-code' || (!option && text === HOLE && index < all.length - 1)) break;
    const isCodeByDefault = reading.program === 'powershell' || STARTS_POWERSHELL_CODE.test(text);
    const rest = all.slice(option ? index + 1 : index);
    if (option ? option === 'file' : !isCodeByDefault) return [{ ...reading, file: rest }];
    if (reading.syntax === 'passed' && isBlockWithArguments(rest)) break;
    const code = joinLines(rest.map(({ value }) => value));
    return [
      { ...reading, arguments: all.slice(0, all.length - rest.length), code },
      ...readLine(code, 'powershell', depth + 1),
    ];
  }
  // What follows is not known, and so neither is who splits it.
  return [{ ...reading, arguments: [] }];
}

/** cmd drops the quotes around its whole line, unless they hold a file's name alone. */
function withoutOuterQuotes(line: Line): Line {
  const text = textOf(line);
  // `""C:\My Tools\a.exe"" /quiet` loses its first and its last quote, wherever that stands.
  const last = text.lastIndexOf('"');
  if (text.startsWith('""')) return line.filter((_, index) => index !== 0 && index !== last);
  const isWrapped = /^".*"$/s.test(text) && !/^"[^"]+"\s/.test(text);
  return isWrapped && !isOnePath(text.slice(1, -1)) ? line.slice(1, -1) : line;
}

/** Follows a command into the shell that it starts, also through a launcher: `conhost powershell -File a.ps1`. */
export function readCommand(reading: Reading, depth = 0): Reading[] {
  const { program, arguments: all, syntax } = reading;
  if (depth > DEEPEST || syntax === 'powershell') return [reading];
  if (isPowerShellProgram(program) || (program === '' && showsPowerShell(all)))
    return readPowerShellArguments(reading, depth);
  const start = program === 'cmd' || program === '' ? all.findIndex(isCmdSwitch) : -1;
  if (start === 0 || (start > 0 && program === 'cmd')) {
    const rest = withoutOuterQuotes(joinLines(all.slice(start + 1).map(({ written }) => written)));
    return [{ ...reading, program: 'cmd', arguments: all.slice(0, start + 1) }, ...readLine(rest, 'cmd', depth + 1)];
  }
  const shell = all.findIndex((argument, index) => {
    const key = programKey(valueText(argument));
    return key === 'cmd' ? isCmdSwitch(all[index + 1]) : isPowerShellProgram(key);
  });
  if (shell < 0) return [reading];
  const inner = {
    syntax,
    program: programKey(valueText(all[shell])),
    name: undefined,
    arguments: all.slice(shell + 1),
  };
  return [{ ...reading, arguments: all.slice(0, shell + 1) }, ...readCommand(inner, depth + 1)];
}

/** The commands of a whole line, which starts with what it runs. */
export function readLine(line: Line, syntax: Syntax, depth = 0): Reading[] {
  return splitLine(line, syntax).flatMap((command) => {
    const isCalled = syntax === 'powershell' && /^[&.]$/.test(textOf(command[0]?.written ?? []));
    const [name, ...rest] = isCalled ? command.slice(1) : command;
    const reading = {
      syntax,
      program: programKey(valueText(name)),
      name: isCalled ? undefined : name,
      arguments: rest,
    };
    return readCommand(isCalled ? { ...reading, arguments: command.slice(1) } : reading, depth);
  });
}

/** The arguments for a program that is named apart, as by `Start-Process`. */
export const readArguments = (program: string, line: Line): Reading[] =>
  readCommand({ syntax: 'windows', program, name: undefined, arguments: splitLine(line, 'windows')[0] ?? [] });

/** Who splits the line, for a message. */
export function readerOf({ syntax, program, name }: Reading): string {
  if (syntax === 'powershell') return 'PowerShell';
  if (syntax === 'cmd') return '`cmd`';
  if (name) return 'Windows';
  return program === '' ? 'the native command' : `\`${program}\``;
}
