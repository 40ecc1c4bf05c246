// What makes each accidental command the code that was meant.
import {
  type AccidentalCommand,
  asExpression,
  type CommandAst,
  isLogicalOperator,
  leadingOperator,
  namesCommand,
  type Node,
  parentOf,
  parse,
  type Script,
  statementBefore,
  wordsOf,
} from '@ps-args/analysis';
import type { Edit } from '../../create-rule.ts';

const ONLY_SEMICOLONS = /^[\s;]*$/;
const MISSPELT_ELSEIF = /^(?:elif|elsif)$/i;
const LINE_BREAK = /\r\n?|\n/;
/** `true(`: a `$` in between would join the two. */
const ENDS_A_WORD = /[\w-]/;
const EQUALS_SIGNS = /^=+/;
const TESTS_ITS_VALUE = /^(?:IfClause|(?:While|DoWhile|DoUntil|Return)StatementAst)$/;

const insertion = (offset: number, text: string): Edit => ({ range: [offset, offset], text });

function asSubExpression(script: Script, command: CommandAst): Edit[] | undefined {
  const pipeline = parentOf(command);
  const owner = pipeline && parentOf(pipeline);
  if (pipeline?.range[0] !== command.range[0] || pipeline.range[1] !== command.range[1]) return undefined;
  if (parse(script.source(command)).errors.length > 0) return undefined;
  // `throw throw 'Late'`
  if (owner?.type.toLowerCase() === `${script.source(command.commandElements[0]).toLowerCase()}statementast`)
    return [{ range: [owner.range[0], command.range[0]], text: '' }];
  if (owner?.type !== 'ParenExpressionAst')
    return [insertion(command.range[0], '$('), insertion(command.range[1], ')')];
  const start = owner.range[0];
  return [insertion(start, ENDS_A_WORD.test(script.text.charAt(start - 1)) ? ' $' : '$')];
}

/** `}; else {` and `} elif (` */
function attachedToStatement(script: Script, command: CommandAst): Edit[] | undefined {
  const [before, name] = [statementBefore(command), command.commandElements[0]];
  if (before?.type !== 'IfStatementAst' && before?.type !== 'TryStatementAst') return undefined;
  const gap = script.text.slice(before.range[1], name.range[0]);
  const keyword = MISSPELT_ELSEIF.test(script.source(name)) ? 'elseif' : script.source(name);
  const text = (gap.replaceAll(';', '') || ' ') + keyword;
  const { ast, errors } = parse(script.source(before) + text + script.text.slice(name.range[1], command.range[1]));
  const isOne = ONLY_SEMICOLONS.test(gap) && errors.length === 0 && ast.endBlock?.statements.length === 1;
  return isOne ? [{ range: [before.range[1], name.range[1]], text }] : undefined;
}

const isHelpKeyword = (script: Script, { range: [start] }: Node): boolean =>
  /^\.(?:synopsis|description|notes|example|parameter)\b/i.test(
    script.text.slice(start, start + '.description '.length),
  );

/** Only a `param` block can be moved without a doubt. */
function movedToTop(script: Script, command: CommandAst): Edit[] | undefined {
  const [block, before] = [parentOf(parentOf(command) ?? command), statementBefore(command)];
  const body = block && parentOf(block);
  if (block?.type !== 'NamedBlockAst' || body?.type !== 'ScriptBlockAst' || !block.unnamed || !before) return undefined;
  const owner = parentOf(body);
  const hasParameters =
    body.paramBlock !== null || (owner?.type === 'FunctionDefinitionAst' && owner.parameters !== null);
  const { ast, errors } = parse(script.source(command));
  const gap = script.text.slice(before.range[1], command.range[0]);
  if (hasParameters || errors.length > 0 || ast.paramBlock?.range[1] !== command.range[1] - command.range[0])
    return undefined;
  // Help text that has lost its `<#` would still run.
  if (block.statements.some((statement) => statement.range[0] < command.range[0] && isHelpKeyword(script, statement)))
    return undefined;
  // The line break and indent before it go along, and a comment stays.
  const separator = gap.slice(gap.trimEnd().length);
  const start = (block.statements[0] as Node).range[0];
  const text = script.source(command) + (LINE_BREAK.test(separator) ? separator : ' ');
  return [insertion(start, text), { range: [command.range[0] - separator.length, command.range[1]], text: '' }];
}

