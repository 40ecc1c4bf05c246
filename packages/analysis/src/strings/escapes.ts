import type { Range, StringPart } from '@ps-args/parser/internal';
import { ANY_QUOTE, SINGLE_QUOTE } from '../knowledge/characters.ts';
import { lastAtOrBefore } from '../script/positions.ts';
import type { Script } from '../script/script.ts';
import { asVariable } from '../variables/names.ts';
import type { StringNode } from '../variables/values.ts';
import { contentRange } from './surroundings.ts';

/** A backtick that PowerShell reads as an escape. */
export interface Escape {
  offset: number;
  character: string;
  /** The variable without braces that stands right before it. */
  afterVariable: StringPart | undefined;
}

/** The escapes in a string's own text, in order. */
export function escapesIn(script: Script, string: StringNode): Escape[] {
  const type = string.stringConstantType;
  const source = type.startsWith('Single') ? '' : script.source(string);
  // In a bare word, a backtick between single quotes is plain text.
  if (!source.includes('`') || (type === 'BareWord' && SINGLE_QUOTE.test(source))) return [];
  const inText = (range: Range, before: StringPart | undefined): Escape[] =>
    Array.from(script.source({ range }).matchAll(/`([^])/g), ({ 1: character = '', index }) => {
      const endsName = index === 0 && before && asVariable(before) && script.text[before.range[0] + 1] !== '{';
      return { offset: range[0] + index, character, afterVariable: endsName ? before : undefined };
    });
  if (string.type === 'StringConstantExpressionAst') return inText(contentRange(string), undefined);
  return string.parts.flatMap((part, index) =>
    part.type === 'StringText' ? inText(part.range, string.parts[index - 1]) : [],
  );
}

const followsCode = (string: StringNode, offset: number): boolean =>
  string.type === 'ExpandableStringExpressionAst' &&
  string.parts[lastAtOrBefore(string.parts, offset - 1, ({ range }) => range[0])]?.type !== 'StringText' &&
  offset > contentRange(string)[0];

/** The backticks that were meant for a wildcard pattern. In ``"$name`?"`` and ``"$($name)`*"`` one only ends the value. */
export const wildcardEscapesIn = (script: Script, string: StringNode): Escape[] =>
  escapesIn(script, string).filter(
    ({ offset, character }) => '[]'.includes(character) || ('*?'.includes(character) && !followsCode(string, offset)),
  );

/** Whether this is a bare word with quoted pieces, as in `C:\'Program Files'`. */
export function mixesQuotes(script: Script, string: StringNode): boolean {
  if (string.stringConstantType !== 'BareWord') return false;
  const texts =
    string.type === 'StringConstantExpressionAst' ? [string] : string.parts.filter(({ type }) => type === 'StringText');
  return texts.some((text) => ANY_QUOTE.test(script.source(text).replace(/`[^]/g, '')));
}
