import { chars, type CommandAst, isBareWord, type Node, type Range, type Statement } from '@ps-args/parser/internal';
import { lastOf } from '../arguments/call.ts';
import { isOtherLanguage } from '../arguments/not-code.ts';
import { isUnquoted, itemsOf, valueOf } from '../arguments/shapes.ts';
import { bindArguments } from '../commands/bind.ts';
import { targetOf } from '../commands/target.ts';
import { LINE_BREAK_CHARACTER } from '../knowledge/characters.ts';
import { ITEM_COMMAND } from '../knowledge/families.ts';
import { statementAfter, statementBefore } from '../script/neighbours.ts';
import { perScript, type Script } from '../script/script.ts';
import { parentOf } from '../script/tree.ts';
import { isInTextFilter } from '../strings/surroundings.ts';

export interface BrokenContinuation {
  /**
   * A backtick that escapes a `space`, or that is `glued` to a word and escapes the line break into it;
   * a `stray` parameter, or an `operand` such as `+ $name` or `.Trim(' ')`, at the start of a statement;
   * a `block` on the line below the command that needs it.
   */
  form: 'space' | 'glued' | 'stray' | 'operand' | 'block';
  /** The backtick and the spaces after it, or what cannot start a statement. */
  range: Range;
  /** What the line break has parted. */
  before: Node | undefined;
  after: Statement | CommandAst | undefined;
}

