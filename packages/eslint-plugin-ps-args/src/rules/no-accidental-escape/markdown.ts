// Markdown's backticks, which PowerShell takes for escapes and drops.
import {
  commandOfArgument,
  contentRange,
  destinationsOf,
  escapesIn,
  isShownAsMessage,
  type Node,
  parentOf,
  type Range,
  type Script,
  type StringNode,
  targetOf,
} from '@ps-args/analysis';
import type { Edit } from '../../create-rule.ts';
import { editedString } from '../../fixes/string-edits.ts';

/** `` `loader` `` and `` `Get-Item -Force` ``, before a gap or a mark. */
const CODE_SPAN = /^`(?:[\p{L}\d]|\.(?![*+]))[^`$\r\n]{0,80}(?<=\S)`(?:[\s.)]|[,:;!?](?:\s|$))/u;
const BEFORE_CODE_SPAN = /[\s([]/;
/** The letters that make a control character. */
const ESCAPE_LETTER = /[0abefnrtuv]/;
/** Three backticks that start a line, alone or before a language. */
const FENCE = /^```(?:(?![nrt]\b)[a-z]*\r?\n|(?![nrt]`)[a-z]{2,12}`[rn])/;
const STARTS_LINE = /(?:\n *|`n|^)$/;
/** In ``INSERT INTO `vans` ``, the names work as well without their quotes. */
const STARTS_SQL = /^\s*(?:select\s+[`*]|(?:insert\s+into|delete\s+from|(?:create|alter|drop)\s+table)\s)/i;
const LONGEST_SPAN = 90;
const LONGEST_INDENT = 24;

export const MOST_EDITS = 1000;

export interface DroppedBackticks {
  string: StringNode;
  /** The first code span or fence. */
  range: Range;
  /** Doubles the backticks of all. */
  edits: Edit[];
}

export const doubling = (offset: number): Edit => ({ range: [offset, offset], text: '`' });

function droppedBackticks(script: Script, string: StringNode): DroppedBackticks | undefined {
  if (string.stringConstantType === 'BareWord') return undefined;
  const [start, end] = contentRange(string);
  if (STARTS_SQL.test(script.text.slice(start, Math.min(start + LONGEST_SPAN, end)))) return undefined;
  const ranges: Range[] = [];
  const edits: Edit[] = [];
  for (const { offset, character } of escapesIn(script, string)) {
    if (offset < (ranges.at(-1)?.[1] ?? 0)) continue;
    const text = script.text.slice(offset, Math.min(offset + LONGEST_SPAN, end));
    const before = script.text.slice(Math.max(start, offset - LONGEST_INDENT), offset);
    if (FENCE.test(text) && STARTS_LINE.test(before)) {
      ranges.push([offset, offset + '```'.length]);
      edits.push({ range: [offset, offset], text: '```' });
      continue;
    }
    const startsWord = before === '' || BEFORE_CODE_SPAN.test(before.slice(-1));
    if (!startsWord || ESCAPE_LETTER.test(character) || !CODE_SPAN.test(text)) continue;
    const closing = offset + text.indexOf('`', 1);
    ranges.push([offset, closing + 1]);
    edits.push(doubling(offset), doubling(closing));
  }
  return ranges[0] && { string, range: ranges[0], edits };
}

/** In order of position. */
export const lossesIn = (script: Script): DroppedBackticks[] =>
  [...script.nodes('StringConstantExpressionAst'), ...script.nodes('ExpandableStringExpressionAst')]
    .flatMap((string) => droppedBackticks(script, string) ?? [])
    .sort((a, b) => a.range[0] - b.range[0]);

/** A string inside another's `$( )` is left for the next round, as the edits must not overlap. */
export function doublingAll(script: Script, losses: DroppedBackticks[]): Edit[] | undefined {
  const all: Edit[] = [];
  for (const { string, edits } of losses.slice(0, MOST_EDITS)) {
    const edit = editedString(script, string, ...edits.slice(0, MOST_EDITS));
    if (edit && (all.at(-1)?.range[1] ?? 0) <= edit.range[0]) all.push(edit);
  }
  return all.length > 0 ? all : undefined;
}

function isRemark(script: Script, destination: Node): boolean {
  const user = parentOf(destination);
  if (user?.type === 'NamedAttributeArgumentAst') return true;
  if (user?.type === 'HashtableEntry') return script.source(user.key).toLowerCase() === 'helpmessage';
  const command = commandOfArgument(destination);
  if (command && /^assert-/i.test(targetOf(script, command).name)) return true;
  // Output is often captured, as a job's summary is.
  return isShownAsMessage(script, destination) && !(command && targetOf(script, command).name === 'Write-Output');
}

/** Whether the string is for the console alone, as an error or a help text is, which nothing renders. */
export function isOnlyForConsole(script: Script, string: StringNode): boolean {
  const destinations = destinationsOf(script, string);
  return destinations.length > 0 && destinations.every((destination) => isRemark(script, destination));
}
