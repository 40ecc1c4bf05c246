import {
  asVariable,
  type BinaryExpressionAst,
  EQUALITY_OPERATOR,
  type Expression,
  isComparisonOperator,
  isReadAsText,
  knownType,
  nameOf,
  type Script,
  ungrouped,
} from '@ps-args/analysis';
import { createRule } from '../create-rule.ts';

const TESTS_MEMBERSHIP_OR_TYPE = /^-(?:[ci]?(?:not)?(?:contains|in)|is(?:not)?)$/;
/** `-not $count -gt 0` and `-not $count -ge 1` only ask whether the number is zero. */
const SPLITS_AT_ZERO = /^-[ci]?(?:eq|ne|gt|le)$/;
const SPLITS_AT_ONE = /^-[ci]?(?:eq|ne|ge|lt)$/;

/** In `-not $count -lt 12`, the `-not` is as often left over from an earlier test. */
const MAY_BE_NEGATED_BY_MISTAKE = /^-[ci]?l[te]$/;

/** `$van.Name` and `$logPath`, but not `$hasName` or `$isValid`. */
const NAMES_TEXT = /^(?!is|has|use|with|no|skip|include|show)\w*(?:name|path|version)$/i;

function isNamedLikeText(script: Script, operand: Expression): boolean {
  const value = ungrouped(operand);
  const variable = asVariable(value);
  if (variable) return NAMES_TEXT.test(nameOf(variable));
  return value.type === 'MemberExpressionAst' && NAMES_TEXT.test(script.source(value.member));
}

function isNull(operand: Expression): boolean {
  const variable = asVariable(ungrouped(operand));
  return variable !== undefined && nameOf(variable) === 'null';
}

/** Whether the comparison only asks if a value is true, so that it makes no difference what is negated. */
function asksForTruth(script: Script, { operator, right }: BinaryExpressionAst): boolean {
  const value = ungrouped(right);
  if (value.type === 'ConstantExpressionAst') {
    return (value.value === 0 && SPLITS_AT_ZERO.test(operator)) || (value.value === 1 && SPLITS_AT_ONE.test(operator));
  }
  if (!EQUALITY_OPERATOR.test(operator)) return false;
  if (value.type === 'StringConstantExpressionAst') return value.value === '' || value.value.toLowerCase() === 'true';
  if (isNull(right)) return false;
  // Another value may be true or false, unless the script shows that it is not.
  const type = knownType(script, right);
  return type === undefined ? !isNamedLikeText(script, right) : type !== 'string' && type !== 'number';
}

/** `-not ($flags -band 4) -eq 4` comes out right, since the flag is either there or zero. */
function testsFlag(negated: Expression, operator: string): boolean {
  const inner = ungrouped(negated);
  return inner.type === 'BinaryExpressionAst' && inner.operator === '-band' && EQUALITY_OPERATOR.test(operator);
}

export default createRule({
  meta: {
    description: 'Disallow negating the left operand of a comparison instead of its result',
    category: 'Arguments',
    config: 'recommended',
    why:
      '`-not` and `!` bind more tightly than any comparison. `-not $name -match $pattern` first turns `$name` into ' +
      '`$true` or `$false`, and then matches that. The condition is nearly always false, and there is no error.',
    examples: [
      {
        wrong: "$name = 'north'\nif (-not $name -like 's*') { 'other' }",
        right: "$name = 'north'\nif (-not ($name -like 's*')) { 'other' }",
        effect: 'It prints nothing, since `False` is not like `s*`.',
      },
      {
        wrong: "$vans = 'X1', 'X2'\nif (!$vans -contains 'X3') { 'new' }",
        right: "$vans = 'X1', 'X2'\nif ($vans -notcontains 'X3') { 'new' }",
        effect: 'It prints nothing, whatever the list holds.',
      },
    ],
    exceptions: [
      {
        reason: 'The result is the same either way.',
        code: 'if (-not $rows.Count -gt 0 -or -not $ready -eq $true) { }',
      },
      { reason: 'Two truth values may be compared.', code: 'if (-not $done -eq $expected) { }' },
    ],
    hasSuggestions: true,
    messages: {
      negated:
        'PowerShell applies `{{negation}}` to `{{operand}}` alone, so `{{operator}}` tests `$true` or `$false`. Put the comparison in parentheses.',
      group: 'Negate the whole comparison.',
    },
  },
  create: (context, script) => ({
    BinaryExpressionAst(node) {
      const { operator, range } = node;
      // Parentheses around the negation, which a formatter may add, make the test no more useful.
      const left = ungrouped(node.left);
      if (left.type !== 'UnaryExpressionAst' || (left.operator !== '-not' && left.operator !== '!')) return;
      if (!isComparisonOperator(operator) && !TESTS_MEMBERSHIP_OR_TYPE.test(operator)) return;
      if (asksForTruth(script, node) || testsFlag(left.child, operator) || isReadAsText(script, node)) return;
      // `-not $null -eq $name` is `$true -eq $name`, which asks whether there is a name.
      if (isNull(left.child) && EQUALITY_OPERATOR.test(operator) && !isNull(node.right)) return;
      const negation = left.operator === '!' ? '!' : '-not ';
      const text = `${negation}(${script.source(left.child)}${script.text.slice(node.left.range[1], range[1])})`;
      context.report({
        node,
        messageId: 'negated',
        data: { negation: left.operator, operand: script.source(left.child), operator },
        suggest: MAY_BE_NEGATED_BY_MISTAKE.test(operator) ? [] : [{ messageId: 'group', fix: { range, text } }],
      });
    },
  }),
});
