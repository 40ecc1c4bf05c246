import {
  commandOfArgument,
  escapeRegex,
  isDefined,
  isInPitfall,
  isInTextFilter,
  isString,
  isWindowsPath,
  knownPieces,
  knownSource,
  type Node,
  parentOf,
  quoteLiteral,
  type RegexUse,
  regexUses,
  type Script,
  summands,
  ungrouped,
} from '@ps-args/analysis';
import { createRule, type Edit, type Suggestion } from '../../create-rule.ts';
import { editedString, replacing, suggesting } from '../../fixes/string-edits.ts';
import { holdsPath, isCutFromPath } from './path-evidence.ts';
import { looksLikeRegex, plainTextEffect } from './plain-text.ts';

const SEPARATOR = /^\[(?:system\.)?io\.path\]::directoryseparatorchar$/i;

/** `Bing|Xbox|*Games*` is a pattern with a mistake, and escaping all of it would not help. */
const ALTERNATIVES = /\w\|[\w*]/;
const ANCHORED = /^\^|\$$/;

/** `*.log` was meant as a wildcard pattern, and the caret of `^C:\data` as an anchor. */
function meantPattern(text: string): string {
  if (text.length > 1 && text.startsWith('^'))
    return text.endsWith('$') ? `^${escapeRegex(text.slice(1, -1))}$` : `^${escapeRegex(text.slice(1))}`;
  if (text.length === 1 || !text.startsWith('*')) return escapeRegex(text);
  const pieces = text.split('*').filter((piece) => piece !== '');
  return pieces.map(escapeRegex).join('.*') + (text.endsWith('*') ? '' : '$');
}

/** `'^log_$name'` may lack double quotes, where `-replace '$name', $name` fills in a template. */
function mayMeanVariable(script: Script, text: string, { action, pattern }: RegexUse): boolean {
  if (script.source(pattern).includes('`$')) return false;
  const match = /\$(\w+)/.exec(text);
  return !!match && isDefined(script, match[1] as string) && (action !== 'replace' || match.index > 0);
}

function escapeCall(script: Script, node: Node): Edit | undefined {
  const parent = parentOf(node);
  const isBare = isString(node) && node.stringConstantType === 'BareWord';
  if (isBare && node.type === 'ExpandableStringExpressionAst') return undefined;
  const value = isBare && node.type === 'StringConstantExpressionAst' ? quoteLiteral(node.value) : script.source(node);
  const call = `[regex]::Escape(${value})`;
  if (parent?.type === 'ExpandableStringExpressionAst')
    return editedString(script, parent, { range: node.range, text: `$(${call})` });
  return replacing(script, node, commandOfArgument(node) || parent?.type === 'SwitchClause' ? `(${call})` : call);
}

function escapedLiteral(script: Script, node: Node): Edit | undefined {
  if (node.type !== 'StringConstantExpressionAst') return undefined;
  return replacing(script, node, quoteLiteral(meantPattern(node.value)));
}

/** The values that a pattern is put together from, where it stands. */
function operandsOf(pattern: Node): Node[] {
  const node = ungrouped(pattern);
  if (node.type === 'ExpandableStringExpressionAst') return node.parts.filter((part) => part.type !== 'StringText');
  return node.type === 'BinaryExpressionAst' && node.operator === '+' ? (summands(node) ?? []) : [pattern];
}

export default createRule({
  meta: {
    description: 'Disallow a path or other plain text where a regular expression is expected',
    category: 'Patterns',
    config: 'recommended',
    judges: ['characters'],
    why:
      '`-match`, `-replace`, `-split`, `Select-String` and `switch -Regex` read their pattern as a regular expression, ' +
      'in which `\\ . | $ ^ * + ? ( ) [` have a meaning. Plain text that holds them matches something else, or stops ' +
      'the statement with an error. `[regex]::Escape()` makes any text match itself.',
    examples: [
      {
        wrong: "$root = 'D:\\builds'\n'D:\\builds\\app.dll' -replace $root, ''",
        right: "$root = 'D:\\builds'\n'D:\\builds\\app.dll' -replace [regex]::Escape($root), ''",
        effect: 'Nothing is replaced: `\\b` is a word boundary, not a backslash and a `b`.',
      },
      {
        wrong: "'10.4.1' -split '.'",
        right: "'10.4.1' -split '\\.'",
        effect: 'It splits at every character, and gives seven empty strings.',
      },
      {
        wrong: "'CORP\\pat' -split '\\'",
        right: "'CORP\\pat' -split '\\\\'",
        effect: 'The statement fails.',
        error: "Invalid pattern '\\' at offset 1. Illegal \\ at end of pattern.",
      },
    ],
    exceptions: [
      {
        reason: 'The option asks for plain text.',
        code: "Select-String -Path app.log -Pattern 'C:\\Users' -SimpleMatch",
      },
      { reason: 'Every character is meant.', code: "$masked = $secret -replace '.', '*'" },
      {
        reason: 'The file does not show what the variable holds.',
        code: 'function Test-Line($Line, $Wanted) { $Line -match $Wanted }',
      },
    ],
    hasSuggestions: true,
    messages: {
      plainText: 'PowerShell reads `{{text}}` as a regular expression, where {{effect}}. Escape it.',
      path: 'PowerShell reads the path in `{{code}}` as a regular expression, where a backslash starts an escape. Wrap it in `[regex]::Escape()`.',
      escapeText: 'Write `{{replacement}}`.',
      escapeCall: 'Wrap it in `[regex]::Escape()`.',
    },
  },
  create(context, script) {
    const reported = new Set<Node>();

    function check(use: RegexUse): void {
      const { pattern } = use;
      const pieces = knownPieces(script, pattern);
      const text = pieces.map((piece) => (typeof piece === 'string' ? piece : '…')).join('');
      const isWhole = pieces.every((piece) => typeof piece === 'string');
      const isSeparator =
        !isWhole && pieces.length === 1 && SEPARATOR.test(script.source(knownSource(script, pattern)));
      const path = isSeparator
        ? pattern
        : operandsOf(pattern).find((operand) => holdsPath(script, operand) || isCutFromPath(script, operand, use));
      const effect = path === pattern && !isWhole ? undefined : plainTextEffect(script, text, use, isWhole);
      if (
        (!path && !effect) ||
        reported.has(pattern) ||
        isInTextFilter(script, pattern) ||
        isInPitfall(script, pattern)
      )
        return;
      reported.add(pattern);

      const isAllPlain =
        pieces.some((piece) => typeof piece === 'string' && piece.includes('\\')) &&
        !ANCHORED.test(text) &&
        !looksLikeRegex(text);
      const wrapped = path && !isAllPlain ? path : pattern;
      const literal = escapedLiteral(script, pattern);
      const isMeantAsPattern =
        !path &&
        isWhole &&
        !isWindowsPath(text) &&
        !text.startsWith('*') &&
        (ALTERNATIVES.test(text) || text.includes('$($') || looksLikeRegex(text) || mayMeanVariable(script, text, use));
      const suggest: Suggestion<'escapeText' | 'escapeCall'>[] = isMeantAsPattern
        ? []
        : [
            ...suggesting('escapeText', literal, { replacement: literal?.text ?? '' }),
            ...suggesting('escapeCall', escapeCall(script, wrapped)),
          ];
      if (effect) context.report({ node: pattern, messageId: 'plainText', data: { text, effect }, suggest });
      else
        context.report({ node: wrapped, messageId: 'path', data: { code: script.source(path ?? pattern) }, suggest });
    }

    for (const use of regexUses(script)) if (!use.options) check(use);
    return {};
  },
});
