import {
  asVariable,
  type ExpandableStringExpressionAst,
  isAccidentalItem,
  isAutomatic,
  isDefined,
  isInPitfall,
  isInTextFilter,
  isInWrittenBlock,
  isMeantForNestedShell,
  isMessage,
  isSwallowed,
  misreadName,
  type Range,
  type Script,
  type StringPart,
  unexpandedAccessor,
} from '@ps-args/analysis';
import { createRule } from '../../create-rule.ts';
import { editedAndQuoted, editedString, suggesting } from '../../fixes/string-edits.ts';
import { mayBeMeantAsText, outOfBraces, rewrites } from './suggestions.ts';

const NAME_WITH_ACCESSORS = /^\$?(\w+)(?:\.[A-Za-z]\w*|\[\d+\])+$/;

/** `${user.Name}`, as JavaScript would have it, is a variable with a dot in its name. */
function accessInBraces(script: Script, part: StringPart): string | undefined {
  const path = asVariable(part)?.variablePath.userPath;
  const name = NAME_WITH_ACCESSORS.exec(path ?? '')?.[1];
  if (!path || !name || isDefined(script, path) || !(isDefined(script, name) || isAutomatic(name))) return undefined;
  return `$${path.replace(/^\$/, '')}`;
}

/** Whether another rule explains this part, as in `"$env.PATH"`, `"$$($rows.Count)"` and `"% { $_.Name }"`. */
function isExplained(script: Script, string: ExpandableStringExpressionAst, index: number): boolean {
  const part = string.parts[index] as StringPart;
  const dollars = string.parts.slice(Math.max(0, index - 2), index)[0];
  if (dollars && script.source({ range: [dollars.range[0], part.range[0]] }) === '$$(') return true;
  return (
    misreadName(script, string, index)?.kind === 'dot-for-colon' ||
    (string.stringConstantType === 'BareWord' &&
      index === 1 &&
      misreadName(script, string, 0)?.kind === 'false-start') ||
    isAccidentalItem(script, string, index) ||
    isSwallowed(script, part) ||
    isMeantForNestedShell(script, part)
  );
}

export default createRule({
  meta: {
    description: 'Disallow a property, method or index after a variable in a string, where it stays text',
    category: 'Strings',
    config: 'recommended',
    judges: ['strings'],
    why:
      'In a string, PowerShell expands a variable and nothing more. A `.Name`, `.Method()` or `[0]` after it is plain ' +
      'text, so the result is the whole value followed by that text, with no error. Only `$( )` runs an expression.',
    examples: [
      {
        wrong: `$queue = 'a', 'b'\nWrite-Output "Waiting: $queue.Count"`,
        right: `$queue = 'a', 'b'\nWrite-Output "Waiting: $($queue.Count)"`,
        effect: 'It prints `Waiting: a b.Count`.',
      },
      {
        wrong: `$ports = @{ web = 80 }\nWrite-Output "Port $ports['web']"`,
        right: `$ports = @{ web = 80 }\nWrite-Output "Port $($ports['web'])"`,
        effect: "It prints `Port System.Collections.Hashtable['web']`.",
      },
      {
        wrong: '$file = Get-Item $PSHOME\nWrite-Output old/$file.Name',
        right: '$file = Get-Item $PSHOME\nWrite-Output "old/$($file.Name)"',
        effect: 'An unquoted argument that starts with text expands like a string, so the result ends in `.Name`.',
      },
      {
        wrong: `$city = 'Oslo'\nWrite-Output "$($city).Length letters"`,
        right: `$city = 'Oslo'\nWrite-Output "$($city.Length) letters"`,
        effect: 'The `$( )` ends too early, so it prints `Oslo.Length letters`.',
      },
    ],
    exceptions: [
      {
        reason: 'A file extension or a domain is meant as text.',
        code: '$archive = "$build.zip"\n$site = "$team.example.org"',
      },
      {
        reason: 'A variable that holds a string has no such property.',
        code: `$area = 'Shop'\n$project = "$area.Path"`,
      },
      { reason: 'Braces say that the name ends there.', code: '$hint = "Ask for ${rows}.Count"' },
    ],
    hasSuggestions: true,
    messages: {
      staysText: 'PowerShell expands only `{{variable}}` here, and `{{accessor}}` stays text. Write `{{replacement}}`.',
      inBraces:
        'PowerShell reads `{{written}}` as one variable of that whole name, which is empty. Write `{{replacement}}`.',
      wrap: 'Write `{{replacement}}`.',
    },
  },
  create: (context, script) => ({
    ExpandableStringExpressionAst(string) {
      let reportedUpTo = 0;
      for (const [index, part] of string.parts.entries()) {
        if (part.type === 'StringText' || part.range[0] < reportedUpTo) continue;
        const accessor = unexpandedAccessor(script, string, part);
        const code = accessor ?? accessInBraces(script, part);
        if (code === undefined || isExplained(script, string, index)) continue;
        // `Write-Host "ls | where { $filter.Contains('a') }"` only shows a command.
        if (isInWrittenBlock(script, string, part) && isMessage(script, string)) continue;
        if (isInTextFilter(script, string) || (string.stringConstantType === 'BareWord' && isInPitfall(script, string)))
          return;

        const range: Range = [part.range[0], part.range[1] + (accessor?.length ?? 0)];
        const edits = accessor === undefined ? outOfBraces(script, part, code) : rewrites(script, part, accessor);
        const replacement = edits[0]?.text ?? `$(${accessor === undefined ? code : script.source({ range })})`;
        const suggest = (mayBeMeantAsText(script, string, range) ? [] : edits).flatMap((edit) => {
          // Quotes around `-Message"$row.Id"` would make text of the parameter.
          const quoted = script.text[string.range[0]] === '-' ? undefined : editedAndQuoted(script, string, edit);
          const fix = quoted ?? editedString(script, string, edit);
          const hasOwnParentheses = edits.length > 1 && edit.range[0] === range[0];
          return suggesting('wrap', fix, { replacement: hasOwnParentheses ? `(${edit.text})` : edit.text });
        });
        context.report({
          range,
          messageId: accessor === undefined ? 'inBraces' : 'staysText',
          data: { variable: script.source(part), written: script.source(part), accessor: accessor ?? '', replacement },
          suggest,
        });
        reportedUpTo = range[1];
      }
    },
  }),
});
