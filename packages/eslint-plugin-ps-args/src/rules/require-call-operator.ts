import {
  type CommandExpressionAst,
  extensionOf,
  hasPathSeparator,
  isDomainEnding,
  isExecutableExtension,
  isString,
  knownPieces,
  type Node,
  parentOf,
  perScript,
  type PipelineAst,
  type Script,
  statementAfter,
  type StringNode,
  targetOf,
  ungrouped,
} from '@ps-args/analysis';
import { createRule } from '../create-rule.ts';
import { suggesting } from '../fixes/string-edits.ts';

/** Stands for a variable or a `$( )` in a string's text. */
const CODE = '\0';
/** `a.exe`, or a path from a root, which may have spaces. */
const FILE_PATH = /^(?:[^\s:*?<>|"'=]+|(?:[A-Za-z]:|\.{0,2}|~|\0+)[\\/][^:*?<>|"'\r\n]*)$/;
/** ` /quiet` and ` x in.zip -y` */
const SWITCHES = /^(?: +\S+){0,2}? +(?:\/|--?)[A-Za-z].*$/;
const EXTENSION_AT_WORD_END = /\.(\w+)(?= |$)/g;
/** Switches that mean the same outside the quotes. */
const PLAIN_SWITCHES = /^[\w /:=-]+$/;
/** `if ($LASTEXITCODE) { throw }` */
const READS_EXIT_STATUS = /\$(?:LASTEXITCODE|\?)/i;
const ADDS_TO_OUTPUT = /^(?:Get-|Join-Path|Write-(?:Output|Verbose|Debug))/;
const ENVIRONMENT_VARIABLE = /^\$\{?env:/i;
const LONGEST_CONDITION = 60;
const LONGEST_COMMAND_LINE = 400;
const ARGUMENT_LIKE = new Set(['-f', '-', '/']);
/** Nobody starts these only to get a path back. */
const RUNS_BLOCK = /^(?:Start-Job|Start-ThreadJob|Measure-Command)$/;
const SHOWS_OUTPUT = /^(?:Out-Null|Out-Host|Out-Default|Wait-Process|Tee-Object)$/;
const PASSES_OUTPUT_ON =
  /^(?:StatementBlockAst|IfClause|IfStatementAst|SwitchClause|SwitchStatementAst|TryStatementAst|CatchClauseAst|(?:For|ForEach|While|DoWhile|DoUntil)StatementAst)$/;

/** Windows runs an installer too, while `example.com` is a host. */
const isRunnable = (extension: string): boolean =>
  extension.toLowerCase() === 'msi' || (isExecutableExtension(extension) && !isDomainEnding(extension));

const textOf = (string: StringNode): string =>
  string.type === 'StringConstantExpressionAst'
    ? string.value
    : string.parts.map((part) => (part.type === 'StringText' ? part.value : CODE)).join('');

/** The string that a statement starts with. `"a.exe" -f $file` and `"a.exe" /$flag` happen to be valid expressions. */
function leadingString({ expression }: CommandExpressionAst): StringNode | undefined {
  const start =
    expression.type === 'BinaryExpressionAst' && ARGUMENT_LIKE.has(expression.operator) ? expression.left : expression;
  if (!isString(start) || start.stringConstantType.endsWith('HereString')) return undefined;
  return start === expression || !textOf(start).includes('{') ? start : undefined;
}

/** What follows the path in a text that names something to run, which may be nothing. */
function switchesAfterPath(text: string): string | undefined {
  for (const { 0: ending, 1: extension = '', index } of text.matchAll(EXTENSION_AT_WORD_END)) {
    const rest = text.slice(index + ending.length);
    if (isRunnable(extension) && FILE_PATH.test(text.slice(0, index)) && (rest === '' || SWITCHES.test(rest)))
      return rest;
  }
  return undefined;
}

/** Whether this statement does something else than add to a list of results, or end it. */
function goesOnWorking(script: Script, next: Node): boolean {
  if (next.type === 'AssignmentStatementAst') return true;
  if (READS_EXIT_STATUS.test(script.source(next).slice(0, LONGEST_CONDITION))) return true;
  const first = next.type === 'PipelineAst' ? next.pipelineElements[0] : undefined;
  return first?.type === 'CommandAst' && !ADDS_TO_OUTPUT.test(targetOf(script, first).name);
}

/** A script may end with a path as its result, but hardly with one that it has not worked out. */
function isFixedPath(script: Script, string: StringNode): boolean {
  const code =
    string.type === 'ExpandableStringExpressionAst' ? string.parts.filter(({ type }) => type !== 'StringText') : [];
  return (
    !script.ast.paramBlock &&
    hasPathSeparator(textOf(string)) &&
    code.every((part) => ENVIRONMENT_VARIABLE.test(script.source(part)))
  );
}

const SHORTEST_LIST = 3;

/**
 * Whether the script's result is a list of paths: it has a statement such as `(Get-ChildItem *.ps1).FullName`, or so many
 * paths as statements that nobody would have forgotten the `&` each time.
 */
const listsPaths = perScript((script): boolean => {
  const values = (script.ast.endBlock?.statements ?? []).map(ungrouped);
  const isFullName = (value: Node): boolean =>
    value.type === 'MemberExpressionAst' && script.source(value.member).toLowerCase() === 'fullname';
  const paths = values.filter(isString).filter((string) => switchesAfterPath(textOf(string)) === '');
  return values.some(isFullName) || paths.length >= SHORTEST_LIST;
});

const showsOutput = (script: Script, element: Node): boolean =>
  element.type === 'CommandAst' && SHOWS_OUTPUT.test(targetOf(script, element).name);

/** Whether nobody is waiting for this statement's text, as the caller of a function that returns a path is. */
function isOutputUnwanted(script: Script, statement: PipelineAst, string: StringNode): boolean {
  let next = statementAfter(statement);
  let block = parentOf(statement);
  for (; block && PASSES_OUTPUT_ON.test(block.type); block = parentOf(block)) next ??= statementAfter(block);
  const body = block?.type === 'NamedBlockAst' ? parentOf(block) : undefined;
  if (!body) return false;
  const owner = parentOf(body);
  if (!owner && listsPaths(script)) return false;
  if (!owner) return next ? next.type !== 'ReturnStatementAst' : isFixedPath(script, string);
  if (next && goesOnWorking(script, next)) return true;
  const command = parentOf(owner);
  if (command?.type !== 'CommandAst') return false;
  const { name } = targetOf(script, command);
  if (name !== 'Invoke-Command') return RUNS_BLOCK.test(name);
  // The block's result is the command's, so the question is the same for that.
  const pipeline = parentOf(command);
  if (pipeline?.type !== 'PipelineAst') return false;
  const receiver = pipeline.pipelineElements[pipeline.pipelineElements.indexOf(command) + 1];
  return receiver ? showsOutput(script, receiver) : isOutputUnwanted(script, pipeline, string);
}

function isMeantToRun(script: Script, element: CommandExpressionAst, string: StringNode): boolean {
  const pipeline = parentOf(element);
  if (
    element.expression.type === 'BinaryExpressionAst' ||
    element.redirections.some(({ fromStream }) => fromStream === 'Error')
  )
    return true;
  if (pipeline?.type !== 'PipelineAst') return false;
  const [, next] = pipeline.pipelineElements;
  if (next) return showsOutput(script, next);
  return (
    element.redirections.length === 0 &&
    (parentOf(pipeline)?.type === 'PipelineChainAst' || isOutputUnwanted(script, pipeline, string))
  );
}

/** `if ('C:\Tools\zip.exe')` asks whether the file is there. */
const isWholeCondition = (element: Node): boolean => parentOf(parentOf(element) ?? element)?.type === 'IfClause';

export default createRule({
  meta: {
    description:
      'Require `&` before a quoted path of a native command or script, which is otherwise printed and not run',
    category: 'Programs',
    config: 'recommended',
    why:
      'A statement that starts with a quote is an expression, even where the string is the path of a program. ' +
      'PowerShell prints it and goes on, with no error. The call operator `&` runs what a string names.',
    examples: [
      {
        wrong: `'clean.cmd'\nWrite-Host 'Cleaned'`,
        right: `& 'clean.cmd'\nWrite-Host 'Cleaned'`,
        effect: 'It prints the path and `Cleaned`, and cleans nothing.',
      },
      {
        wrong: 'Invoke-Command -ComputerName web1 { "$env:ProgramFiles\\Agent\\update.exe" }',
        right: 'Invoke-Command -ComputerName web1 { & "$env:ProgramFiles\\Agent\\update.exe" }',
        effect: 'The other computer sends back the path, and updates nothing.',
      },
    ],
    exceptions: [
      {
        reason: 'The path is the result of a function, or an item of a list.',
        code: "function Get-Compiler { \"$root\\bin\\cl.exe\" }\n$files = @(\n    'setup.exe'\n    'readme.txt'\n)",
      },
      { reason: 'The string is a message.', code: '"Starting setup.exe"' },
    ],
    hasSuggestions: true,
    messages: {
      printed: 'PowerShell treats `{{path}}` as text, and does not run it. Put `&` before it.',
      withArguments:
        'PowerShell prints `{{path}}`, and does not run it. Put `&` before the path, and the arguments after its closing quote.',
      tested:
        'PowerShell treats `{{path}}` as text, which is always true. Ask for the file with `Test-Path`, or run it with `&`.',
      test: 'Ask whether it exists.',
      call: 'Run it with `&`.',
      dotSource: 'Run it in this scope with `.`.',
    },
  },
  create: (context, script) => ({
    CommandExpressionAst(element) {
      const string = leadingString(element);
      if (!string || !isMeantToRun(script, element, string)) return;
      const text = knownPieces(script, string)
        .map((piece) => (typeof piece === 'string' ? piece : CODE))
        .join('');
      const switches = text.length < LONGEST_COMMAND_LINE ? switchesAfterPath(text) : undefined;
      if (switches === undefined) return;
      const path = script.source(string);
      const [start] = string.range;
      if (switches !== '') {
        const isMovable = PLAIN_SWITCHES.test(switches) && path.slice(0, -1).endsWith(switches);
        const moved = `& ${path.slice(0, -1 - switches.length)}${path.slice(-1)}${switches}`;
        const suggest = suggesting('call', isMovable ? { range: string.range, text: moved } : undefined);
        return context.report({ node: string, messageId: 'withArguments', data: { path }, suggest });
      }
      if (isWholeCondition(element)) {
        const suggest = suggesting('test', { range: [start, start], text: 'Test-Path ' });
        return context.report({ node: string, messageId: 'tested', data: { path }, suggest });
      }
      const suggest = [
        ...suggesting('call', { range: [start, start], text: '& ' }),
        ...suggesting(
          'dotSource',
          extensionOf(text).toLowerCase() === 'ps1' ? { range: [start, start], text: '. ' } : undefined,
        ),
      ];
      context.report({ node: string, messageId: 'printed', data: { path }, suggest });
    },
  }),
});
