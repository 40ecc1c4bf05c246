import {
  accidentalCommandOf,
  type CommandAst,
  firstCommandOf,
  innermostOf,
  isMisfitExcused,
  mentionsByName,
  type Node,
  parentOf,
  perScript,
  pitfallsOf,
  type Script,
  statementBefore,
} from '@ps-args/analysis';
import { createRule } from '../../create-rule.ts';
import { LONGEST_COMMAND } from '../../fixes/argument-edits.ts';
import { suggesting } from '../../fixes/string-edits.ts';
import { EDITORS } from './edits.ts';
import { asHashtable, hashtableAround } from './hashtables.ts';

const NOT_RECOGNIZED = 'is not recognized as a name of a cmdlet, function, script file, or executable program.';

const SUGGESTION_IDS = {
  statement: 'addSubExpression',
  clause: 'attach',
  header: 'move',
  constant: 'addDollar',
  variable: 'addDollar',
  item: 'useItem',
  assignment: 'addDollar',
  equals: 'useOperator',
  not: 'useOperator',
  member: 'group',
  glued: 'separate',
  prompt: 'remove',
} as const;

/** The `else` after an `elif`, and the `process` after a late `begin`, are the same mistake. */
function followsSameMistake(script: Script, command: CommandAst, form: string): boolean {
  const before = form === 'clause' || form === 'header' ? firstCommandOf(statementBefore(command)) : undefined;
  return before !== undefined && accidentalCommandOf(script, before) === form;
}

const argumentMistakeFinder = perScript((script) =>
  innermostOf([...pitfallsOf(script, 'no-unquoted-metacharacter'), ...pitfallsOf(script, 'no-bare-expression')]),
);

/** In `Server=a;Database=b` and `[ordered]@{ Size = 1 }`, the mistake lies in the argument around the name. */
const isPartOfArgument = (script: Script, name: Node): boolean =>
  argumentMistakeFinder(script)(name.range) !== undefined;

const MOST_STRAY_PROMPTS = 1;

/** One pasted prompt is a slip, whereas a file of them holds notes that nobody runs. */
const isRecordOfSession = perScript(
  (script) =>
    script.nodes('CommandAst').filter((command) => accidentalCommandOf(script, command) === 'prompt').length >
    MOST_STRAY_PROMPTS,
);

const NAME_AND_WORD = /^(\w+) = [a-z][\w.]*$/i;

/** `Owner = me` between the statements of a script that has no such variable. */
function isNote(script: Script, command: CommandAst): boolean {
  if (parentOf(parentOf(command) ?? command) !== script.ast.endBlock) return false;
  const name = NAME_AND_WORD.exec(script.source(command))?.[1];
  return name !== undefined && !mentionsByName(script).has(name.toLowerCase());
}

