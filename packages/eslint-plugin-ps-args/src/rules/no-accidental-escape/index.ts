import {
  ANY_QUOTE,
  braced,
  contentRange,
  type Escape,
  escapesIn,
  isInPitfall,
  quoteLiteral,
  type Range,
  type Script,
  type StringNode,
  stringsIn,
  wildcardEscapesIn,
  wildcardPatterns,
} from '@ps-args/analysis';
import { createRule, type Edit } from '../../create-rule.ts';
import { editedString, replacing, suggesting } from '../../fixes/string-edits.ts';
import { valueWithEscapes } from './idle-escapes.ts';
import { doubling, doublingAll, isOnlyForConsole, lossesIn, MOST_EDITS } from './markdown.ts';

const CONTROL_NAMES: Record<string, string> = {
  0: 'a null character',
  a: 'a bell',
  b: 'a backspace',
  e: 'an escape character',
  f: 'a form feed',
  n: 'a line break',
  r: 'a carriage return',
  t: 'a tab',
  v: 'a vertical tab',
};

/** A rare escape that starts a word. `` `ec `` resets a terminal. */
const STARTS_WORD = /^`(?:[abfv][a-z]|e[a-z]{2})/;
/** Markdown's or MySQL's pair of backticks around a word. */
const PAIR = /^`[0abefnrtv][\w-][^`$\r\n]{0,60}(?<=\S)`[ .,)]/;
/** ``"$name`v2"`` */
const STARTS_NUMBER = /^`[0v]\d/;
const THREE_LETTERS = /^`[a-z]{3}/;
const BEFORE_WORD = /[\s(.\\/]/;
/** ``"`*middle*"`` wants both stars as wildcards, whatever stands before the first. */
const STARS_AT_BOTH_ENDS = /^"`\*.*[^`]\*"$/;
const LONGEST_PAIR = 70;
/** Only spares the search. */
const MAY_HAVE_WILDCARD_ESCAPE = /`[[\]*?]/;

/** The edits that make this escape harmless, where it is not meant as one. */
function editsFor(script: Script, string: StringNode, escape: Escape): Edit[] | undefined {
  const { offset, afterVariable } = escape;
  const [start, end] = contentRange(string);
  const text = script.text.slice(offset, Math.min(offset + LONGEST_PAIR, end));
  // In "`b`b`bdone", the backspaces are meant.
  if (script.text.slice(offset - 2, offset) === text.slice(0, 2)) return undefined;
  if (afterVariable && (STARTS_WORD.test(text) || STARTS_NUMBER.test(text))) {
    return [{ range: [afterVariable.range[0], offset + 1], text: braced(script.source(afterVariable)) }];
  }
  // In "?$`expand=a", the backtick belongs before the dollar sign.
  if (script.text[offset - 1] === '$' && STARTS_WORD.test(text) && offset > start && script.text[offset - 2] !== '`')
    return [{ range: [offset - 1, offset + 1], text: '`$' }];
  const isAfterGap = offset === start || BEFORE_WORD.test(script.text.charAt(offset - 1));
  const pair = isAfterGap && string.stringConstantType !== 'BareWord' ? PAIR.exec(text)?.[0] : undefined;
  if (pair) return [doubling(offset), doubling(offset + pair.length - 2)];
  return STARTS_WORD.test(text) && THREE_LETTERS.test(text) ? [doubling(offset)] : undefined;
}

function adviceFor([first]: Edit[], word: string): string {
  if (first?.text === '`') return 'Write two backticks for one.';
  return first?.text === '`$' ? 'Put the backtick before the dollar sign.' : `Write \`${first?.text}${word}\`.`;
}

function keepingBackticks(script: Script, string: StringNode, escapes: Escape[]): Edit | undefined {
  const isSimple = string.type === 'StringConstantExpressionAst' && escapes.length === escapesIn(script, string).length;
  const content = script.source({ range: contentRange(string) });
  if (isSimple && !string.stringConstantType.endsWith('HereString') && !ANY_QUOTE.test(content)) {
    return replacing(script, string, quoteLiteral(content));
  }
  return editedString(script, string, ...escapes.slice(0, MOST_EDITS).map(({ offset }) => doubling(offset)));
}

