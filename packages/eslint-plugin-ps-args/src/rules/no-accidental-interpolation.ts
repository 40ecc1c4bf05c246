import {
  asVariable,
  commandOfArgument,
  type ExpandableStringExpressionAst,
  isAccidentalItem,
  isInTextFilter,
  isMeantForNestedShell,
  isMessage,
  isSwallowed,
  nameOf,
  type Script,
  type StringPart,
  swallowedCodeOf,
  targetOf,
} from '@ps-args/analysis';
import { createRule, type Edit } from '../create-rule.ts';
import { editedString, suggesting } from '../fixes/string-edits.ts';

/** `Pass -Confirm:` */
const ENDS_IN_SWITCH = /(?:^|[\s'"])-[A-Za-z]\w*:$/;
/** `must not be `, but not `Owner: `, after which nothing may be just what is meant. */
const ENDS_IN_WORD = /[A-Za-z] ['[]?$/;

/** `Write-Verbose "Remove-Van $van -Confirm:$false"` records a call, and offers none. */
function isTrace(script: Script, string: ExpandableStringExpressionAst): boolean {
  const command = commandOfArgument(string);
  return !!command && /^Write-(?:Verbose|Debug)$/.test(targetOf(script, command).name);
}

/** What the reader gets instead of a variable that a message quotes. */
function shownInstead(script: Script, string: ExpandableStringExpressionAst, index: number): string | undefined {
  const variable = asVariable(string.parts[index]);
  if (!variable) return undefined;
  const name = nameOf(variable);
  const previous = string.parts[index - 1];
  const before = previous?.type === 'StringText' ? previous.value : '';
  if (name === 'null') return ENDS_IN_WORD.test(before) && isMessage(script, string) ? 'nothing' : undefined;
  if (name !== 'true' && name !== 'false') return undefined;
  const word = name === 'true' ? '`True`' : '`False`';
  return ENDS_IN_SWITCH.test(before) && isMessage(script, string) && !isTrace(script, string)
    ? `${word}, which no switch takes`
    : undefined;
}

export default createRule({
  meta: {
    description: 'Disallow `$_`, `$null` or `-Switch:$false` in double quotes, where the text means to quote them',
    category: 'Strings',
    config: 'recommended',
    judges: ['strings'],
    why:
      'Double quotes expand every variable, also in a command that a message offers to its reader. `$_` and `$null` ' +
      'then vanish, and `-Confirm:$false` becomes `-Confirm:False`, which fails. A backtick keeps the dollar sign.',
    examples: [
      {
        wrong: 'Write-Host "Run: Get-Job | Where-Object { $_.HasMoreData }"',
        right: 'Write-Host "Run: Get-Job | Where-Object { `$_.HasMoreData }"',
        effect: 'It prints `Run: Get-Job | Where-Object { .HasMoreData }`.',
      },
      {
        wrong: 'Write-Warning "Pass -Confirm:$false to skip the question"',
        right: 'Write-Warning "Pass -Confirm:`$false to skip the question"',
        effect: 'It advises `-Confirm:False`.',
      },
      {
        wrong: 'Write-Warning "The name must not be $null here"',
        right: 'Write-Warning "The name must not be `$null here"',
        effect: 'It prints `The name must not be`, two spaces and `here`.',
      },
    ],
    exceptions: [
      {
        reason: 'The script has a `$_` of its own there.',
        code: `$names | ForEach-Object { "Where-Object { '$_' }" }`,
      },
      { reason: '`True` reads as well as `$true`.', code: 'Write-Host "Caching is set to $true"' },
    ],
    hasSuggestions: true,
    messages: {
      expanded: 'PowerShell expands `{{variable}}` in double quotes, and leaves {{result}}. Put a backtick before it.',
      unclosed:
        'An indented `"@` does not end a here-string, so PowerShell takes the code after it for text, and expands its variables. Put the `"@` at the start of its line.',
      escape: 'Escape the dollar sign.',
      unindent: 'Remove the indentation.',
    },
  },
  create(context, script) {
    for (const { footer } of swallowedCodeOf(script)) {
      context.report({
        range: footer,
        messageId: 'unclosed',
        suggest: suggesting('unindent', { range: footer, text: '"@' }),
      });
    }
    return {
      ExpandableStringExpressionAst(string) {
        const quoted: { part: StringPart; result: string }[] = [];
        for (const [index, part] of string.parts.entries()) {
          if (part.type !== 'VariableExpressionAst') continue;
          const result = isAccidentalItem(script, string, index) ? 'nothing' : shownInstead(script, string, index);
          if (result !== undefined && !isMeantForNestedShell(script, part) && !isSwallowed(script, part))
            quoted.push({ part, result });
        }
        const [first] = quoted;
        if (!first || isInTextFilter(script, string)) return;
        const edits = quoted.map(({ part }): Edit => ({ range: [part.range[0], part.range[0]], text: '`' }));
        context.report({
          node: first.part,
          messageId: 'expanded',
          data: { variable: script.source(first.part), result: first.result },
          suggest: suggesting('escape', editedString(script, string, ...edits)),
        });
      },
    };
  },
});