export default createRule({
  meta: {
    description: 'Disallow a keyword, value or assignment that PowerShell runs as a command',
    category: 'Arguments',
    config: 'recommended',
    why:
      'A word that PowerShell cannot read in any other way is the name of a command, and all that follows it is ' +
      'arguments. So a keyword in the wrong place, or a name without its `$`, is no syntax error. The script ' +
      'fails only when it gets there, and then usually goes on without the value.',
    examples: [
      {
        wrong: "$size = (if ($HOME) { 'large' } else { 'small' })\n$size",
        right: "$size = $(if ($HOME) { 'large' } else { 'small' })\n$size",
        effect: 'Parentheses hold a pipeline, and no statement.',
        error: `The term 'if' ${NOT_RECOGNIZED}`,
      },
      {
        wrong: 'function Test-Van { return true }\n[bool](Test-Van)',
        right: 'function Test-Van { return $true }\n[bool](Test-Van)',
        effect:
          'On Linux and macOS it runs the native command `true`, which prints nothing, so the result is false. On Windows it fails.',
        error: `The term 'true' ${NOT_RECOGNIZED}`,
      },
      {
        wrong: 'Year=$(Get-Date).Year',
        right: '$Year = $(Get-Date).Year',
        effect: 'It assigns nothing.',
        error: NOT_RECOGNIZED,
      },
      {
        wrong: 'Get-Date.Year',
        right: '(Get-Date).Year',
        effect: 'The dot is part of the name.',
        error: `The term 'Get-Date.Year' ${NOT_RECOGNIZED}`,
      },
      {
        wrong: "$depot = 'north'\nparam($Van)",
        right: "param($Van)\n$depot = 'north'",
        effect: 'The script has no parameters.',
        error: `The term 'param' ${NOT_RECOGNIZED}`,
      },
    ],
    exceptions: [
      { reason: 'Here `true` is the native command.', code: 'make clean || true' },
      { reason: 'A DSL may read such lines itself.', code: "Service web { Name = 'w3svc' }" },
    ],
    options: {
      reportHarmless: {
        description:
          'Also report the prompts in a file that has several, and so is a record of a session, and a `Name = text` that may be a note.',
        default: false,
        strict: true,
      },
    },
    hasSuggestions: true,
    messages: {
      statement:
        'No statement can start here, so PowerShell looks for a command named `{{name}}`. Put the statement in `$( )`, or after a pipe in `ForEach-Object { }`.',
      clause:
        'PowerShell looks for a command named `{{name}}`, since this is no part of the statement before it. Put `elseif`, `else`, `catch` or `finally` right after its `}`.',
      header:
        'After another statement, PowerShell looks for a command named `{{name}}`. Put it first in its script or function.',
      constant: 'PowerShell runs `{{name}}` as a command, which fails or gives no value. Write `${{name}}`.',
      variable: 'PowerShell looks for a command named `{{name}}`. For the variable, write `${{name}}`.',
      item: 'PowerShell looks for a command named `{{name}}`. The current item is `$_`.',
      assignment:
        'PowerShell looks for a command named `{{name}}`, and assigns nothing. Put a `$` before the name of the variable.',
      hashtable:
        'These brackets hold statements, so PowerShell takes `{{name}}` for a command. Write a hashtable as `@{ … }`.',
      equals:
        'PowerShell assigns here, and looks for a command named `{{name}}`. Compare with `-eq`, or assign with one `=`.',
      not: 'PowerShell looks for a command named `{{name}}`. The operator is `-not`.',
      member:
        'PowerShell looks for a command named `{{name}}`. Put the command in parentheses, and the member after them.',
      prompt:
        'PowerShell runs `PS`, which lists processes, with the rest of this prompt as its arguments. Remove the prompt.',
      glued: 'PowerShell takes all of `{{name}}` for the name of a command. Put a space before the quote.',
      separate: 'Put a space before the quote.',
      addSubExpression: 'Put the statement in `$( )`.',
      attach: 'Make it a part of the statement before it.',
      move: 'Move it to the top.',
      addDollar: 'Add the `$`.',
      addAt: 'Write `@{ … }`.',
      useItem: 'Write `$_`.',
      useOperator: 'Write the operator.',
      group: 'Put the command in parentheses.',
      remove: 'Remove the prompt.',
    },
  },
  create(context, script) {
    const reported = new Set<Node>();
    return {
      CommandAst(command) {
        const form = accidentalCommandOf(script, command);
        if (!form || followsSameMistake(script, command, form)) return;
        if (form === 'prompt' && !context.options.reportHarmless && isRecordOfSession(script)) return;
        const head = command.commandElements[0];
        if (isPartOfArgument(script, head) || (form !== 'prompt' && isMisfitExcused(script, command))) return;
        const name = script.source(head);
        const block = form === 'assignment' ? hashtableAround(script, command) : undefined;
        if (block) {
          if (reported.has(block)) return;
          reported.add(block);
          const suggest = suggesting('addAt', asHashtable(script, block));
          return context.report({
            range: [block.range[0], head.range[1]],
            messageId: 'hashtable',
            data: { name },
            suggest,
          });
        }
        if (form === 'assignment' && !context.options.reportHarmless && isNote(script, command)) return;
        const edits =
          command.range[1] - command.range[0] < LONGEST_COMMAND ? EDITORS[form](script, command, name) : undefined;
        context.report({
          node: head,
          messageId: form,
          data: { name },
          suggest: suggesting(SUGGESTION_IDS[form], edits),
        });
      },
    };
  },
});
