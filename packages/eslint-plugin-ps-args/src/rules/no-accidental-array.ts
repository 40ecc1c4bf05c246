import {
  asOneSentence,
  asOneString,
  isQuoted,
  isText,
  LINE_BREAK_CHARACTER,
  type PitfallIn,
  pitfallsOf,
  quoteApart,
  type Script,
  takesProse,
} from '@ps-args/analysis';
import { createRule } from '../create-rule.ts';
import { type Replacement, nameOfCommand, suggestionsFor } from '../fixes/argument-edits.ts';

const NAMES_ONE_THING = /^(?:Filter|ExpandProperty)$/;

function replacementFor(
  script: Script,
  { form, parameter, value, range }: PitfallIn<'no-accidental-array'>,
): Replacement<'list' | 'quote'> {
  if (form === 'string')
    return { messageId: 'list', range, text: isText(value) ? quoteApart(script, value, /, */)?.join(', ') : undefined };
  // In `'Late:', $van`, the comma is only meant to part the pieces.
  if (value.type === 'ArrayLiteralAst' && takesProse(parameter) && value.elements.some(isQuoted))
    return { messageId: 'quote', range, text: asOneSentence(script, value.elements) };
  // In `-Name 'Plate', $plate`, the second item is a value of its own.
  if (value.type === 'ArrayLiteralAst' && parameter?.name === 'Name' && isQuoted(value.elements[0]))
    return { messageId: 'quote', range, text: undefined };
  // A call is no part of a text.
  if (value.type === 'ArrayLiteralAst' && value.elements.some(({ type }) => type === 'InvokeMemberExpressionAst'))
    return { messageId: 'quote', range, text: undefined };
  // One string is no suggestion for several numbers, several patterns, or a list over several lines.
  const takesText =
    form !== 'rejected' ||
    ((parameter?.type === 'string' || parameter?.type === 'uri') && !NAMES_ONE_THING.test(parameter.name));
  return {
    messageId: 'quote',
    range,
    text: takesText && !LINE_BREAK_CHARACTER.test(script.source(value)) ? asOneString(script, [value]) : undefined,
  };
}

export default createRule({
  meta: {
    description: 'Disallow a comma list where one string is meant, and one string where a list is meant',
    category: 'Arguments',
    config: 'recommended',
    why:
      'Outside quotes, a comma builds an array. A cmdlet refuses that for a parameter that takes one string, and a ' +
      'simple function gets the items with spaces in place of the commas. Inside quotes, a comma is only text, and ' +
      'PowerShell never splits it into a list.',
    examples: [
      {
        wrong: 'function Get-Query([string]$Fields) { "SELECT $Fields" }\nGet-Query city,zip',
        right: 'function Get-Query([string]$Fields) { "SELECT $Fields" }\nGet-Query \'city,zip\'',
        effect: 'It prints `SELECT city zip`.',
      },
      {
        wrong: 'Write-Warning Sorry,retrying',
        right: "Write-Warning 'Sorry,retrying'",
        effect: 'It passes an array as the message.',
        error: "Cannot convert 'System.Object[]' to the type 'System.String' required by parameter 'Message'.",
      },
      {
        wrong: "Get-Date | Select-Object 'Year,Month'",
        right: "Get-Date | Select-Object 'Year', 'Month'",
        effect: 'It gives one empty property, named `Year,Month`.',
      },
    ],
    exceptions: [
      { reason: 'A native command gets a comma list as one piece of text.', code: 'helm list --output name,chart' },
      { reason: 'The commas are part of one name.', code: "Get-Item 'Reports\\Smith, Pat.docx'" },
    ],
    options: {
      reportHarmless: {
        description: 'Also report `Write-Host Hello, you`, which only loses its comma.',
        default: false,
        strict: true,
      },
    },
    hasSuggestions: true,
    messages: {
      rejected:
        'The commas make `{{text}}` an array, and PowerShell stops with an error, since {{receiver}} takes one value. Pass one value, in quotes if the commas are part of it.',
      joined:
        'The commas make `{{text}}` an array, which {{receiver}} gets with spaces in place of the commas. Quote it as one string.',
      apart: 'The commas make `{{text}}` an array, so {{receiver}} gets this name in pieces. Quote it as one string.',
      string: 'PowerShell passes `{{text}}` to {{receiver}} as one item, commas and all. Quote each item on its own.',
      quote: 'Write `{{replacement}}`.',
      list: 'Write `{{replacement}}`.',
    },
  },
  create(context, script) {
    for (const mistake of pitfallsOf(script, 'no-accidental-array')) {
      const { command, form, parameter, range, isHarmless } = mistake;
      if (isHarmless && !context.options.reportHarmless) continue;
      const receiver = `\`${parameter ? `-${parameter.name}` : nameOfCommand(script, command)}\``;
      const suggest = suggestionsFor(script, command, [replacementFor(script, mistake)]);
      context.report({ range, messageId: form, data: { text: script.source(mistake), receiver }, suggest });
    }
    return {};
  },
});