export default createRule({
  meta: {
    description:
      'Disallow a backtick that makes a control character by accident, or is lost or idle where it is needed',
    category: 'Strings',
    config: 'recommended',
    judges: ['strings'],
    why:
      'Outside single quotes, a backtick acts on the next character. Before `a`, `b`, `e`, `f`, `v` and a few more it ' +
      'turns that letter into an invisible control character. Before `[`, `]`, `*` or `?` it is dropped, so the ' +
      'wildcard pattern that needed it never sees it. The backticks of Markdown are lost in the same way. In single quotes, it makes no line break.',
    examples: [
      {
        wrong: '$db = \'orders\'\nWrite-Output "$db`backup"',
        right: '$db = \'orders\'\nWrite-Output "${db}backup"',
        effect: 'It prints `orders`, a backspace and `ackup`.',
      },
      {
        wrong: 'Write-Output "Run `npm ci` first"',
        right: "Write-Output 'Run `npm ci` first'",
        effect: 'It prints `Run`, a line break and `pm ci first`.',
      },
      {
        wrong: '\'take[2]\' -like "*`[2`]"',
        right: "'take[2]' -like '*`[2`]'",
        effect: 'It gives `False`: the pattern is `*[2]`, which matches text that ends in `2`.',
      },
      {
        wrong: 'Write-Output "Rename `loader` today"',
        right: "Write-Output 'Rename `loader` today'",
        effect: 'It prints `Rename loader today`.',
      },
      {
        wrong: "'a', 'b' -join '`n'",
        right: "'a', 'b' -join \"`n\"",
        effect: 'It gives one line, with a backtick and an `n` between the two.',
      },
    ],
    exceptions: [
      { reason: 'A line break or a tab before a word is usual.', code: 'Write-Output "$name`nready`tnow"' },
      { reason: 'The control character does not start a word.', code: 'Write-Host "`e[32mDone`e[0m`a"' },
    ],
    options: {
      checkMessages: {
        description:
          'Also report the lost backticks of `Write-Host`, an error, a warning or a help text, which reads as well without them, and those of every string instead of the first in a file.',
        default: false,
        strict: true,
      },
    },
    hasSuggestions: true,
    messages: {
      control: 'PowerShell turns the backtick and the `{{letter}}` of `{{word}}` into {{character}}. {{advice}}',
      eaten:
        'PowerShell drops the backtick before `{{character}}` as it reads the string, so `{{character}}` still acts as a wildcard. Use single quotes, or two backticks.',
      dropped: 'PowerShell takes these backticks for escapes, so the Markdown loses them. {{advice}}',
      staysText: 'This backtick stays text, and makes no line break or tab. Use one backtick, in double quotes.',
      cure: '{{advice}}',
      keep: 'Keep the backticks for the wildcard pattern.',
    },
  },
  create(context, script) {
    const patterns = MAY_HAVE_WILDCARD_ESCAPE.test(script.text) ? wildcardPatterns(script) : [];
    for (const string of new Set(patterns.flatMap((pattern) => stringsIn(script, pattern)))) {
      const escapes = wildcardEscapesIn(script, string);
      const [first] = escapes;
      const wantsWildcards = escapes.length === 1 && STARS_AT_BOTH_ENDS.test(script.source(string));
      if (!first || wantsWildcards || isInPitfall(script, string)) continue;
      const suggest = suggesting('keep', keepingBackticks(script, string, escapes));
      context.report({ node: string, messageId: 'eaten', data: { character: first.character }, suggest });
    }

    if (!script.text.includes('`')) return {};

    const { checkMessages } = context.options;
    const losses = lossesIn(script).filter(({ string }) => checkMessages || !isOnlyForConsole(script, string));
    // Markdown in strings is a habit, and one finding says so.
    for (const group of checkMessages ? losses.map((loss) => [loss]) : [losses]) {
      const advice = `Write two backticks for one${group.length > 1 ? `, in all ${group.length} such strings` : ''}.`;
      const suggest = suggesting('cure', doublingAll(script, group), { advice });
      if (group[0]) context.report({ range: group[0].range, messageId: 'dropped', data: { advice }, suggest });
    }

    function checkControls(string: StringNode): void {
      const meant = string.type === 'StringConstantExpressionAst' ? valueWithEscapes(script, string) : undefined;
      if (meant !== undefined) {
        const suggest = suggesting('cure', replacing(script, string, quoteLiteral(meant)), {
          advice: 'Use double quotes.',
        });
        return context.report({ node: string, messageId: 'staysText', suggest });
      }
      for (const escape of escapesIn(script, string)) {
        const character = CONTROL_NAMES[escape.character];
        const edits = character === undefined ? undefined : editsFor(script, string, escape);
        if (!edits || character === undefined) continue;
        const word = /^\w+/.exec(script.text.slice(escape.offset + 1, escape.offset + 40))?.[0] ?? '';
        const advice = adviceFor(edits, word);
        const range: Range = [escape.offset, escape.offset + 2];
        const suggest = suggesting('cure', editedString(script, string, ...edits), { advice });
        context.report({
          range,
          messageId: 'control',
          data: { letter: escape.character, word, character, advice },
          suggest,
        });
      }
    }
    return { StringConstantExpressionAst: checkControls, ExpandableStringExpressionAst: checkControls };
  },
});
