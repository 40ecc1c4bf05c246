import {
  commandOfArgument,
  dollarSlipOf,
  type ExpandableStringExpressionAst,
  innermostOf,
  isGivenFromOutside,
  isInTextFilter,
  isInWrittenComment,
  isMeantForNestedShell,
  isSwallowed,
  misreadName,
  nameOf,
  type Node,
  parentOf,
  perScript,
  type Script,
  type StringNode,
  targetOf,
  type VariableExpressionAst,
} from '@ps-args/analysis';
import { createRule, type Edit } from '../../create-rule.ts';
import { editedString, suggesting } from '../../fixes/string-edits.ts';
import { isFromPipeline, misspeltEnvironment } from './environment.ts';
import { indexOfPart, isDoubleDollarInPassword } from './literal-dollar.ts';
import { misspeltDefinition } from './meant-name.ts';
import { isUndefinedInScope } from './scope.ts';
import { type Verdict, verdictOn } from './verdict.ts';

/** A file with more undefined variables than this is a template or a fragment. The limit also keeps the work linear. */
const MOST_JUDGED = 500;

const stringFinder = perScript((script) => innermostOf(script.nodes('ExpandableStringExpressionAst')));

/** `$user`, `$user.Name` or `$users[0]` as a command's argument. */
function isArgument(variable: Node): boolean {
  const parent = parentOf(variable);
  const isAccess = parent?.type === 'MemberExpressionAst' || parent?.type === 'IndexExpressionAst';
  return commandOfArgument(isAccess || parent?.type === 'UsingExpressionAst' ? parent : variable) !== undefined;
}

/** `"$app_$run"` is for `no-ambiguous-variable`, and `pwsh -Command "$a = 1"` for `valid-nested-command`. */
function isExplainedElsewhere(script: Script, variable: VariableExpressionAst): boolean {
  const parent = parentOf(variable);
  const isMisread =
    parent?.type === 'ExpandableStringExpressionAst' && !!misreadName(script, parent, indexOfPart(parent, variable));
  return (
    isMisread ||
    isSwallowed(script, variable) ||
    isInTextFilter(script, variable) ||
    isMeantForNestedShell(script, variable)
  );
}

/** Both dollar signs of `$$` need a backtick. */
function escaping(
  script: Script,
  string: ExpandableStringExpressionAst,
  { range: [start, end] }: Node,
): Edit | undefined {
  const text = script.text.slice(start, end).replaceAll('$', '`$');
  return editedString(script, string, { range: [start, end], text });
}

/** In `ssh host "echo $USER"`, the variable may be meant for another shell. */
function mayBeForOtherShell(script: Script, string: Node | undefined): boolean {
  const command = string && commandOfArgument(string);
  return !!command && targetOf(script, command).kind !== 'powershell';
}

