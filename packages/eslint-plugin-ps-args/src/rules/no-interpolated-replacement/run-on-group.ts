// A group's number that takes in the digits of the value after it, as `$1` and `5` become `$15`.
import {
  allowedValues,
  asVariable,
  characterOf,
  type Definition,
  definitionsOf,
  isBareWord,
  isPathValue,
  knownPieces,
  knownSource,
  knownType,
  knownValue,
  type Node,
  type Script,
  type StringNode,
  ungrouped,
} from '@ps-args/analysis';
import type { Edit } from '../../create-rule.ts';
import { editedString } from '../../fixes/string-edits.ts';

/** `$$` is a dollar sign, so only an odd one starts a reference. */
const ENDS_IN_GROUP = /(?<!\$)(?:\$\$)*\$(\d+)$/;
const GROUP = /(?<!\$)(?:\$\$)*\$(\d{2,})/g;
/** Values that hardly start with a digit. */
const SOUNDS_LIKE_WORDS =
  /(?:name|path|dir|directory|folder|root|ur[il]|indent\w*|newline|nl|eol|crlf|tab|spaces?|quote|separator|extension|text|mark(?:er)?|mask|placeholder|message|label|level|mode|state|status)\W*$/i;

/** Values that mostly do. */
const SOUNDS_LIKE_NUMBER =
  /(?:version|ver|build|revision|number|num|count|index|port|id|ip|address|date|time|stamp|year|size|hash|thumbprint|checksum|sha\d*|password|pwd|secret|token|key)\W*$/i;
/** In `(v=)\d+` and `(v=)[0-9.]+`, a number is replaced. */
const MATCHES_DIGITS = /\\d|\[0-9/;

const FORMAT_ITEM = /(?<!\{)\{(\d)\}/;
/** `$mode.ToLower()` starts as `$mode` does. */
const KEEPS_START = /^(?:to(?:lower|upper)(?:invariant)?|tostring|trimend)$/i;
const MAX_DEPTH = 4;

export const startsWithDigit = (text: string): boolean => /^\d/.test(text);

/** `$n + 1` */
const isCalculation = (node: Node): boolean =>
  node.type === 'BinaryExpressionAst' && /^[-+]$/.test(node.operator) && node.right.type === 'ConstantExpressionAst';

/** `suspectsUnknown` says what a value counts as whose origin and name show nothing. */
function mayStartWithDigit(script: Script, value: Node, suspectsUnknown: boolean, depth = 0): boolean {
  const [start] = knownPieces(script, value);
  if (typeof start === 'string') return startsWithDigit(start);
  const type = knownType(script, value);
  if (type === 'boolean' || isPathValue(script, value)) return false;
  if (type === 'number' || isCalculation(ungrouped(value))) return true;
  const written = script.source(value);
  const byName = !SOUNDS_LIKE_WORDS.test(written) && (suspectsUnknown || SOUNDS_LIKE_NUMBER.test(written));
  if (depth === MAX_DEPTH) return byName;
  const source = knownSource(script, start ?? value);
  const character = source.type === 'ConvertExpressionAst' ? characterOf(source) : undefined;
  if (character !== undefined) return startsWithDigit(character);
  if (source.type === 'InvokeMemberExpressionAst' && isBareWord(source.member) && KEEPS_START.test(source.member.value))
    return mayStartWithDigit(script, source.expression, byName, depth + 1);
  const variable = asVariable(source);
  const definitions = variable ? definitionsOf(script, variable) : [];
  const mayGiveDigit = (definition: Definition): boolean => {
    const allowed = allowedValues(definition);
    if (allowed) return allowed.some(startsWithDigit);
    const { kind, value: assigned } = definition;
    if (kind !== 'assignment' || !assigned) return byName;
    return !SOUNDS_LIKE_WORDS.test(written) && mayStartWithDigit(script, assigned, byName, depth + 1);
  };
  return definitions.length === 0 || definitions.length > MAX_DEPTH ? byName : definitions.some(mayGiveDigit);
}

/** A replacement that is built with `-f` has its values where the `{0}` are. */
function replacementPieces(script: Script, replacement: Node): (string | Node)[] {
  const source = knownSource(script, replacement);
  const format =
    source.type === 'BinaryExpressionAst' && source.operator === '-f' ? knownValue(script, source.left) : undefined;
  if (source.type !== 'BinaryExpressionAst' || typeof format !== 'string') return knownPieces(script, replacement);
  const values = source.right.type === 'ArrayLiteralAst' ? source.right.elements : [source.right];
  return format
    .split(FORMAT_ITEM)
    .map((piece, index) => (index % 2 === 0 ? piece : (values[Number(piece)] ?? source.right)));
}

export const replacesNumber = (pattern: string): boolean => MATCHES_DIGITS.test(pattern);

/** The group whose number takes in what follows it, and that follower as written. */
export function runOnGroup(
  script: Script,
  replacement: Node,
  groupCount: number | undefined,
  suspectsUnknown: boolean,
): [string, string] | undefined {
  const pieces = replacementPieces(script, replacement);
  for (const [index, piece] of pieces.entries()) {
    if (typeof piece !== 'string' || !piece.includes('$')) continue;
    for (const [, digits = ''] of groupCount ? piece.matchAll(GROUP) : []) {
      if (groupCount && Number(digits) > groupCount && Number(digits[0]) <= groupCount)
        return [digits.slice(0, 1), digits.slice(1)];
    }
    const [group, next] = [ENDS_IN_GROUP.exec(piece)?.[1], pieces[index + 1]];
    if (group === undefined || typeof next !== 'object' || groupCount === 0) continue;
    if (mayStartWithDigit(script, next, suspectsUnknown)) return [group, script.source(next)];
  }
  return undefined;
}

export function bracingGroup(
  script: Script,
  strings: StringNode[],
  group: string,
  isFormat: boolean,
): Edit | undefined {
  const reference = new RegExp(String.raw`\$${group}(?=[\d$'"{])`);
  for (const string of strings) {
    const index = script.source(string).search(reference);
    if (index < 0) continue;
    const start = string.range[0] + index + 1;
    return editedString(script, string, {
      range: [start, start + group.length],
      text: isFormat ? `{{${group}}}` : `{${group}}`,
    });
  }
  return undefined;
}
