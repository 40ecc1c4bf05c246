// cmd's `%NAME%`, and the places where nothing will expand one.
import {
  type AssignmentStatementAst,
  bindArguments,
  type CommandAst,
  destinationsOf,
  hasBackslashQuotes,
  isCommonEnvironment,
  isFileType,
  isPathParameter,
  isShownAsMessage,
  isStopParsing,
  isString,
  isUsedAsPath,
  knownPieces,
  type Node,
  PATH_TEXT_COMMAND,
  type Script,
  type StringNode,
  stringsIn,
  targetOf,
} from '@ps-args/analysis';

/** In the console's registry key `%SystemRoot%_system32_cmd.exe`, the percent signs are part of the name. */
const PERCENT_NAME = /%([A-Za-z_]\w{1,60}(?:\(x86\))?)%(?!_sys)/gi;

/** These expand `%NAME%`, store it for later, or look for that very text. */
const KNOWS_PERCENT =
  /\b(?:cmd|bat|reg|setx|schtasks|sc|netsh|appcmd|wmic|wevtutil|logman|psexec|ssh|winrs|findstr|grep|rg|sqlcmd|comspec)\b/i;
const MENTIONS_CMD = /\bcmd\b/i;
/** `%TEMP%\build` */
const STARTS_PATH = /^%([\w()]+)%[\\/]/;
const WHOLE_VALUE = /^%(\w+)%$/;
/** `Welcome, %USERNAME%`, but not as a part of a path. */
const NAME_IN_MESSAGE = /(?<![\\/'])%(username|computername|userdomain)%(?![\\/'])/i;
const ENDS_FOLDER_NAME = /^[\\/]?$/;
const SEARCH_PATH = /^env:(?:psmodule)?path$/i;
/** These store a path for Windows, which may expand it when it is used. */
const STORES_PATH =
  /-(?:MpPreference|ScheduledTask\w*|NetFirewall\w+|Service|Web(?:site|Application|VirtualDirectory)|IIS\w+)$/i;
/** Only spares the search. */
const MAY_HAVE_PERCENT_NAME = /%[\w"'`][\w()"'`]{1,65}%/;
const PRINTING_COMMAND = /^Write-(?:Output|Host)$/;

/** Whether the value goes on to something that may expand it, such as the registry, a shortcut or another shell. */
const mayExpandLater = (script: Script, value: Node): boolean =>
  !destinationsOf(script, value).every(
    (destination) => isUsedAsPath(script, destination) || isShownAsMessage(script, destination),
  );

/** A name that is not a common one counts where it starts a path, as in `%BUILD_ROOT%\bin`. */
export const percentNames = (text: string): RegExpExecArray[] =>
  [...text.matchAll(PERCENT_NAME)].filter(
    ({ 0: whole, 1: name = '', index }) =>
      isCommonEnvironment(name) || (index === 0 && name.length > 2 && ENDS_FOLDER_NAME.test(text.charAt(whole.length))),
  );

/** Whether a value's known start matches, with a common environment variable as the pattern's first group. */
function startsLike(script: Script, value: Node, pattern: RegExp): boolean {
  const [start] = knownPieces(script, value);
  return typeof start === 'string' && isCommonEnvironment(pattern.exec(start)?.[1] ?? '');
}

const isRootedPath = (script: Script, value: Node): boolean => startsLike(script, value, STARTS_PATH);

/** In a message, a folder's `%NAME%` tells the reader where to look. */
const showsValue = (script: Script, value: Node): boolean =>
  startsLike(script, value, WHOLE_VALUE) || startsLike(script, value, NAME_IN_MESSAGE);

function argumentsOfProgram(script: Script, { commandElements }: CommandAst): Node[] {
  const stop = commandElements.findIndex(isStopParsing);
  const passed = commandElements.slice(0, stop < 0 ? undefined : stop);
  const isForCmd = passed.some(
    (element, index) => isString(element) && (index === 0 ? KNOWS_PERCENT : MENTIONS_CMD).test(script.source(element)),
  );
  return isForCmd ? passed.slice(0, 1) : passed;
}

function pathsOf(script: Script, command: CommandAst): Node[] {
  const { kind, name, isBuiltIn } = targetOf(script, command);
  const [head] = command.commandElements;
  // A template's placeholder, as in `{ %COMMAND% }`.
  const placeholder = WHOLE_VALUE.exec(script.source(head))?.[1];
  if (placeholder !== undefined && !isCommonEnvironment(placeholder)) return [];
  if (STORES_PATH.test(name)) return [];
  if (kind === 'program') return argumentsOfProgram(script, command);
  if (kind === 'unknown' && name !== '') {
    return argumentsOfProgram(script, command).filter((element) => element === head || isRootedPath(script, element));
  }
  if (!isBuiltIn) return [head];
  if (name === 'Import-Module') return command.commandElements;
  if (name === 'Start-Process' && !KNOWS_PERCENT.test(script.source(command))) {
    return bindArguments(script, command).arguments.flatMap(({ parameter, value }) =>
      value && (isPathParameter(parameter?.name) || isRootedPath(script, value)) ? [value] : [],
    );
  }
  return bindArguments(script, command).arguments.flatMap(({ parameter, value }) => {
    if (!value) return [];
    const isPath =
      isPathParameter(parameter?.name) && !(PATH_TEXT_COMMAND.test(name) && mayExpandLater(script, command));
    return isPath || (PRINTING_COMMAND.test(name) && showsValue(script, value)) ? [value] : [];
  });
}

function assignsPath(script: Script, { left, right }: AssignmentStatementAst): boolean {
  if (left.type !== 'VariableExpressionAst') return false;
  return (
    SEARCH_PATH.test(left.variablePath.userPath) || (isRootedPath(script, right) && !mayExpandLater(script, right))
  );
}

/** The strings that are used as they are. It is empty for a script without any `%NAME%`. */
export function stringsNeverExpanded(script: Script): Set<StringNode> {
  if (!MAY_HAVE_PERCENT_NAME.test(script.text)) return new Set();
  const values = [
    ...script
      .nodes('CommandAst')
      .flatMap((command) => (hasBackslashQuotes(script, command) ? [] : pathsOf(script, command))),
    ...script.nodes('FileRedirectionAst').map(({ location }) => location),
    ...script
      .nodes('InvokeMemberExpressionAst')
      .flatMap(({ expression, arguments: all }) => (isFileType(expression) ? all.slice(0, 1) : [])),
    ...script
      .nodes('AssignmentStatementAst')
      .flatMap((assignment) => (assignsPath(script, assignment) ? [assignment.right] : [])),
  ];
  return new Set(values.flatMap((value) => stringsIn(script, value)));
}
