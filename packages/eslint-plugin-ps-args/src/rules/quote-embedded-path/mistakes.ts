import {
  allArgumentsOf,
  type Cell,
  type CommandLine,
  exposedValueIn,
  feedsAnotherShell,
  HOLE,
  isKnownProgram,
  isOnePath,
  knownOutline,
  type Line,
  mayKnowSingleQuotes,
  type Range,
  rangeOfLine,
  type Reading,
  readsRawCommandLine,
  type Script,
  SpaceRisk,
  spaceRiskOf,
  type SplitArgument,
  textOf,
  toleratesSpaces,
} from '@ps-args/analysis';
import type { Edit } from '../../create-rule.ts';
import { replaceCells, surround } from '../../fixes/line-edits.ts';

export interface Mistake {
  messageId: 'unquoted' | 'lostQuotes' | 'singleQuotes' | 'backslash' | 'unclosed';
  range: Range;
  /** The path. */
  path: Line;
  risk: SpaceRisk;
  edits: Edit[] | undefined;
}

interface Place {
  script: Script;
  commandLine: CommandLine;
  reading: Reading;
  argument: SplitArgument;
}

/** What stands before the path in `/log:$file`, `TARGETDIR=$folder`, `$name=$folder`, `-o$folder`, `@$file`, `&$tool` and `2>$file`. */
const BEFORE_PATH = new RegExp(`^(?:[-/]*[\\w.*${HOLE}-]*=|[-/]+[\\w.*-]+:|[-/][\\w!]+(?=${HOLE})|\\d?[<>]+|[@&])`);

/** The part of an argument that quotes belong around. A final backslash would escape the closing one. */
function pathIn({ value }: SplitArgument): Line {
  const text = textOf(value);
  const start = BEFORE_PATH.exec(text)?.[0].length ?? 0;
  const rest = /(?:,\w+|\\+)$/.exec(text)?.index;
  return value.slice(start, rest);
}

const endsInBackslash = (script: Script, { code }: Cell): boolean =>
  !!code && (knownOutline(script, code).endsWith('\\') || /gettemppath\(\)\)?$/i.test(script.source(code)));

