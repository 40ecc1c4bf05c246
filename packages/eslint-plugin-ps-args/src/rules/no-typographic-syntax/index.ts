import {
  CURLY_QUOTE,
  escapeText,
  holdsAsAnsi,
  misreadingOf,
  perScript,
  type Script,
  straighten,
  WINDOWS_1252,
} from '@ps-args/analysis';
import { createRule, type Edit } from '../../create-rule.ts';
import { readArgument, replacing, suggesting } from '../../fixes/string-edits.ts';
import { GARBLED_DASHES, type Occurrence, occurrencesOf, straightened, works } from './occurrences.ts';

/** Edits that do not overlap, though one string may lie inside another. */
function editsOf(script: Script, occurrences: readonly Occurrence[]): Edit[] {
  const groups: [Occurrence, ...Occurrence[]][] = [];
  for (const occurrence of occurrences) {
    const last = groups.at(-1);
    if (last && occurrence.range[0] < last[0].range[1]) last.push(occurrence);
    else groups.push([occurrence]);
  }
  return groups.map((group) => ({ range: group[0].range, text: straightened(script, group[0].range, group) }));
}

/** As ANSI, the quote in the long dash of `Get-Item –Path "✓"` pairs with the one in `✓`, and the script runs. */
const parsesOnlyByAccident = perScript((script): boolean => {
  if (script.environment.hasBom || !misreadingOf(script.text, WINDOWS_1252, script.parsed)?.parses) return false;
  const mended = straightened(script, [0, script.text.length], occurrencesOf(script).filter(works));
  return misreadingOf(mended, WINDOWS_1252) !== undefined;
});

function safeEditsOf(script: Script, occurrences: readonly Occurrence[]): Edit[] {
  if (parsesOnlyByAccident(script)) return [];
  const safe = occurrences.filter(({ spellingCounts }) => !spellingCounts);
  return editsOf(script, safe).filter((edit) => holdsAsAnsi(script, edit));
}

/** `"a “b” c"` with a backtick before each inner quote, and `'it’s'` with it doubled. */
function withCurlyQuotesEscaped(source: string): string {
  const quote = source.charAt(0);
  const escape = (curly: string): string => (quote === '"' ? escapeText(curly) : curly + curly);
  return source.replace(new RegExp(CURLY_QUOTE, 'g'), (curly) => (straighten(curly) === quote ? escape(curly) : curly));
}

