import {
  type ExpandableStringExpressionAst,
  isFolderEnvironment,
  type MisreadName,
  type Range,
  type Script,
  soundsLikeMoney,
  type StringPart,
} from '@ps-args/analysis';
import type { Finding } from '../../create-rule.ts';
import { editedString, suggesting } from '../../fixes/string-edits.ts';

export type MisreadFinding = Finding<
  'runsOn' | 'stopsShort' | 'runsAsCommand' | 'twoDollars' | 'otherName' | 'write' | 'escape' | 'remove'
>;

/** The `name` of `"$$name"`, or the `($rows.Count)` of `"$$($rows.Count)"`. */
const VALUE_AFTER_DOLLARS = /^(?:\([^)]*\)|[\w:{}]+)/;
/** `"$$name = 1"` and `"the $$name variable"` */
const SPEAKS_OF_VARIABLE = /^\s*(?:=|variable\b)/;
/** `"$$variableName"` and `"$$($parameter.Name)"` */
const NAMES_VARIABLE = /\b(?:var|param)/i;
const LONGEST_VALUE = 100;

/** The text at fault, and how to write it with braces. `start` is where the `$` stands. */
export function inBraces(
  start: number,
  read: string,
  meant: string,
): { range: Range; data: Record<string, string> & { replacement: string } } {
  const replacement = `\${${meant}}${read.slice(meant.length)}`;
  const rest = read.slice(meant.length) + meant.slice(read.length);
  return {
    range: [start, start + 1 + Math.max(read.length, meant.length)],
    data: { read: `$${read}`, meant: `$${meant}`, rest, replacement },
  };
}

/** A second dollar sign is a slip, but for a price and for code that the script writes. */
function twoDollars(script: Script, string: ExpandableStringExpressionAst, part: StringPart): MisreadFinding {
  const [start, end] = part.range;
  const after = script.text.slice(end, Math.min(end + LONGEST_VALUE, string.range[1]));
  const value = VALUE_AFTER_DOLLARS.exec(after)?.[0] ?? '';
  const wantsDollar =
    soundsLikeMoney(value) || NAMES_VARIABLE.test(value) || SPEAKS_OF_VARIABLE.test(after.slice(value.length));
  const escape = suggesting('escape', editedString(script, string, { range: [start, start], text: '`' }));
  const remove = suggesting('remove', editedString(script, string, { range: [start, start + 1], text: '' }));
  return {
    node: part,
    messageId: 'twoDollars',
    suggest: wantsDollar ? [...escape, ...remove] : [...remove, ...escape],
  };
}

/** `"$env:SystemDrive:\Temp"`, where the value has its colon already. */
function hasSecondColon({ text }: Script, part: StringPart, read: string): boolean {
  const name = /^env:(\w+):$/i.exec(read)?.[1];
  return (
    name !== undefined &&
    text[part.range[1]] === '\\' &&
    (isFolderEnvironment(name) || /^(?:system|home)drive$/i.test(name))
  );
}

export function findingInString(
  script: Script,
  string: ExpandableStringExpressionAst,
  part: StringPart,
  { kind, read, meant }: MisreadName,
): MisreadFinding {
  const [start] = part.range;
  if (kind === 'two-dollars') return twoDollars(script, string, part);
  if (kind !== 'other-end') {
    const replacement = kind === 'dollar-in-braces' ? `\${${meant}}` : `$${meant}`;
    const ends = { 'dot-for-colon': start + replacement.length, 'false-start': part.range[1] + replacement.length };
    const range: Range = [start, kind === 'dot-for-colon' || kind === 'false-start' ? ends[kind] : part.range[1]];
    const suggest = suggesting('write', editedString(script, string, { range, text: replacement }), { replacement });
    return { range, messageId: 'otherName', data: { read: `$${read}`, replacement }, suggest };
  }
  const { range, data } = inBraces(start, read, meant);
  if (hasSecondColon(script, part, read)) data.replacement = `$${meant}`;
  const isAsWritten = script.source({ range }).includes(meant);
  // In `"{$env:ProgramFiles(x86)}"`, the dollar sign has slipped into the braces.
  const isInBraces = script.text[range[0] - 1] === '{' && script.text[range[1]] === '}' && meant.length > read.length;
  const edit = { range: isInBraces ? ([range[0] - 1, range[1] + 1] as Range) : range, text: data.replacement };
  const fix = isAsWritten ? editedString(script, string, edit) : undefined;
  return {
    range: isAsWritten ? range : part.range,
    messageId: meant.length > read.length ? 'stopsShort' : 'runsOn',
    data,
    suggest: suggesting('write', fix, data),
  };
}
