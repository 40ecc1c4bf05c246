import {
  asOneString,
  type CommandAst,
  lastAtOrBefore,
  type PitfallIn,
  ownerOfChain,
  pitfallsOf,
  quoteLiteral,
  type Script,
} from '@ps-args/analysis';
import { createRule } from '../create-rule.ts';
import { suggestionsFor } from '../fixes/argument-edits.ts';

/** `{ bootmgr }`, where an editor has added the spaces. */
const PADDED_NAME = /^\{ ([\w-]+) \}$/;
const AT_AND_VARIABLE = /^@\$[\w:]+$/;

function replacementFor(script: Script, pitfall: PitfallIn<'no-unquoted-metacharacter'>): string | undefined {
  const text = script.source(pitfall);
  if (pitfall.form === 'not-a-splat') return AT_AND_VARIABLE.test(text) ? text.replace('$', '') : undefined;
  const name = PADDED_NAME.exec(text)?.[1];
  if (name) return quoteLiteral(`{${name}}`);
  if (pitfall.form !== 'comment') return asOneString(script, pitfall.pieces);
  // After a `;`, the value would be a statement of its own.
  const gap = script.text.slice(pitfall.command.range[1], pitfall.range[0]);
  return gap.includes(';') ? undefined : (gap ? '' : ' ') + quoteLiteral(text);
}

/** What the first parentheses of the argument hold. */
function codeIn(script: Script, { pieces }: PitfallIn<'no-unquoted-metacharacter'>): string {
  const group = pieces.map(ownerOfChain).find((piece) => piece.type === 'ParenExpressionAst');
  return group ? script.source(group.pipeline) : '';
}

export default createRule({
  meta: {
    description: 'Disallow an unquoted `{`, `(`, `;`, `&`, `#` or `@` that cuts or changes an argument',
    category: 'Arguments',
    config: 'recommended',
    why:
      'These characters keep their meaning in the middle of a command line. Braces make a script block, parentheses ' +
      'run a command, `;` and `&` end the command, and at the start of a word `#` begins a comment and `@` a splat. ' +
      'URLs, colors, GUIDs and the options of many native commands have them.',
    examples: [
      {
        wrong: 'git show HEAD@{1}',
        right: "git show 'HEAD@{1}'",
        effect: 'It passes `HEAD@`, and then the script block as `-encodedCommand MQA=`.',
      },
      {
        wrong: 'dotnet build -p:Targets=web;worker',
        right: "dotnet build '-p:Targets=web;worker'",
        effect: 'It builds `web`, and then looks for a command named `worker`.',
        error:
          "The term 'worker' is not recognized as a name of a cmdlet, function, script file, or executable program.",
      },
      {
        wrong: 'curl.exe https://example.org/find?q=1&lang=en',
        right: "curl.exe 'https://example.org/find?q=1&lang=en'",
        effect:
          'It starts the command as a background job, without the end of the URL, and then looks for a command named `lang=en`.',
        error:
          "The term 'lang=en' is not recognized as a name of a cmdlet, function, script file, or executable program.",
      },
      {
        wrong: 'Write-Output -InputObject #1e90ff',
        right: "Write-Output -InputObject '#1e90ff'",
        effect: 'It takes the color for a comment.',
        error: "Missing an argument for parameter 'InputObject'.",
      },
      {
        wrong: 'gh issue list --assignee @me',
        right: "gh issue list --assignee '@me'",
        effect: 'It splats the variable `$me`, which does not exist, and so passes nothing after `--assignee`.',
      },
    ],
    exceptions: [
      { reason: 'The name is a word of a DSL, and no native command.', code: "html { head { title 'Home' } }" },
      { reason: 'PowerShell can hand a script block to another PowerShell.', code: 'powershell.exe -Command { $PID }' },
      { reason: 'What follows the `;` is a command.', code: 'git fetch;git status' },
      { reason: 'A switch needs no value, so this is a comment.', code: 'Get-ChildItem -Recurse #slow' },
    ],
    hasSuggestions: true,
    messages: {
      braces: 'PowerShell reads the braces in `{{text}}` as a script block, not as text. Quote the argument.',
      parentheses:
        'PowerShell runs the `{{code}}` in `{{text}}` as code, and passes the result as a separate argument. Quote the argument.',
      semicolon:
        'The `;` in `{{text}}` ends the command, and PowerShell runs the rest as another one. Quote the argument.',
      ampersand:
        'The `&` in `{{text}}` ends the command and starts it as a background job, and PowerShell runs the rest as another one. Quote the argument.',
      comment: 'PowerShell reads `{{text}}` as the start of a comment, and passes no value. Quote it.',
      splat:
        'PowerShell reads `{{text}}` as the splat of a variable that this file never sets, and passes nothing. Quote it.',
      'not-a-splat':
        'PowerShell passes `{{text}}` as one string that starts with `@`. To splat the variable, leave out the `$`.',
      cure: 'Write `{{replacement}}`.',
    },
  },
  create(context, script) {
    for (const pitfall of pitfallsOf(script, 'no-unquoted-metacharacter')) {
      const { command, form, range } = pitfall;
      // The rest of a comment becomes code too, and has to parse.
      const comment =
        form === 'comment'
          ? script.comments[lastAtOrBefore(script.comments, range[0], (each) => each.range[0])]
          : undefined;
      const line: CommandAst = { ...command, range: [command.range[0], (comment ?? command).range[1]] };
      const suggest = suggestionsFor(script, line, [
        { messageId: 'cure', range, text: replacementFor(script, pitfall) },
      ]);
      context.report({
        range,
        messageId: form,
        data: { text: script.source(pitfall), code: codeIn(script, pitfall) },
        suggest,
      });
    }
    return {};
  },
});
