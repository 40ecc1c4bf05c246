// `` `n `` and `` `t `` that stay text, as they do in single quotes.
import {
  isBareWord,
  isMessage,
  type Node,
  parentOf,
  type Script,
  type StringConstantExpressionAst,
  ungrouped,
} from '@ps-args/analysis';

const ONLY_ESCAPES = /^(?:`[rnt])+$/;
/** `` Done.`nNext `` and `` Done`n ``, unlike the Markdown of `` `npm ci` ``. */
const ESCAPE_IN_PROSE = /`[rnt](?![a-z])/;
const OTHER_BACKTICK = /`(?![rnt](?![a-z]))/;
/** ``Use `n for a new line`` speaks of the escape. */
const STANDS_ALONE = /(?:^|[\s("])(?:`[rnt])+(?:[\s,.)"]|$)/;
const CONTROL_CHARACTERS: Record<string, string> = { r: '\r', n: '\n', t: '\t' };

/** Text that is joined only to be searched does as well with any separator. */
function isOnlySearched(joined: Node): boolean {
  let user = parentOf(joined);
  while (user && user.type !== 'BinaryExpressionAst' && ungrouped(user) === joined) user = parentOf(user);
  return user?.type === 'BinaryExpressionAst' && /(?:match|like)$/.test(user.operator);
}

/** `` $rows -join '`n' `` and `` $text.Split('`n') `` */
function isSeparator(string: Node): boolean {
  const user = parentOf(string);
  if (user?.type === 'BinaryExpressionAst')
    return (
      user.right === string && (user.operator === '-join' ? !isOnlySearched(user) : user.operator.endsWith('split'))
    );
  return (
    user?.type === 'InvokeMemberExpressionAst' && isBareWord(user.member) && user.member.value.toLowerCase() === 'split'
  );
}

/** The value that a separator or a message was meant to have, where its escapes stay text. */
export function valueWithEscapes(script: Script, string: StringConstantExpressionAst): string | undefined {
  const { value, stringConstantType } = string;
  if (!value.includes('`') || stringConstantType.endsWith('HereString')) return undefined;
  const isInProse = ESCAPE_IN_PROSE.test(value) && !OTHER_BACKTICK.test(value) && !STANDS_ALONE.test(value);
  // With a variable too, it is a matter for `require-double-quotes`.
  if (!ONLY_ESCAPES.test(value) && (!isInProse || value.includes('$'))) return undefined;
  const isMeant = isMessage(script, string) || (ONLY_ESCAPES.test(value) && isSeparator(string));
  return isMeant ? value.replace(/`([rnt])/g, (_, letter: string) => CONTROL_CHARACTERS[letter] ?? '') : undefined;
}
