import { contains, hasArgumentMistake, isMisfitExcused, type Node, soundsLikeSiteSetting } from '@ps-args/analysis';
import { createRule } from '../../create-rule.ts';
import { nameOfCommand } from '../../fixes/argument-edits.ts';
import { bindingFaults } from './faults.ts';

/** `'#BLOCK#'`, `'__Mode__'`, `'{{mode}}'` and `'<mode>'`, which something replaces before the code runs. */
const TEMPLATE_FIELD = /^(['"]?)(?:#\{?\w+\}?#|__\w+__|\{\{.+\}\}|<.+>)\1$/;

export default createRule({
  meta: {
    description: "Require a call to fit the command's parameters, parameter sets and types",
    category: 'Arguments',
    config: 'recommended',
    why:
      'PowerShell binds arguments to parameters only when the line runs. The call then fails if a parameter has no ' +
      'value or comes twice, an abbreviation fits several, two parameters exclude each other, or a value is one that ' +
      'its parameter refuses. Without a mandatory parameter it stops to prompt. A name that has lost its dash, or ' +
      'the space before it, becomes a value.',
    examples: [
      {
        wrong: 'Get-Item -Path -Force',
        right: 'Get-Item -Path . -Force',
        effect: '`-Force` is a parameter, so `-Path` has no value.',
        error: "Missing an argument for parameter 'Path'.",
      },
      {
        wrong: "Get-ChildItem -F '*.txt'",
        right: "Get-ChildItem -Filter '*.txt'",
        effect: '`-F` fits `-Filter` and `-Force`.',
        error: "the parameter name 'F' is ambiguous",
      },
      {
        wrong: 'Get-Item -Path . -LiteralPath .',
        right: 'Get-Item -LiteralPath .',
        effect: 'No parameter set has both.',
        error: 'Parameter set cannot be resolved using the specified named parameters.',
      },
      {
        wrong: "Write-Host 'Late' -ForegroundColor Orange",
        right: "Write-Host 'Late' -ForegroundColor DarkYellow",
        effect: 'The console has no such colour.',
        error: 'Unable to match the identifier name Orange to a valid enumerator name.',
      },
      {
        wrong: 'function Send-Van($Plate, $Driver, $Depot) { "Driver: $Driver" }\nSend-Van X1 Depot north',
        right: 'function Send-Van($Plate, $Driver, $Depot) { "Driver: $Driver" }\nSend-Van X1 -Depot north',
        effect: 'It prints `Driver: Depot`.',
      },
    ],
    exceptions: [
      { reason: 'An enum takes an abbreviation.', code: "Write-Host 'Late' -ForegroundColor Yel" },
      {
        reason: 'Since PowerShell 7.1, a parameter overrides the key of a splat.',
        code: "$options = @{ Path = 'a' }\nGet-Item @options -Path b",
      },
      { reason: 'A test expects the failure.', code: '{ Get-Item -Path a -Path b } | Should -Throw' },
    ],
    judges: ['characters'],
    options: {
      reportHarmless: {
        description:
          'Also report `-TenantId ""` and the like, where a template leaves a blank for its user to fill in.',
        default: false,
        strict: true,
      },
    },
    hasSuggestions: true,
    messages: {
      noValue: '`-{{name}}` of `{{command}}` has no value, so the call fails. Give it one, or remove it.',
      twice: '`{{command}}` gets `-{{name}}` twice, so the call fails. Give it once.',
      overridesSplat:
        '`{{splat}}` holds `-{{name}}` too, so the call fails in PowerShell 5.1. Set the key in the hashtable instead.',
      ambiguous: '`-{{name}}` fits {{names}} of `{{command}}`, so the call fails. Write the whole name.',
      conflict: '`{{command}}` cannot take `-{{name}}` together with {{others}}, so the call fails. Remove one.',
      missing: '`{{command}}` needs {{names}}, so PowerShell stops to prompt, or fails where it cannot. Pass a value.',
      noDash: 'PowerShell passes `{{name}}` as a value, since it has no dash. Write `-{{name}}`.',
      noSpace: 'PowerShell passes all of `{{value}}` as one value. Put a space before `-{{name}}`.',
      choice: '`-{{name}}` of `{{command}}` refuses `{{value}}`, so the call fails. It takes {{values}}.',
      range: '`-{{name}}` of `{{command}}` refuses `{{value}}`, so the call fails. It takes {{least}} to {{most}}.',
      type: '`-{{name}}` of `{{command}}` takes one `[{{type}}]`, to which `{{value}}` does not convert, so the call fails.',
      empty: '`-{{name}}` of `{{command}}` refuses an empty string, so the call fails. Pass some text.',
      brackets: '`{{command}}` finds no type named `{{value}}`, so the call fails. Leave out the brackets.',
      replace: 'Write `{{replacement}}`.',
      remove: 'Remove the repeated parameter.',
      separate: 'Put a space before `-{{name}}`.',
    },
  },
  create(context, script) {
    // One hashtable may be splatted many times.
    const reported = new Set<Node>();
    return {
      CommandAst(command) {
        if (command.commandElements.length === 1) return;
        for (const { kind, node, data, edit } of bindingFaults(script, command)) {
          // A pipeline's placeholder may stand for the missing arguments.
          if (kind === 'missing' && context.placeholders.some(({ range }) => contains(command.range, range))) continue;
          const isBlankToFillIn =
            kind === 'empty' ? soundsLikeSiteSetting(data['name'] ?? '') : TEMPLATE_FIELD.test(data['value'] ?? '');
          if (isBlankToFillIn && !context.options.reportHarmless) continue;
          if (reported.has(node) || isMisfitExcused(script, command, node) || hasArgumentMistake(script, command))
            continue;
          reported.add(node);
          const messageId = kind === 'noSpace' ? 'separate' : edit?.text ? 'replace' : 'remove';
          context.report({
            node,
            messageId: kind,
            data: { ...data, command: nameOfCommand(script, command) },
            suggest: edit ? [{ messageId, data: { ...data, replacement: edit.text }, fix: edit }] : [],
          });
        }
      },
    };
  },
});
