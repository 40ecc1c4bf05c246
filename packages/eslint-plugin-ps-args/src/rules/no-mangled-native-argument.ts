import {
  asOneString,
  isUnquoted,
  partsOf,
  type PitfallIn,
  pitfallsOf,
  quoteAsOne,
  type Script,
  valueOf,
} from '@ps-args/analysis';
import { createRule } from '../create-rule.ts';
import { type Replacement, listed, nameOfCommand, suggestionsFor } from '../fixes/argument-edits.ts';

function replacementsFor(
  script: Script,
  { form, range, words }: PitfallIn<'no-mangled-native-argument'>,
): Replacement<'quote' | 'separate'>[] {
  const elements = words.flatMap((word) => word.elements);
  const isOnOneLine = !/[\r\n]/.test(script.source({ range }));
  const [list] = elements;
  const isOptionValue = form === 'spacedList' && list?.type === 'ArrayLiteralAst';
  if (isOptionValue) {
    const joined = list.elements.flatMap((item, index) => [...(index > 0 ? [','] : []), ...partsOf(script, [item])]);
    return [{ messageId: 'quote', range: list.range, text: quoteAsOne(joined) }];
  }
  const text =
    isOnOneLine && !(form === 'colon' && /:\s/.test(script.source({ range })))
      ? asOneString(script, elements)
      : undefined;
  const quote: Replacement<'quote'> = { messageId: 'quote', range, text };
  if (form !== 'list' || list?.type !== 'ArrayLiteralAst' || list.elements.some(isUnquoted)) return [quote];
  const apart: Replacement<'separate'> = {
    messageId: 'separate',
    range: list.range,
    text: list.elements.map((item) => script.source(item)).join(' '),
  };
  // With a space after the comma, the author thinks of separate values.
  return /,\s/.test(script.source(list)) ? [apart, quote] : [quote, apart];
}

export default createRule({
  meta: {
    description: 'Disallow an option that reaches a native command cut in two or with its variables unexpanded',
    category: 'Programs',
    config: 'recommended',
    why:
      'PowerShell reads a word that starts with one dash as the name of a parameter, even for a native command. Such a name ' +
      'ends at the first dot, and no variable in it is expanded. Nor is one in a comma list, which the command gets as ' +
      'it is written since PowerShell 7.3. Command lines that are copied from the manual of Maven, CMake, Terraform or Docker break this way.\n\n' +
      'A function that forwards `@args` binds them first, and so also loses `--` and cuts `-b:a` in two.',
    examples: [
      {
        wrong: 'terraform plan -var-file=prod.tfvars',
        right: "terraform plan '-var-file=prod.tfvars'",
        effect: 'It passes `-var-file=prod` and `.tfvars`.',
      },
      {
        wrong: "$mode = 'Release'\ncmake -DBUILD=$mode",
        right: '$mode = \'Release\'\ncmake "-DBUILD=$mode"',
        effect: 'It passes `-DBUILD=$mode`, with the dollar sign.',
      },
      {
        wrong: "$tag = 'v2'\nhelm upgrade --set tag=$tag,replicas=3",
        right: '$tag = \'v2\'\nhelm upgrade --set "tag=$tag,replicas=3"',
        effect: 'It passes `tag=$tag,replicas=3`, with the dollar sign.',
      },
      {
        wrong: 'function g { git @args }\ng checkout -- notes.txt',
        right: "function g { git @args }\ng checkout '--' notes.txt",
        effect: 'It passes `checkout` and `notes.txt`.',
      },
    ],
    exceptions: [
      {
        reason: 'A word that starts with two dashes is ordinary text.',
        code: 'node --env-file=prod.env --title=$name',
      },
      { reason: 'So is what follows a colon.', code: 'dotnet pack -p:Version=$version' },
      { reason: 'A variable in quotes is expanded.', code: 'cmake -DBUILD="$mode"' },
      {
        reason:
          'A call with `/` options is taken to run in 5.1, which expands a list, unless the script states a later version.',
        code: 'setup.exe /set:$name,$value',
      },
    ],
    hasSuggestions: true,
    messages: {
      split: 'PowerShell cuts this option in two, so `{{command}}` gets {{pieces}}. Quote the whole option.',
      unexpanded:
        'PowerShell expands nothing in a word that starts with one dash, so `{{command}}` gets `{{first}}` with its dollar sign. Put the whole option in double quotes.',
      list: 'PowerShell 7.3 and later pass a comma list to a native command as it is written, so `{{command}}` gets `{{list}}` with nothing expanded. Put the whole argument in double quotes.',
      spacedList:
        'A space ends an argument after a comma too, so `{{command}}` gets `{{list}}` in pieces. Leave out the spaces.',
      dashes:
        '`{{command}}` is a function, so PowerShell takes this `--` for itself, and the native command never gets it. Quote it.',
      colon:
        '`{{command}}` is a function, so PowerShell cuts `{{first}}` at the colon before the native command gets it. Quote the whole option.',
      commas:
        '`{{command}}` is a function, so PowerShell makes an array of `{{first}}`, and the native command gets no commas. Quote the whole option.',
      quote: 'Write `{{replacement}}`.',
      separate: 'Pass separate arguments: `{{replacement}}`.',
    },
  },
  create(context, script) {
    for (const pitfall of pitfallsOf(script, 'no-mangled-native-argument')) {
      const { command, form, range, words } = pitfall;
      const elements = words.flatMap((word) => word.elements);
      const [first = command] = elements;
      context.report({
        range,
        messageId: form,
        data: {
          command: nameOfCommand(script, command),
          pieces: listed(script, elements),
          first: script.source(first),
          list: script.source((elements[0] && valueOf(elements[0])) ?? first),
        },
        suggest: suggestionsFor(script, command, replacementsFor(script, pitfall)),
      });
    }
    return {};
  },
});
