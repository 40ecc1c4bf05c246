import {
  type CommandAst,
  isConsoleColor,
  isConstantName,
  isLogicalOperator,
  isOperatorAlone,
  isText,
  isTextOperator,
  lastOf,
  leadingOperator,
  namesCommand,
  outlineOf,
  parentOf,
  partsOf,
  type PitfallIn,
  quoteAsOne,
  type QuotePart,
  type Script,
  targetOf,
  valueOf,
  type Word,
} from '@ps-args/analysis';
import { asOperand, type Replacement } from '../../fixes/argument-edits.ts';

type Mistake = PitfallIn<'no-operator-argument'>;
type Proposal = Replacement<'groupOperands' | 'groupCommand' | 'quoteFilter' | 'removeEquals'>;

/** `Get-Random -Maximum 6 + 1` */
const COMPUTES_A_VALUE = /^Get-Random$/;
/** Nobody compares what these return, and then drops the answer. */
const CHANGES_SOMETHING = /^(?:set|add|remove|new|start|stop|enable|disable|update|write)-/i;
const LONE_SEPARATOR = /^['"][\\/]['"]$/;
/** `rows[$i].Size -eq 1` and `row.File.Size -eq 1` lack a dollar sign. */
const NAMES_NO_COMMAND = /^(?:\$|\w*\[|\w+\.\w+\.[A-Z])/;
const DIRECTORY_COMMAND = /^Get-AD/i;

/** These words as an expression, with their own spacing. A command among them, as in `-and Test-Path $b`, is grouped. */
function asExpressionText(script: Script, command: CommandAst, words: Word[]): string {
  let text = '';
  let isInCommand = false;
  words.forEach((word, index) => {
    const previous = words[index - 1];
    const source = script.source(word);
    if (isInCommand && isLogicalOperator(leadingOperator(script, word))) [text, isInCommand] = [`${text})`, false];
    if (previous) text += script.text.slice(previous.range[1], word.range[0]);
    const negation = source.startsWith('!') ? '!' : '';
    const name = script.source(word.elements[0]).slice(negation.length);
    const isOperand = !isInCommand && previous !== undefined && isOperatorAlone(script, previous);
    if (isOperand && namesCommand({ script, command }, name)) {
      [text, isInCommand] = [`${text}${negation}(${source.slice(negation.length)}`, true];
    } else if (isOperand && isConstantName(source)) text += `$${source.toLowerCase()}`;
    else text += isInCommand ? source : asOperand(script, word);
  });
  return isInCommand ? `${text})` : text;
}

/** In `Get-Item $folder + '\' $name`, the path goes on after the last operand. */
function lacksLastOperator(script: Script, { commandElements }: CommandAst, last: Word): boolean {
  const next = commandElements.find(({ range }) => range[0] >= last.range[1]);
  return LONE_SEPARATOR.test(script.source(last)) && next !== undefined && next.type !== 'CommandParameterAst';
}

/** In `Write-Warning 'Late' - $van`, the dash is punctuation. */
const isDashInProse = (operator: string, { elements: [left] }: Word): boolean =>
  operator === '-' && isText(left) && /\p{L}{2}/u.test(outlineOf(left));

/** `Write-Warning ('Skipped: ' + $count)` */
function groupOperands(script: Script, { command, words, at, operator }: Mistake): Proposal {
  const [first = at, last = at] = [words[0], words.at(-1)];
  const value = operator === '-not' ? undefined : valueOf(first.elements[0]);
  const start = value?.range[0] ?? first.range[0];
  const hasLeftOperand = operator === '-not' || first !== at || !leadingOperator(script, at);
  const text = `(${asExpressionText(script, command, words).slice(start - first.range[0])})`;
  const isWhole = hasLeftOperand && !lacksLastOperator(script, command, last) && !isDashInProse(operator, first);
  // `Write-Output 'Done' -f Green` was `Write-Host` once.
  const isColor = operator === '-f' && isConsoleColor(script.source(last));
  return { messageId: 'groupOperands', range: [start, last.range[1]], text: isWhole && !isColor ? text : undefined };
}

/** `Where-Object Size -gt 5 -and …` has a second test, which is no more about the result than the first. */
export const isSimpleFilter = (script: Script, command: CommandAst): boolean =>
  targetOf(script, command).name === 'Where-Object';

/** Whether the command's output is assigned, tested or piped on. */
function isResultUsed(command: CommandAst): boolean {
  const pipeline = parentOf(command);
  const owner = pipeline && parentOf(pipeline)?.type;
  const isPipedOn = pipeline?.type === 'PipelineAst' && pipeline.pipelineElements.at(-1) !== command;
  return isPipedOn || (owner !== 'NamedBlockAst' && owner !== 'StatementBlockAst');
}

/** `(Test-Path $lock) -and $retry` */
function groupCommand(script: Script, { words, at, command }: Mistake): Proposal {
  const start = parentOf(command)?.range[0] ?? command.range[0];
  const end = command.commandElements.findLast(({ range }) => range[1] <= at.range[0])?.range[1] ?? start;
  const rest = words.slice(words.indexOf(at));
  const text = `(${script.text.slice(start, end)})${script.text.slice(end, at.range[0])}${asExpressionText(script, command, rest)}`;
  const isWhole = rest.at(-1)?.range[1] === command.range[1] && leadingOperator(script, at) !== undefined;
  const isPointless = CHANGES_SOMETHING.test(targetOf(script, command).name) && !isResultUsed(command);
  const isCall = !NAMES_NO_COMMAND.test(script.source(command.commandElements[0]));
  const isMeant = isWhole && isCall && !isPointless && !isSimpleFilter(script, command);
  return { messageId: 'groupCommand', range: [start, command.range[1]], text: isMeant ? text : undefined };
}

/** `-Filter "Code -eq $code"`. The Active Directory commands want quotes around a value. */
function quoteFilter(script: Script, { command, words, range }: Mistake): Proposal {
  const quote = DIRECTORY_COMMAND.test(targetOf(script, command).name) ? "'" : '';
  const parts = words.flatMap((word, index): QuotePart[] => {
    const { elements, kind } = word;
    const space = index > 0 ? ' ' : '';
    const [first] = elements;
    const isValue =
      index > 0 && kind !== 'parameter' && !isLogicalOperator(leadingOperator(script, words[index - 1] as Word));
    if (!isValue || first.type === 'ConstantExpressionAst') return [space + script.source(word)];
    const mark = kind === 'expression' ? quote : "'";
    return [space + mark, ...partsOf(script, elements), mark];
  });
  return { messageId: 'quoteFilter', range, text: quoteAsOne(parts.filter((part) => part !== '')) };
}

export function replacementsFor(script: Script, mistake: Mistake): Proposal[] {
  const { at, command, form, operator, words } = mistake;
  if (form === 'filter') return [quoteFilter(script, mistake)];
  if (form === 'equals') return [{ messageId: 'removeEquals', range: [at.range[0], lastOf(words).range[0]], text: '' }];
  if (form === 'result') return [groupCommand(script, mistake)];
  const { name } = targetOf(script, command);
  const [operands, whole] = [groupOperands(script, mistake), groupCommand(script, mistake)];
  // `Get-Date $start - $end` computes with the date that it gets back.
  if (name === 'Get-Date' && whole.text !== undefined && !isTextOperator(operator)) return [whole, operands];
  if (!isTextOperator(operator)) return COMPUTES_A_VALUE.test(name) ? [operands, whole] : [operands];
  if (name.toLowerCase().startsWith('write-')) return [operands];
  // `$text = Get-Content $path -replace 'a', 'b'` edits the result, and `Set-Title $raw -replace 'a', 'b'` the value.
  return isResultUsed(command) ? [whole, operands] : [operands, whole];
}