/** These two only spare most scripts the search. */
const BACKTICK_BEFORE_SPACE = /`[ \t\u00a0]+[#;\r\n]/;
const BACKTICK_AFTER_WORD = /`(?<=\S`)[\r\n;)}]/;
/** The `;` counts because a formatter turns it into a line break. */
const LOOSE_BACKTICK = /([ \t]*)`[ \t\u00a0]+(?=[#;\r\n])/y;
const LETTER = /[a-z]/i;
/** `/p:Mode=Fast`, but not `/c:/tools`. */
const SLASH_OPTION = /^\/[a-z]+:[^/\\]/i;
const EMPTY_LINE_OR_SEMICOLON = /\n\s*[\n;]|\r[ \t]*\r/;
const WHITESPACE = /\s/;

const startsParameter = (text: string, offset: number): boolean =>
  chars.isDash(text.charCodeAt(offset)) && LETTER.test(text.charAt(offset + 1));

/** In `$code + { -replace 'a', 'b' }`, the block is joined as text and never runs by itself. */
function isPieceOfCode(command: Node): boolean {
  let block = parentOf(command);
  while (block && /^(?:Pipeline|NamedBlock|ScriptBlock)Ast$/.test(block.type)) block = parentOf(block);
  const sum = block?.type === 'ScriptBlockExpressionAst' ? parentOf(block) : undefined;
  return sum?.type === 'BinaryExpressionAst' && sum.operator === '+';
}

/** `-Destination archive` on a line of its own calls a command named `-Destination`. */
export function isStrayParameter(script: Script, command: CommandAst): boolean {
  const [name] = command.commandElements;
  if (!isBareWord(name) || command.invocationOperator) return false;
  const isOption = startsParameter(name.value, 0) || SLASH_OPTION.test(name.value);
  return isOption && !targetOf(script, command).body;
}

/** The offset of the backtick, if the node is a bare word or a parameter that ends in an escaped space or line break. */
export function backtickAtEnd({ text }: Script, node: Node): number | undefined {
  const end = node.range[1];
  if (node.type === 'CommandParameterAst') return text[end - 1] === '`' ? end - 1 : undefined;
  const isEscape = text[end - 2] === '`' && text[end - 3] !== '`' && WHITESPACE.test(text.charAt(end - 1));
  return isEscape && isUnquoted(node) ? end - 2 : undefined;
}

function findLooseBacktick(script: Script, node: Node, from: number): BrokenContinuation | undefined {
  LOOSE_BACKTICK.lastIndex = from;
  const [all, indent = ''] = LOOSE_BACKTICK.exec(script.text) ?? [];
  const after = all ? statementAfter(node) : undefined;
  if (!all || !after) return undefined;
  // With an empty line or a `;` below it, the backtick would continue nothing anyway.
  const range: Range = [from + indent.length, from + all.length];
  const gap = script.text.slice(range[1], after.range[0]);
  const isParameter = startsParameter(script.text, after.range[0]);
  return isParameter || !EMPTY_LINE_OR_SEMICOLON.test(gap) ? { form: 'space', range, before: node, after } : undefined;
}

function findInCommand(script: Script, command: CommandAst): BrokenContinuation[] {
  return command.commandElements.flatMap((element): BrokenContinuation[] => {
    const value = valueOf(element);
    const offset = backtickAtEnd(script, value ? lastOf(itemsOf(value)) : element);
    if (offset === undefined) return [];
    const isLast = element.range[1] === command.range[1];
    if (LINE_BREAK_CHARACTER.test(script.text.charAt(offset + 1))) {
      return [
        {
          form: 'glued',
          range: [offset, offset + 1],
          before: command,
          after: isLast ? statementAfter(command) : undefined,
        },
      ];
    }
    const loose = isLast ? findLooseBacktick(script, command, offset) : undefined;
    if (loose) return [loose];
    // A parameter's name keeps the backtick, whatever follows.
    return isLast && !value ? [{ form: 'glued', range: [offset, offset + 1], before: command, after: undefined }] : [];
  });
}

/** `.Replace`, but not `.\build.ps1`. */
const MEMBER = /^\.[a-z]\w+$/i;

/** `+ $name` and `.Trim(' ')` below an expression. PowerShell reads a sign and a command. */
function strayOperands(script: Script): BrokenContinuation[] {
  const signs = script
    .nodes('UnaryExpressionAst')
    .filter(({ operator, child }) => operator === '+' && child.type !== 'ConstantExpressionAst')
    .map((node): [Node, Range] => [node, [node.range[0], node.range[0] + 1]]);
  const isMethodCall = ({ commandElements: [name, list] }: CommandAst): boolean =>
    list?.type === 'ParenExpressionAst' && MEMBER.test(script.source(name));
  const members = script
    .nodes('CommandAst')
    .filter((command) => script.text[command.range[0]] === '.' && isMethodCall(command))
    .map((node): [Node, Range] => [node, node.commandElements[0].range]);
  return [...signs, ...members].flatMap(([node, range]): BrokenContinuation[] => {
    const before = statementBefore(node);
    return before ? [{ form: 'operand', range, before, after: statementAfter(before) }] : [];
  });
}

export function firstCommandOf(node: Node | undefined): CommandAst | undefined {
  const command = node?.type === 'PipelineAst' ? node.pipelineElements[0] : node;
  return command?.type === 'CommandAst' ? command : undefined;
}

/** The command that a statement ends in. */
export function lastCommandOf(node: Node | undefined): CommandAst | undefined {
  if (node?.type === 'AssignmentStatementAst') return lastCommandOf(node.right);
  const command = node?.type === 'PipelineAst' ? node.pipelineElements.at(-1) : node;
  return command?.type === 'CommandAst' ? command : undefined;
}

/** A bare `ForEach-Object`, and a command that ends in `-ScriptBlock`. */
function awaitsBlock(script: Script, command: CommandAst): boolean {
  const last = bindArguments(script, command).arguments.at(-1);
  if (last) return !last.value && last.parameter?.type.startsWith('scriptblock') === true;
  return command.commandElements.length === 1 && ITEM_COMMAND.test(targetOf(script, command).name);
}

/** After `foreach (…)` the `{` may stand on the next line, but not after a command. */
function strayBlocks(script: Script): BrokenContinuation[] {
  const found: BrokenContinuation[] = [];
  for (const block of script.nodes('ScriptBlockExpressionAst')) {
    const before = parentOf(block)?.type === 'CommandExpressionAst' ? statementBefore(block) : undefined;
    const command = lastCommandOf(before);
    if (!before || !command || !awaitsBlock(script, command)) continue;
    found.push({ form: 'block', range: [block.range[0], block.range[0] + 1], before, after: statementAfter(before) });
  }
  return found;
}

/** Line breaks that end a command which was meant to go on. */
export const brokenContinuationsOf = perScript((script): BrokenContinuation[] => {
  if (isOtherLanguage(script)) return [];
  const commands = script.nodes('CommandAst');
  const hasLoose = BACKTICK_BEFORE_SPACE.test(script.text);
  const found =
    hasLoose || BACKTICK_AFTER_WORD.test(script.text) ? commands.flatMap((each) => findInCommand(script, each)) : [];
  for (const node of hasLoose ? [...commands, ...script.nodes('CommandExpressionAst')] : []) {
    const loose = findLooseBacktick(script, node, node.range[1]);
    if (loose) found.push(loose);
  }
  const explained = new Set(found.map(({ after }) => after?.range[0]));
  for (const command of commands) {
    if (!isStrayParameter(script, command) || explained.has(command.range[0]) || isPieceOfCode(command)) continue;
    // The command gets all lines of its filter as one text.
    if (isInTextFilter(script, command)) continue;
    found.push({
      form: 'stray',
      range: command.commandElements[0].range,
      before: statementBefore(command),
      after: command,
    });
  }
  const strays = [...strayOperands(script), ...strayBlocks(script)];
  return [...found, ...strays.filter(({ range }) => !explained.has(range[0]))];
});
