import { isSymbol, pitfallsOf } from '@ps-args/analysis';
import { createRule } from '../../create-rule.ts';
import { nameOfCommand, suggestionsFor } from '../../fixes/argument-edits.ts';
import { isSimpleFilter, replacementsFor } from './suggestions.ts';

export default createRule({
  meta: {
    description: 'Disallow an operator that a command takes for an argument or a parameter',
    category: 'Arguments',
    config: 'recommended',
    why:
      'There are no operators among the arguments of a command. `+` is one more argument, and `-f`, `-eq` or `-and` ' +
      'is the name of a parameter. A cmdlet stops with an error. A simple function ignores what it does not declare, ' +
      'so that half of a condition is never tested.',
    examples: [
      {
        wrong: "$count = 3\nWrite-Warning 'Retries: ' + $count",
        right: "$count = 3\nWrite-Warning ('Retries: ' + $count)",
        effect: 'It passes three arguments to a command that takes one.',
        error: "A positional parameter cannot be found that accepts argument '+'.",
      },
      {
        wrong: "Write-Output 'Page {0}' -f 2",
        right: "Write-Output ('Page {0}' -f 2)",
        effect: 'It prints three lines: `Page {0}`, `-f` and `2`.',
      },
      {
        wrong: "if (Test-Path app.lock -or $force) { 'go' }",
        right: "if ((Test-Path app.lock) -or $force) { 'go' }",
        effect: 'It looks for a parameter `-or` of `Test-Path`.',
        error: "A parameter cannot be found that matches parameter name 'or'.",
      },
      {
        wrong: "function Test-Ready { $true }\nif (Test-Ready -and $false) { 'go' }",
        right: "function Test-Ready { $true }\nif ((Test-Ready) -and $false) { 'go' }",
        effect: 'It prints `go`. The function gets `-and` and `$false` as arguments, and ignores them.',
      },
    ],
    exceptions: [
      {
        reason: 'The block is a filter, which a command reads as text.',
        code: '$query = { (city -eq $town) -and (sn -eq $name) }',
      },
      { reason: 'The command has a parameter of that name.', code: "Get-ChildItem | Where-Object Name -like 'a*'" },
      { reason: 'Here `-f` is short for `-ForegroundColor`.', code: "Write-Host 'Saved' -f Yellow" },
      { reason: 'Some native commands have operators of their own.', code: 'find . -type f -and -empty' },
    ],
    options: {
      reportHarmless: {
        description:
          'Also report `if (Test-Ready -eq $true)`, where a simple function ignores the comparison and the test comes out the same. Likewise `-as [string]`.',
        default: false,
        strict: true,
      },
    },
    hasSuggestions: true,
    messages: {
      argument:
        'PowerShell passes `{{operator}}` to `{{command}}` as one more argument, and computes nothing. Put the expression in parentheses.',
      parameter:
        'PowerShell takes `{{operator}}` for a parameter of `{{command}}`, not for an operator. Put the expression in parentheses.',
      result:
        'PowerShell takes `{{operator}}` for a parameter of `{{command}}`, and never applies it to the result. Put the command in parentheses.',
      sum: 'PowerShell passes `{{operator}}` to `{{command}}` as an argument, and computes nothing with the result. Put the command in parentheses.',
      filter:
        'PowerShell takes `{{operator}}` for a parameter of `{{command}}`, which makes only one test this way. Put the whole condition in a script block.',
      unquotedFilter:
        'PowerShell ends the filter at its first space, and takes `{{operator}}` for a parameter of `{{command}}`. Quote the whole filter.',
      equals:
        'PowerShell passes `=` as the value of this parameter, and what follows as one more argument. Remove the `=`.',
      quoteFilter: 'Write `{{replacement}}`.',
      removeEquals: 'Remove the `=`.',
      groupOperands: 'Write `{{replacement}}`.',
      groupCommand: 'Write `{{replacement}}`.',
    },
  },
  create(context, script) {
    for (const mistake of pitfallsOf(script, 'no-operator-argument')) {
      const { operator, form, command, range, isHarmless } = mistake;
      if (isHarmless && !context.options.reportHarmless) continue;
      const ofResult = isSimpleFilter(script, command) ? 'filter' : 'result';
      const messageIds = {
        operands: isSymbol(operator) ? 'argument' : 'parameter',
        result: isSymbol(operator) ? 'sum' : ofResult,
        filter: 'unquotedFilter',
        equals: 'equals',
      } as const;
      context.report({
        range,
        messageId: messageIds[form],
        data: { operator, command: nameOfCommand(script, command) },
        suggest: suggestionsFor(script, command, replacementsFor(script, mistake)),
      });
    }
    return {};
  },
});