export default createRule({
  meta: {
    description: 'Disallow curly quotes and long dashes that act as syntax',
    category: 'Strings',
    config: 'recommended',
    judges: ['strings'],
    why:
      'Word processors and blogs turn `"` into `“` and `-` into `–`. A native command gets a long dash as it is, and a ' +
      'curly quote inside a string ends it: these are always reported. Elsewhere PowerShell accepts both as syntax, but ' +
      'only while the file is read in the right encoding, and Windows PowerShell 5.1 reads a UTF-8 file without a BOM ' +
      'as ANSI. So a file without a BOM gets one finding, whose fix mends them all, and a file with a BOM gets none. ' +
      'Where 5.1 is stated, no-break spaces count too.',
    examples: [
      {
        wrong: 'Get-ChildItem –Path “reports”',
        right: 'Get-ChildItem -Path "reports"',
        effect: 'It works until the file is read in another encoding.',
        error: 'The string is missing the terminator: ".',
      },
      {
        wrong: 'Write-Output "Click “Save as” first"',
        right: "Write-Output 'Click “Save as” first'",
        effect: 'The curly quote ends the string, so it passes `Click `, `Save` and `as first`.',
      },
      {
        wrong: 'git push –-force',
        right: 'git push --force',
        effect: 'Git gets the long dash, and takes the argument for the name of a remote.',
      },
    ],
    exceptions: [
      {
        reason: 'In a string or a comment, they are text.',
        code: '# “Quoted” – as it should be\nWrite-Output "It’s 9–5"',
      },
    ],
    options: {
      reportAll: {
        description: 'Report every curly quote and long dash that works, each by itself, with or without a BOM.',
        default: false,
      },
    },
    fixable: true,
    hasSuggestions: true,
    messages: {
      quote:
        'PowerShell reads the curly `{{written}}` as `{{plain}}`, but only while the file is read in the right encoding. Write `{{plain}}`{{others}}.',
      dash: 'PowerShell reads the long dash in `{{written}}` as `-`, but only while the file is read in the right encoding. Write `{{plain}}`{{others}}.',
      space:
        'Windows PowerShell reads this file as ANSI, and finds a letter in this no-break space. Write a plain space{{others}}.',
      passedDash: 'PowerShell passes `{{written}}` on as text, with its typographic dash. Write `{{plain}}`.',
      textDash: 'PowerShell does not read the typographic dash in `{{written}}` as `-`. Write `{{plain}}`.',
      endsString:
        'PowerShell ends the string at the curly quote in `{{written}}`, and passes the rest apart from it. Escape the curly quotes.',
      garbledDash:
        '`{{written}}` is a long dash that was saved in the wrong encoding. PowerShell reads its last character as a quote, and the code after it as text. Write `-`.',
      write: 'Write `{{plain}}`.',
      writeAll: 'Write plain quotes and dashes in all {{count}} places.',
      escape: 'Escape the curly quotes.',
    },
  },
  create(context, script) {
    function reportCutString({ kind, range, node = script.ast }: Occurrence): void {
      const text = withCurlyQuotesEscaped(script.source({ range }));
      const suggest = suggesting('escape', readArgument(text) && replacing(script, node, text, range));
      context.report({ range, messageId: kind, data: { written: script.source(node) }, suggest });
    }

    /** The dash that ends the accidental string is garbled too. */
    function reportGarbled({ kind, range, node = script.ast }: Occurrence): void {
      const text = `-${script.text.slice(range[1], node.range[1]).replace(GARBLED_DASHES, '-')}`;
      const suggest = suggesting('write', replacing(script, node, text), { plain: '-' });
      context.report({ range, messageId: kind, data: { written: script.source({ range }) }, suggest });
    }

    /** One finding, at the first of these. */
    function report(first: Occurrence, all: readonly Occurrence[]): void {
      const { kind, range, offsets } = first;
      const written = kind === 'quote' ? script.text.charAt(offsets[0] as number) : script.source(first);
      const plain = kind === 'quote' ? straighten(written) : straightened(script, range, [first]);
      const more = all.length - 1;
      const others = more > 0 ? `, and likewise in ${more} more ${more > 1 ? 'places' : 'place'}` : '';
      const [edits, safeEdits] = [editsOf(script, all), safeEditsOf(script, all)];
      const isAllSafe = safeEdits.length === edits.length && !all.some(({ spellingCounts }) => spellingCounts);
      context.report({
        range,
        messageId: kind,
        data: { written, plain, others },
        fix: safeEdits.length > 0 ? safeEdits : undefined,
        suggest: isAllSafe ? [] : suggesting(more > 0 ? 'writeAll' : 'write', edits, { plain, count: `${all.length}` }),
      });
    }

    const working: Occurrence[] = [];
    for (const occurrence of occurrencesOf(script)) {
      if (occurrence.kind === 'endsString') reportCutString(occurrence);
      else if (occurrence.kind === 'garbledDash') reportGarbled(occurrence);
      else if (!works(occurrence) || (context.options.reportAll && occurrence.kind !== 'space'))
        report(occurrence, [occurrence]);
      else if (!script.environment.hasBom) working.push(occurrence);
    }
    // After a garbled dash, the other quotes pair up by accident.
    if (working[0] && !occurrencesOf(script).some(({ kind }) => kind === 'garbledDash')) report(working[0], working);
    return {};
  },
});