/** Edits that quote a path for its reader, where the right way is plain. */
function quoting({ script, commandLine, reading, argument }: Place, path: Line): Edit[] | undefined {
  const isName = argument === reading.name;
  if (argument.written.length !== argument.value.length || (!isName && feedsAnotherShell(reading.program)))
    return undefined;
  if (reading.syntax === 'powershell') {
    // After `=`, quotes would turn a call into a string.
    const isAssigned = textOf(reading.arguments[reading.arguments.indexOf(argument) - 1]?.value ?? []).endsWith('=');
    const needsCall = isName && argument.value[0]?.char !== '&';
    return isAssigned ? undefined : surround(script, path, needsCall ? "& '" : "'", "'");
  }
  // The quotes for `schtasks /tr` need other escapes in each version, and cmd drops a quote that starts its line.
  const isDelicate = commandLine.form === 'passed' ? reading.syntax === 'windows' : reading.syntax === 'cmd' && isName;
  // cmd keeps the quotes of its program only while the line has no others.
  const hasQuotedProgram = commandLine.readings.some(
    ({ syntax, name }) => syntax === 'cmd' && name?.written[0]?.char === '"',
  );
  // cmd's `start`, in a group or not, takes a first quoted argument for the window's title.
  const isTitle = /^\(*start$/.test(reading.program);
  // Someone else's command may run its line as PowerShell, where a quoted name needs `&`.
  const mayBeCalled =
    commandLine.form === 'unknown' && reading.program === '' && path[0] === reading.arguments[0]?.value[0];
  const last = path.at(-1);
  return isDelicate || hasQuotedProgram || isTitle || mayBeCalled || (last && endsInBackslash(script, last))
    ? undefined
    : surround(script, path, '"', '"');
}

/** The double quotes around a path of `-Command` that the Windows command line takes away. */
function lostQuotesAround({ commandLine }: Place, path: Line): Line {
  const cells = commandLine.items.flat();
  const indexOf = (cell: Cell | undefined): number => cells.findIndex(({ range }) => range && range === cell?.range);
  const [before, after] = [cells[indexOf(path[0]) - 1], cells[indexOf(path.at(-1)) + 1]];
  return before?.char === '"' && after?.char === '"' ? [before, after] : [];
}

/** `"/i $package"` */
function unquotedValue(place: Place): Mistake | undefined {
  const { script, reading, argument } = place;
  const exposed = exposedValueIn(script, reading, argument);
  if (!exposed?.cell.range) return undefined;
  const { cell, risk } = exposed;
  // Someone else's command may bring its code to PowerShell with the quotes intact.
  if (cell.hasLostQuotes && place.commandLine.form === 'unknown' && place.commandLine.readings[0]?.program === '')
    return undefined;
  const path = pathIn(argument);
  const range = exposed.cell.range;
  const lost = cell.hasLostQuotes ? lostQuotesAround(place, path) : [];
  if (lost.length === 0) return { messageId: 'unquoted', range, path, risk, edits: quoting(place, path) };
  const edits = argument === reading.name ? undefined : replaceCells(script, lost, "'");
  return { messageId: 'lostQuotes', range, path, risk, edits };
}

const BEFORE_FILES = /[a-z]:\\Program$/i;

/** `'/dir C:\Program Files\Depot'`, where the text itself has the space. */
function unquotedText(place: Place): Mistake | undefined {
  const { reading, argument } = place;
  const all = allArgumentsOf(reading);
  const start = BEFORE_FILES.exec(textOf(argument.value));
  const next = start && all[all.indexOf(argument) + 1];
  if (!next || argument.value.at(-1)?.quote || !/^Files(?:\\|$)/i.test(textOf(next.value))) return undefined;
  if (toleratesSpaces(reading, argument)) return undefined;
  const path = [...argument.value.slice(start.index), { char: ' ' }, ...next.value];
  const range = rangeOfLine(path);
  // Where the path ends is not plain, as further names may have spaces.
  return range && { messageId: 'unquoted', range, path, risk: SpaceRisk.certain, edits: undefined };
}

/** `/qn KEY='value'`: a property for Windows Installer. */
const isInstallerProperty = ({ reading, argument }: Place): boolean =>
  /^[A-Z][A-Z\d_]*='/.test(textOf(argument.value)) &&
  (reading.program === 'msiexec' || reading.arguments.some(({ value }) => /^\/q[nb]$/i.test(textOf(value))));

/** `"-File '$script'"` */
function singleQuotes(place: Place): Mistake | undefined {
  const { script, commandLine, reading, argument } = place;
  const quoted = pathIn(argument);
  const [opening, closing] = [quoted[0], quoted.at(-1)];
  const isInSingleQuotes = quoted.length > 2 && opening?.char === "'" && closing?.char === "'" && !opening.quote;
  if (!isInSingleQuotes || reading.syntax === 'powershell' || mayKnowSingleQuotes(commandLine, reading))
    return undefined;
  const path = quoted.slice(1, -1);
  const isPath = argument === reading.file?.[0] || (isOnePath(textOf(path)) && textOf(path) !== HOLE);
  const risks = path.map(({ code }) => (code ? spaceRiskOf(script, code) : SpaceRisk.none));
  const range = rangeOfLine(quoted);
  if (
    !range ||
    !(isPath || isInstallerProperty(place) || risks.some((risk) => risk > SpaceRisk.none)) ||
    toleratesSpaces(reading, argument)
  )
    return undefined;
  const edits = textOf(path).endsWith('\\') ? undefined : replaceCells(script, [opening, closing], '"');
  // The quotes become a part of the path, with a space or without.
  return { messageId: 'singleQuotes', range, path, risk: SpaceRisk.certain, edits };
}

/** The path in `"C:\Old Mail\" archive`, with the backslash that takes its closing quote away. */
const ESCAPED_CLOSING_QUOTE = new RegExp(`^"((?:[a-z]:|\\\\\\\\|${HOLE})(?:[^"]*[^"\\\\])?)\\\\"(?:\\s|$)`, 'i');

function finalBackslash({ script, reading, argument }: Place): Mistake | undefined {
  const { syntax, program } = reading;
  // Installers and Windows' older programs have their own rules, by which a backslash is only that.
  const followsRules =
    syntax === 'windows' && isKnownProgram(program) && !readsRawCommandLine(program) && program !== 'xcopy';
  const text = followsRules ? ESCAPED_CLOSING_QUOTE.exec(textOf(argument.written))?.[1] : undefined;
  if (text === undefined) return undefined;
  const path = argument.written.slice(1, text.length + 2);
  const range = rangeOfLine(path);
  return (
    range && {
      messageId: 'backslash',
      range,
      path,
      risk: SpaceRisk.certain,
      edits: replaceCells(script, path.slice(-1), '\\\\'),
    }
  );
}

/** A quote that opens a path, and the option that it takes in because nothing closes it. */
const UNCLOSED_QUOTE = new RegExp(`^[^"]*"(${HOLE}[^"\\s]*)\\s+[-/][a-z][^"]*$`, 'i');

/** ``"/i `"$package /qn"`` */
function unclosedQuote({ script, commandLine, reading, argument }: Place): Mistake | undefined {
  const { written } = argument;
  const isInOnePiece = written.every(({ expression }) => !expression || expression === written[0]?.expression);
  const text = reading.syntax === 'powershell' || commandLine.form === 'unknown' ? '' : textOf(written);
  const inside = isInOnePiece ? UNCLOSED_QUOTE.exec(text)?.[1] : undefined;
  if (!inside) return undefined;
  const start = text.indexOf('"') + 1;
  const path = written.slice(start, start + inside.length);
  const range = rangeOfLine(written.slice(start - 1, start + inside.length));
  const edits = inside.endsWith('\\') || inside.endsWith("'") ? undefined : surround(script, path, '', '"');
  return range && { messageId: 'unclosed', range, path, risk: SpaceRisk.certain, edits };
}

/** `New-Service Depot "C:\Program Files\a.exe"` starts, unless someone has put a `C:\Program.exe` there. */
function isFoundAnyway({ commandLine, reading, argument }: Place): boolean {
  const { form, findsProgram, readings } = commandLine;
  if (reading !== readings[0] || argument !== allArgumentsOf(reading)[0]) return false;
  // Someone else's command may take a whole line, and start it in the same way.
  return findsProgram ?? (form === 'unknown' && /^[^-/].*\.exe\b/i.test(textOf(commandLine.items.flat())));
}

export function mistakeIn(place: Place): Mistake | undefined {
  const misquoted = singleQuotes(place) ?? finalBackslash(place) ?? unclosedQuote(place);
  const unquoted = misquoted ? undefined : (unquotedValue(place) ?? unquotedText(place));
  return unquoted && isFoundAnyway(place) ? { ...unquoted, risk: SpaceRisk.guessed } : (misquoted ?? unquoted);
}
