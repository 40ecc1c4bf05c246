import {
  asExpression,
  asOneSentence,
  type CommandAst,
  type CommandElement,
  isQuoted,
  isText,
  isUnquoted,
  LINE_BREAK_CHARACTER,
  outlineOf,
  perNode,
  type PitfallIn,
  pitfallsOf,
  type Script,
} from '@ps-args/analysis';
import { createRule } from '../../create-rule.ts';
import { type Replacement, listed, suggestionsFor } from '../../fixes/argument-edits.ts';
import { suggesting } from '../../fixes/string-edits.ts';
import { doubledApostrophes } from './apostrophes.ts';

type Split = PitfallIn<'no-split-argument'>;

/** `'The owner's key'` */
const ENDS_AT_APOSTROPHE = /^'[^'\r\n]*\p{L}'\p{L}/u;
/** `'Run '"$tool"' again'` changes its quotes to let a variable through. */
const JOINS_OTHER_QUOTES = /^'"[^"]*\$/;
/** The quotes of `$row["Name"]`, `$row.Item("Name")` and `"$server":"$port"` are not meant to be shown. */
const QUOTES_OF_CODE = /\$[\w.]+(?:[[(]"|"+:")/;
/** A closing quote that is typed twice, as in `"Done""`, lets the string run on into the next line. */
const DOUBLED_AT_LINE_END = /^"[^"\r\n]*""[ \t]*[\r\n]/;
/** `"logs"'today'` has no reason to change its quotes, and may only lack a space or a comma. */
const TWO_QUOTED_WORDS = /^(?:"\w+"'\w+'|'\w+'"\w+")$/;
/** The last character of `"done"x`, `"$name*"]` and `"a.txt".` is a slip of the keyboard. */
const ENDS_IN_STRAY_CHARACTER = /^(['"])(?:.*\1[a-rt-z]|[^[]*\1\]|\S*\1\.|.*\\\1:|.* \w+ \w+\1\\)$/is;
/** `$van..Plate` and `$van.` have a dot too many, and `$old..main` does not. */
const STRAY_DOT = /^\$[\w:.]+\.(?:\.[A-Z][a-z]|$)/;
/** `'['+$time+'] '$name` adds some pieces, and a string would keep the signs. */
const HALF_A_SUM = /['"]\+[$(]/;
/** `-ExcludedExtension.log` lacks a space. */
const PARAMETER_AND_VALUE = /^-(?:[A-Z][a-z]+){2,}\./;
/** `"Backup of"$name" done"` and `"Copied "$count"files"` lack a space too. */
const GLUED_TO_WORD = /^"(?:[^"]*[a-z] [a-z]+"\$[^"]+" |[^"]* "[$(][^"]+"[A-Za-z]+ [A-Za-z])/i;
/** `.$version\app` and `$root..\app` lack a separator too. */
const LACKS_SEPARATOR = /^\."?\$\w+\\|^\$\w+\.\.\\/;
/** `$mode= 'quiet'` is code, and `$van.Id:` has a stray colon. */
const ENDS_IN_SIGN = /^\$[\w:.]+(?:=|:)$/;
const SLIPS = [
  DOUBLED_AT_LINE_END,
  TWO_QUOTED_WORDS,
  ENDS_IN_STRAY_CHARACTER,
  STRAY_DOT,
  PARAMETER_AND_VALUE,
  GLUED_TO_WORD,
  LACKS_SEPARATOR,
  ENDS_IN_SIGN,
];
const ESCAPE_OR_QUOTE = /`[^]|"/g;

/** Each such suggestion has the whole script parsed again. */
const MOST_APOSTROPHE_SUGGESTIONS = 5;

const lastRunawayWord = perNode((_, { commandElements }: CommandAst) =>
  commandElements.findLast((element) => isUnquoted(element) && LINE_BREAK_CHARACTER.test(outlineOf(element))),
);

/** Whether a stray quote has made text of the lines below. */
const swallowsLines = (script: Script, { command, range }: Split): boolean =>
  (lastRunawayWord(script, command)?.range[0] ?? -1) > range[0];

/** `"The "big" one"` as ``"The `"big`" one"``. What its first string holds is right as it is. */
function withEscapedQuotes(script: Script, { pieces: [first], range }: Split): string {
  const closing = (first?.range[1] ?? 0) - 1;
  const quote = script.text.charAt(range[0]);
  const inner = script.text.slice(closing, range[1] - 1);
  const escaped =
    quote === '"'
      ? inner.replace(ESCAPE_OR_QUOTE, (match) => (match === '"' ? '`"' : match))
      : inner.replaceAll("'", "''");
  return script.text.slice(range[0], closing) + escaped + quote;
}

/** A hashtable, a here-string and `"a b".Split()` are arguments by themselves, and no part of a text. */
function standsAlone(piece: CommandElement): boolean {
  if (isText(piece)) return piece.stringConstantType.endsWith('HereString');
  return piece.type === 'HashtableAst' || (piece.type === 'InvokeMemberExpressionAst' && isQuoted(piece.expression));
}

/** In `tool -name "$van"-out a.txt`, only a space may be missing. */
function mayEndInOption({ command: { commandElements }, pieces }: Split): boolean {
  const last = pieces.at(-1);
  const next = commandElements.find(({ range }) => range[0] > (last?.range[1] ?? 0));
  const followsOption =
    commandElements[commandElements.indexOf(pieces[0] as CommandElement) - 1]?.type === 'CommandParameterAst';
  return last?.type === 'CommandParameterAst' && followsOption && !!next && next.type !== 'CommandParameterAst';
}

/** Whether one string is plainly not what was meant. `export $name=$value` needs more than quotes. */
function isOtherMistake(script: Script, split: Split): boolean {
  const text = script.source(split);
  return (
    SLIPS.some((slip) => slip.test(text)) ||
    split.pieces.some(standsAlone) ||
    mayEndInOption(split) ||
    script.source(split.command.commandElements[0]) === 'export'
  );
}

function replacementsFor(script: Script, split: Split): Replacement<'group' | 'quote' | 'escape'>[] {
  const { pieces, range, hasInnerQuotes } = split;
  const text = script.source(split);
  if (isOtherMistake(script, split)) return [];
  const hasPlus = pieces.some((piece, index) => index > 0 && script.text[piece.range[0]] === '+');
  if (hasPlus && asExpression(text)) return [{ messageId: 'group', range, text: `(${text})` }];
  if (hasPlus && HALF_A_SUM.test(text)) return [];
  const quote: Replacement<'quote'> = { messageId: 'quote', range, text: asOneSentence(script, pieces) };
  // In `''text''`, each quote was typed twice.
  const [first] = pieces;
  if (!hasInnerQuotes || (isText(first) && outlineOf(first) === '')) return [quote];
  const escape: Replacement<'escape'> = { messageId: 'escape', range, text: withEscapedQuotes(script, split) };
  // In `"logs\"$name".txt"`, the quotes are only meant to let the variable through.
  const next = script.text[pieces[1]?.range[0] ?? 0];
  if (next === '$' || next === '(' || JOINS_OTHER_QUOTES.test(text.slice((first?.range[1] ?? 0) - range[0] - 1)))
    return [quote, escape];
  return QUOTES_OF_CODE.test(text) ? [] : [escape, quote];
}

export default createRule({
  meta: {
    description: 'Disallow a word that PowerShell passes as several arguments',
    category: 'Arguments',
    config: 'recommended',
    why:
      'In other shells, only a space ends an argument. In PowerShell, a word that starts with a quoted string, a ' +
      '`$( )`, parentheses or a property ends where that ends, and what follows is the next argument. It lands in ' +
      'another parameter, or a native command gets half a path.',
    examples: [
      {
        wrong: 'Write-Output $(Split-Path /srv/app)/cache',
        right: 'Write-Output "$(Split-Path /srv/app)/cache"',
        effect: 'It prints `/srv` and `/cache` on two lines.',
      },
      {
        wrong: "$site = @{ Root = 'www' }\nTest-Path $site.Root\\index.html",
        right: '$site = @{ Root = \'www\' }\nTest-Path "$($site.Root)\\index.html"',
        effect: 'It passes `www` and `\\index.html`.',
        error: "A positional parameter cannot be found that accepts argument '\\index.html'.",
      },
      {
        wrong: 'Write-Warning "Run "setup" first."',
        right: 'Write-Warning "Run `"setup`" first."',
        effect: 'The second quote ends the string, and the rest is another argument.',
        error: "A positional parameter cannot be found that accepts argument 'setup first.'.",
      },
    ],
    exceptions: [
      {
        reason: 'A word that starts with plain text or a plain variable stays whole.',
        code: 'Get-Item $HOME\\notes\\$(Get-Date -Format yyyy)',
      },
      {
        reason: 'Only a space is missing before a parameter or a script block.',
        code: "Get-Item 'notes'-Force\nSend-Note -to 'pat'-text 'Late'",
      },
      { reason: '`Write-Host` joins its arguments with spaces.', code: 'Write-Host "Found"$total"rows"' },
      {
        reason: 'This is the usual way to give `New-Object` its arguments.',
        code: 'New-Object Text.StringBuilder(64)',
      },
    ],
    options: {
      reportHarmless: {
        description:
          'Also report text whose second piece is shown all the same: as the status of `Write-Progress`, or after a line break by `Write-Output`. Likewise `""$name""` for a native command, which works before 7.3, two pieces that `ssh` joins at a space, and a label that touches its value.',
        default: false,
        strict: true,
      },
    },
    hasSuggestions: true,
    messages: {
      split: 'PowerShell passes {{count}} arguments here, {{pieces}}. Quote them as one string.',
      sum: 'PowerShell passes {{count}} arguments here, {{pieces}}, and adds nothing up. Put them in parentheses.',
      quotes:
        'A quote inside this string ends it, so PowerShell passes {{count}} arguments, {{pieces}}. Escape the inner quotes.',
      path: 'PowerShell takes only `{{first}}` for the path here, and passes `{{rest}}` as an argument. Quote them as one string.',
      apostrophe:
        'An apostrophe ends this string, and the next quote starts another, so PowerShell reads the lines below as text and never runs them. Double the apostrophe.',
      double: 'Double the apostrophes.',
      quote: 'Write `{{replacement}}`.',
      group: 'Write `{{replacement}}`.',
      escape: 'Keep the quotes: write `{{replacement}}`.',
    },
  },
  create(context, script) {
    let apostrophes = 0;
    for (const split of pitfallsOf(script, 'no-split-argument')) {
      const { command, pieces, range, words, isHarmless } = split;
      if (isHarmless && !context.options.reportHarmless) continue;
      const isRunaway = swallowsLines(script, split);
      if (isRunaway && ENDS_AT_APOSTROPHE.test(script.text.slice(range[0], command.range[1]))) {
        const end = pieces[0]?.range[1] ?? range[1];
        const suggest = suggesting(
          'double',
          apostrophes++ < MOST_APOSTROPHE_SUGGESTIONS ? doubledApostrophes(script, split) : undefined,
        );
        context.report({ range: [range[0], end], messageId: 'apostrophe', suggest });
        continue;
      }
      const replacements = isRunaway ? [] : replacementsFor(script, split);
      const firstEnd = pieces[0]?.range[1] ?? range[0];
      const isPath = firstEnd === words[0]?.range[0];
      const bySuggestion = { quote: 'split', group: 'sum', escape: 'quotes' } as const;
      context.report({
        range,
        messageId: isPath ? 'path' : bySuggestion[replacements[0]?.messageId ?? 'quote'],
        data: {
          count: ['two', 'three', 'four'][pieces.length - 2] ?? pieces.length,
          pieces: listed(script, pieces),
          first: script.text.slice(range[0], firstEnd),
          rest: script.text.slice(firstEnd, range[1]),
        },
        suggest: suggestionsFor(script, command, replacements),
      });
    }
    return {};
  },
});