const KEY_OF_OBJECT = /"(\w+)"\s*:\s*\{/g;

/** A host that defines variables for a script may take their list from JSON in a comment. */
const keysInComments = perScript((script) => {
  const comments = script.comments.map((comment) => script.source(comment).toLowerCase());
  return new Set(comments.flatMap((text) => [...text.matchAll(KEY_OF_OBJECT)].map((match) => match[1])));
});

export default createRule({
  meta: {
    description: 'Disallow a variable in a string or argument that nothing defines, and a stray or missing `$`',
    category: 'Strings',
    config: 'recommended',
    judges: ['strings', 'characters'],
    why:
      'A variable that nothing defines is empty, and PowerShell reports nothing. So a typo, a name that a rename left ' +
      'behind, a dollar sign that is meant as text and an environment variable without `$env:` all vanish from a ' +
      'string. The rule first looks for the definition in the files that the script loads, in its module and in its callers.',
    examples: [
      {
        wrong: `$targetPath = 'backup'\nWrite-Output "Copying to $targtPath"`,
        right: `$targetPath = 'backup'\nWrite-Output "Copying to $targetPath"`,
        effect: 'It prints `Copying to` and a space.',
      },
      {
        wrong: 'Write-Output "https://example.com/vans?$top=5"',
        right: 'Write-Output "https://example.com/vans?`$top=5"',
        effect: 'It prints `https://example.com/vans?=5`.',
      },
      {
        wrong: 'Write-Output "MSSQL$REPORTS"',
        right: "Write-Output 'MSSQL$REPORTS'",
        effect: 'It prints `MSSQL`, which is not the name of the service.',
      },
      {
        wrong: `$logFolder = 'logs'\nJoin-Path logFolder today.txt`,
        right: `$logFolder = 'logs'\nJoin-Path $logFolder today.txt`,
        effect: 'The path starts with the text `logFolder`.',
      },
    ],
    exceptions: [
      {
        reason: 'A file that cannot be worked out may define it.',
        code: '. $env:SETTINGS\nWrite-Output "Depot: $depot"',
      },
      {
        reason: 'The script tests it, and so expects it from outside.',
        code: `$region = 'north'\nif ($regiom) { "In $regiom" }`,
      },
      {
        reason: 'Nothing shows that it is a mistake. A profile or a caller may define it.',
        code: 'Write-Output "Depot: $depot"',
      },
    ],
    options: {
      all: {
        description:
          'Report every variable in a string or argument for which no definition is found, without further evidence.',
        default: false,
        strict: true,
      },
    },
    hasSuggestions: true,
    messages: {
      undefined: 'Nothing defines `{{name}}` here, so it is empty. Define it, or use the variable that was meant.',
      misspelt: 'Nothing defines `{{name}}`, so it is empty. Did you mean `{{meant}}`?',
      text: 'PowerShell reads `{{name}}` as a variable, which is empty, and drops it from the text. Escape the dollar sign with a backtick, or use single quotes.',
      environment: '`{{name}}` is a PowerShell variable, which is empty here. The environment variable is `{{meant}}`.',
      'missing-dollar': 'This passes the text `{{name}}`, not the value of the variable. Write `{{meant}}`.',
      'missing-underscore': 'This passes the text `{{name}}`, not a property of the current item. Write `{{meant}}`.',
      'stray-dollar': 'The `$` before the quotes becomes a part of the text. Write `{{meant}}`.',
      write: 'Write `{{meant}}`.',
      rename: 'Rename the definition to `{{name}}`.',
      escape: 'Escape the dollar sign.',
    },
  },
  create(context, script) {
    // A fence in Markdown shows a part of a script.
    const reportsAll = context.options.all && (!script.environment.isEmbedded || !!script.environment.step);
    let judged = 0;

    function report(variable: VariableExpressionAst, verdict: Verdict, string?: ExpandableStringExpressionAst): void {
      const name = script.source(variable);
      if (verdict.kind === 'text' || verdict.kind === 'undefined') {
        const fix = verdict.kind === 'text' && string ? escaping(script, string, variable) : undefined;
        return context.report({
          node: variable,
          messageId: verdict.kind,
          data: { name },
          suggest: suggesting('escape', fix),
        });
      }
      const written = variable.variablePath.userPath.replace(/^(?:using|env):/i, '');
      const at = name.lastIndexOf(written);
      const renamed = verdict.kind === 'misspelt' ? verdict.meant : `env:${written}`;
      const meant = name.slice(0, at) + renamed + name.slice(at + written.length);
      const isPlain =
        verdict.kind === 'misspelt' || isFromPipeline(script, variable) || !mayBeForOtherShell(script, string);
      const definition = verdict.kind === 'misspelt' ? misspeltDefinition(script, variable, verdict.meant) : undefined;
      const suggest = [
        ...suggesting('rename', definition && { range: definition.range, text: `$${written}` }, {
          name: `$${written}`,
        }),
        ...suggesting('write', isPlain ? { range: variable.range, text: meant } : undefined, { meant }),
      ];
      context.report({ node: variable, messageId: verdict.kind, data: { name, meant }, suggest });
    }

    function verdictFor(variable: VariableExpressionAst, string?: ExpandableStringExpressionAst): Verdict | undefined {
      if (isFromPipeline(script, variable)) return { kind: 'environment' };
      const verdict = judged++ > MOST_JUDGED ? undefined : verdictOn(script, variable, string, reportsAll);
      // A misspelt name shows that a value was wanted, even in a comment.
      if (!verdict || reportsAll || verdict.kind === 'misspelt') return verdict;
      if (string && isInWrittenComment(script, string, variable)) return undefined;
      const name = nameOf(variable);
      const isFromHost =
        verdict.kind === 'undefined' && (keysInComments(script).has(name) || isGivenFromOutside(script, name));
      return isFromHost ? undefined : verdict;
    }

    function checkWord(word: StringNode): void {
      const command = word.stringConstantType === 'BareWord' ? commandOfArgument(word) : undefined;
      const slip = command && parentOf(word)?.type !== 'ArrayLiteralAst' && dollarSlipOf(script, command, word);
      if (!slip || isInTextFilter(script, word)) return;
      const { kind, meant } = slip;
      const suggest = suggesting('write', { range: word.range, text: meant }, { meant });
      context.report({ node: word, messageId: kind, data: { name: script.source(word), meant }, suggest });
    }

    return {
      StringConstantExpressionAst: checkWord,
      ExpandableStringExpressionAst: checkWord,
      VariableExpressionAst(variable) {
        const parent = parentOf(variable);
        const string = parent?.type === 'ExpandableStringExpressionAst' ? parent : stringFinder(script)(variable.range);
        if (!string && !isArgument(variable) && !isFromPipeline(script, variable)) return;
        const meant = misspeltEnvironment(script, variable);
        if (meant !== undefined && !isExplainedElsewhere(script, variable))
          return report(variable, { kind: 'misspelt', meant }, string);
        const isInPassword = !!string && string === parent && isDoubleDollarInPassword(script, string, variable);
        if (!isInPassword && !isUndefinedInScope(script, variable)) return;
        const verdict: Verdict | undefined = isInPassword ? { kind: 'text' } : verdictFor(variable, string);
        if (verdict && !isExplainedElsewhere(script, variable)) report(variable, verdict, string);
      },
    };
  },
});
