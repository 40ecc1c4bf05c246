import {
  isAutomatic,
  isDefined,
  isPipelineMacro,
  parentOf,
  type Script,
  type SubExpressionAst,
} from '@ps-args/analysis';
import { createRule, type Edit, type Suggestion } from '../../create-rule.ts';
import { replacing, suggesting } from '../../fixes/string-edits.ts';
import { environmentVariableOf, looksPredefined } from '../../pipelines/azure/variables.ts';
import { macrosAsCode } from './macros-as-code.ts';
import { isQuoted, nameOfMacro, wordOf } from './macros-as-commands.ts';
import { fromEnvironment, inQuotes } from './spellings.ts';

/** What would continue the name of a variable in a string, or look as if it did: `"$env:BUILD_BUILDID.zip"`. */
const CONTINUES_NAME = /[\p{L}\d_:?.[]/u;

const headOf = (name: string): string => name.slice(0, name.indexOf('.')).toLowerCase();

/** `$(Host.Name)`, `$(t.Name)`, or `$(user.Name)` in a script that has a `$user`. */
function lacksDollar(script: Script, name: string): boolean {
  const variable = headOf(name);
  return !looksPredefined(name) && (variable.length === 1 || isAutomatic(variable) || isDefined(script, variable));
}

/** A Markdown fence may well show the script of a step. */
const isFence = ({ environment }: Script): boolean => !!environment.isEmbedded && !environment.step;

/** A here-string often holds the YAML of a pipeline, where the macro is meant as text. */
function isInHereString(macro: SubExpressionAst): boolean {
  const string = parentOf(macro);
  return string?.type === 'ExpandableStringExpressionAst' && string.stringConstantType === 'DoubleQuotedHereString';
}

export default createRule({
  meta: {
    description: 'Disallow an Azure Pipelines macro such as `$(Build.SourcesDirectory)` that PowerShell reads as code',
    category: 'Pipelines',
    config: 'recommended',
    judges: ['placeholders'],
    why:
      'Azure Pipelines pastes the value of a macro into an inline script before PowerShell reads it. Without quotes, ' +
      'that value is code: a path on the right of `=` is run as a command. In a script file no macro is replaced, ' +
      'and PowerShell runs its name, in double quotes too. Read the environment variable there. A secret, such as ' +
      "`System.AccessToken`, has one only if the step's `env` lists it. What Azure does rests on its documentation.",
    examples: [
      {
        wrong: '$drop = "$(Build.ArtifactStagingDirectory)/site"',
        right: '$drop = "$env:BUILD_ARTIFACTSTAGINGDIRECTORY/site"',
        effect: 'In a script file, PowerShell looks for a command with that name, and the path becomes `/site`.',
        error:
          "The term 'Build.ArtifactStagingDirectory' is not recognized as a name of a cmdlet, function, script file, or executable program.",
      },
      {
        wrong: 'if ($(System.PullRequest.IsFork)) { exit }',
        right: "if ('$(System.PullRequest.IsFork)' -eq 'true') { exit }",
        effect:
          'In a step, the agent runs `if (False)`, which calls `False` as a command. Quotes alone would make a string, which is always true.',
      },
    ],
    exceptions: [
      { reason: 'The name is that of a native command or a script.', code: '$user = $(whoami.exe)' },
      { reason: 'It is in single quotes, and so is text.', code: "$pattern = '$(Build.SourcesDirectory)/*.zip'" },
    ],
    hasSuggestions: true,
    messages: {
      unquoted:
        'Azure Pipelines pastes the value of `{{macro}}` here, and PowerShell reads it as code. Write `{{replacement}}`.',
      notReplaced:
        'PowerShell runs `{{name}}` as a command: a macro is replaced only in the YAML of Azure Pipelines. Write `{{replacement}}`.',
      missingDollar: 'PowerShell runs `{{name}}` as a command. To read the property, write `{{replacement}}`.',
      quote: 'Write `{{replacement}}`.',
      quoteForStep: 'If this script is pasted into a step, write `{{replacement}}`.',
    },
  },
  create(context, script) {
    const writing = (
      edit: Edit | undefined,
      messageId: 'quote' | 'quoteForStep' = 'quote',
    ): Suggestion<typeof messageId>[] => suggesting(messageId, edit, { replacement: edit?.text ?? '' });

    for (const { macro, range, replacement } of macrosAsCode(script, context.placeholders)) {
      const suggest = writing({ range, text: replacement });
      context.report({ range: macro.range, messageId: 'unquoted', data: { macro: macro.text, replacement }, suggest });
    }

    function reportQuoted(node: SubExpressionAst, name: string): void {
      const variable = environmentVariableOf(name, CONTINUES_NAME.test(script.text.charAt(node.range[1])));
      const escaped = `\`${script.source(node)}`;
      const texts = isInHereString(node) ? [escaped, variable] : [variable, escaped];
      const suggest = texts.flatMap((text) => writing({ range: node.range, text }));
      context.report({ node, messageId: 'notReplaced', data: { name, replacement: texts[0] as string }, suggest });
    }

    let reportedUpTo = 0;
    function reportBare(node: SubExpressionAst, name: string): void {
      const word = wordOf(script, node);
      reportedUpTo = word.range[1];
      const call = word.isCommandName ? '& ' : '';
      const editTo = (text?: string): Edit | undefined =>
        text === undefined ? undefined : replacing(script, word.first, call + text, word.range);
      const [variable, quoted] = [fromEnvironment(word), inQuotes(word)];
      if (isFence(script)) {
        const data = { macro: script.source(node), replacement: call + (quoted ?? variable) };
        context.report({ node, messageId: 'unquoted', data, suggest: writing(editTo(quoted ?? variable)) });
      } else {
        // In double quotes, the name would still be run.
        const asText = quoted?.startsWith('"') ? undefined : quoted;
        const suggest = [...writing(editTo(variable)), ...writing(editTo(asText), 'quoteForStep')];
        context.report({ node, messageId: 'notReplaced', data: { name, replacement: call + variable }, suggest });
      }
    }

    return {
      SubExpressionAst(node) {
        if (node.range[0] < reportedUpTo || !isPipelineMacro(script, node)) return;
        const name = nameOfMacro(script, node);
        // no-accidental-command explains `$(_.Name)`.
        if (headOf(name) === '_') return;
        if (lacksDollar(script, name)) {
          const replacement = `$($${name})`;
          const suggest = writing({ range: node.range, text: replacement });
          context.report({ node, messageId: 'missingDollar', data: { name, replacement }, suggest });
        } else if (!isQuoted(script, node)) reportBare(node, name);
        else if (!isFence(script)) reportQuoted(node, name);
      },
    };
  },
});
