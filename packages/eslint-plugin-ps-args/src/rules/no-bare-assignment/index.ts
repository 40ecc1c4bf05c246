import {
  asExpression,
  asVariable,
  type CommandAst,
  isBareWord,
  isConstantName,
  isDateText,
  isTestFile,
  nameOf,
  type Node,
  parentOf,
  pureExpression,
  quoteLiteral,
  quoteParts,
  type Range,
  type Script,
  targetOf,
} from '@ps-args/analysis';
import { createRule } from '../../create-rule.ts';
import { partsOfWord, replacing, suggesting } from '../../fixes/string-edits.ts';
import { bareText } from './bare-text.ts';

/** `4.7.2` */
const DOTTED_NUMBER = /^\d+(?:\.\d+){2,}$/;
/** `10.0.0.0/8` */
const SUBNET = /^\d+(?:\.\d+){3}\/\d+$/;
/** `0.0.0.0` */
const ALL_ZEROS = /^0(?:\.0)+$/;
const LONGEST_NUMBER = 30;

/** What is assigned to, as a plain name. */
function targetName(script: Script, target: Node): string {
  const inner =
    target.type === 'ConvertExpressionAst'
      ? target.child
      : target.type === 'MemberExpressionAst'
        ? target.member
        : target;
  const variable = asVariable(inner);
  if (variable) return nameOf(variable);
  return (inner.type === 'StringConstantExpressionAst' ? inner.value : script.source(inner)).toLowerCase();
}

/** `[version]$installed = 0.0.0.0` is `$null`, which is older than any version too. */
function isLowestVersion(script: Script, target: Node, value: Node): boolean {
  return ALL_ZEROS.test(script.source(value)) && /version/i.test(script.source(target));
}

function quoted(script: Script, words: Node[]): string {
  const parts = words.flatMap((word) => [' ', ...(partsOfWord(script.source(word)) ?? [script.source(word)])]).slice(1);
  return parts.every((part) => typeof part === 'string') ? quoteLiteral(parts.join('')) : quoteParts(parts);
}

/** `4.7.2` is the property `2` of the number 4.7, and `2031-04-15` is a subtraction. */
function numberLikeText(script: Script, node: Node): { text: string; result: string } | undefined {
  if (node.range[1] - node.range[0] > LONGEST_NUMBER) return undefined;
  if (node.type === 'MemberExpressionAst') {
    const text = script.source(node);
    return DOTTED_NUMBER.test(text) ? { text, result: 'a property of a number, which is `$null`' } : undefined;
  }
  if (node.type !== 'BinaryExpressionAst' || node.right.type !== 'ConstantExpressionAst') return undefined;
  const text = script.source(node).replace(/\s/g, '');
  return isDateText(text) || SUBNET.test(text) ? { text, result: 'arithmetic' } : undefined;
}

/** A property of a mock, which its passing test does not look at. */
const isTestData = ({ environment: { path = '' } }: Script, value: Node): boolean =>
  parentOf(value)?.type === 'HashtableEntry' && isTestFile(path.toLowerCase());

export default createRule({
  meta: {
    description: 'Disallow unquoted text on the right of `=`',
    category: 'Strings',
    config: 'recommended',
    judges: ['strings'],
    why:
      'Unlike an argument, the right side of `=` is a statement. A word there is run as a command, and digits with ' +
      'dots or dashes are calculated. The variable gets `$null` or a wrong number, often with no error at all.',
    examples: [
      {
        wrong: '$dryRun = false',
        right: '$dryRun = $false',
        effect: 'On Linux and macOS it runs the program `false` and assigns `$null`. On Windows it fails.',
        error:
          "The term 'false' is not recognized as a name of a cmdlet, function, script file, or executable program.",
      },
      {
        wrong: '$logs = C:\\Shop\\Logs',
        right: "$logs = 'C:\\Shop\\Logs'",
        effect: 'It tries to run the folder.',
        error:
          "The term 'C:\\Shop\\Logs' is not recognized as a name of a cmdlet, function, script file, or executable program.",
      },
      {
        wrong: '$gateway = 10.0.0.1\n"Gateway: $gateway"',
        right: `$gateway = '10.0.0.1'\n"Gateway: $gateway"`,
        effect: 'It assigns `$null`: the number `10.0` has no property `0.1`.',
      },
    ],
    exceptions: [
      {
        reason: 'The word may be a command whose output is wanted.',
        code: '$user = whoami\n$report = C:\\Shop\\audit.exe /all',
      },
    ],
    options: {
      reportHarmless: {
        description:
          'Also report the version `0.0.0.0`, whose `$null` compares as older than any version all the same, and a version or address in a hashtable of a Pester test.',
        default: false,
        strict: true,
      },
    },
    hasSuggestions: true,
    messages: {
      runs: 'PowerShell runs `{{name}}` as a command, and assigns its output. Write `{{replacement}}`.',
      calculated: 'PowerShell reads `{{text}}` as {{result}}. Write `{{replacement}}`.',
      write: 'Write `{{replacement}}`.',
    },
  },
  create(context, script) {
    function checkCommand(command: CommandAst, target: Node): void {
      const [head, second] = command.commandElements;
      const isKeyword = isBareWord(head) && !second && !command.invocationOperator && isConstantName(head.value);
      if (isKeyword && targetOf(script, command).definition) return;
      const words = isKeyword ? [head] : bareText(script, command, targetName(script, target));
      if (!words) return;
      const range: Range = [head.range[0], (words.at(-1) ?? head).range[1]];
      const replacement = isKeyword ? `$${head.value.toLowerCase()}` : quoted(script, words);
      // What follows a `+` was read as arguments, and must also be valid in an expression.
      const rest = script.text.slice(range[1], command.range[1]);
      const isWhole = asExpression(replacement + rest);
      const suggest = suggesting('write', isWhole ? replacing(script, command, replacement, range) : undefined, {
        replacement,
      });
      context.report({ range, messageId: 'runs', data: { name: script.source(head), replacement }, suggest });
    }

    function checkExpression(node: Node, depth = 0): void {
      if (depth > 3) return;
      if (node.type === 'ConvertExpressionAst') return checkExpression(node.child, depth + 1);
      if (node.type === 'ArrayLiteralAst')
        return node.elements.forEach((element) => checkExpression(element, depth + 1));
      if (node.type === 'ArrayExpressionAst')
        return node.subExpression.statements.forEach((item) =>
          checkExpression(pureExpression(item) ?? item, depth + 1),
        );
      const found = numberLikeText(script, node);
      if (!found) return;
      const replacement = `'${found.text}'`;
      context.report({
        node,
        messageId: 'calculated',
        data: { ...found, replacement },
        suggest: suggesting('write', { range: node.range, text: replacement }, { replacement }),
      });
    }

    function check(target: Node, value: Node): void {
      const expression = pureExpression(value);
      const isHarmless =
        expression?.type === 'MemberExpressionAst' &&
        (isLowestVersion(script, target, expression) || isTestData(script, value));
      if (isHarmless && !context.options.reportHarmless) return;
      if (expression) return checkExpression(expression);
      const command =
        value.type === 'PipelineAst' && value.pipelineElements.length === 1 ? value.pipelineElements[0] : undefined;
      if (command?.type === 'CommandAst' && targetName(script, target) !== 'null') checkCommand(command, target);
    }

    return {
      AssignmentStatementAst: ({ left, right }) => check(left, right),
      HashtableEntry: ({ key, value }) => check(key, value),
      ParameterAst({ defaultValue }) {
        if (defaultValue) checkExpression(defaultValue);
      },
    };
  },
});