/** `if ($a == 1)` compares, and `$a = = 1` has a sign too many. */
function withoutSecondEquals(script: Script, command: CommandAst): Edit[] | undefined {
  const assignment = parentOf(parentOf(command) ?? command);
  if (assignment?.type !== 'AssignmentStatementAst' || assignment.operator !== '=') return undefined;
  const value = script.source(command).replace(EQUALS_SIGNS, '').trimStart();
  const range: Edit['range'] = [assignment.left.range[1], command.range[1] - value.length];
  const owner = parentOf(assignment);
  const isTest = TESTS_ITS_VALUE.test(owner?.type ?? '') || owner?.type === 'ParenExpressionAst';
  const isLoneTest =
    owner?.type === 'NamedBlockAst' &&
    parentOf(parentOf(owner) ?? owner)?.type === 'ScriptBlockExpressionAst' &&
    owner.statements.length === 1;
  if (isTest || isLoneTest) return asExpression(value) && [{ range, text: ' -eq ' }];
  return value && !value.startsWith('=') && parse(value).errors.length === 0 ? [{ range, text: ' = ' }] : undefined;
}

function asNegation(script: Script, command: CommandAst): Edit[] | undefined {
  const [first, second] = wordsOf(script, command);
  if (!first) return undefined;
  const rest = script.text.slice(first.range[0], command.range[1]);
  const isOneOperand = !second || isLogicalOperator(leadingOperator(script, second));
  const text = isOneOperand && asExpression(rest) ? `-not ${rest}` : `-not (${rest})`;
  return asExpression(text) && [{ range: command.range, text }];
}

/** The arguments of `Get-Item.Length a` are the command's, and those of `Get-Date.AddDays(1)` the method's. */
function withGroupedCommand(script: Script, command: CommandAst): Edit[] | undefined {
  const source = script.source(command);
  const dot = source.indexOf('.');
  const text = `(${source.slice(0, dot)})${source.slice(dot)}`;
  const startsPipeline = parentOf(command)?.range[0] === command.range[0];
  return startsPipeline && asExpression(text) ? [{ range: command.range, text }] : undefined;
}

/** `Name=north` and `STAGE=test make` need more than a `$`. */
function asAssignment(script: Script, command: CommandAst): Edit[] | undefined {
  const { ast, errors } = parse(`$${script.source(command)}`);
  const [statement] = ast.endBlock?.statements ?? [];
  if (errors.length > 0 || statement?.type !== 'AssignmentStatementAst') return undefined;
  const value = statement.right.type === 'PipelineAst' ? statement.right.pipelineElements[0] : undefined;
  const name = value?.type === 'CommandAst' ? value.commandElements[0] : undefined;
  const runsText = name?.type === 'StringConstantExpressionAst' && !namesCommand({ script, command }, name.value);
  return runsText ? undefined : [insertion(command.range[0], '$')];
}

function withName(script: Script, command: CommandAst, name: string): Edit[] | undefined {
  const { range } = command.commandElements[0];
  const startsPipeline = parentOf(command)?.range[0] === command.range[0];
  const isValid = startsPipeline && asExpression(name + script.text.slice(range[1], command.range[1]));
  return isValid ? [{ range, text: name }] : undefined;
}

function withoutPrompt(script: Script, { commandElements: [, , first], range }: CommandAst): Edit[] | undefined {
  const isStatement = first && parse(script.text.slice(first.range[0], range[1])).errors.length === 0;
  return isStatement ? [{ range: [range[0], first.range[0]], text: '' }] : undefined;
}

type Editor = (script: Script, command: CommandAst, name: string) => Edit[] | undefined;

export const EDITORS: Record<AccidentalCommand, Editor> = {
  statement: asSubExpression,
  clause: attachedToStatement,
  header: movedToTop,
  constant: (script, command, name) => withName(script, command, `$${name.toLowerCase()}`),
  variable: (script, command, name) => withName(script, command, `$${name}`),
  item: (script, command, name) => withName(script, command, `$_${name.slice(1)}`),
  assignment: asAssignment,
  equals: withoutSecondEquals,
  not: asNegation,
  member: withGroupedCommand,
  glued: (_, { range }, name) => [insertion(range[0] + name.search(/['"]/), ' ')],
  prompt: withoutPrompt,
};
