import {
  asVariable,
  braced,
  type ExpandableStringExpressionAst,
  groupsIn,
  isDefined,
  knownPieces,
  knownSource,
  knownValue,
  nameOf,
  type Node,
  parentOf,
  quoteLiteral,
  regexOperations,
  type RegexUse,
  type Script,
  type StringPart,
  stringsIn,
} from '@ps-args/analysis';
import { createRule, type Edit } from '../../create-rule.ts';
import { editedString, replacing, suggesting } from '../../fixes/string-edits.ts';
import { bracingGroup, replacesNumber, runOnGroup, startsWithDigit } from './run-on-group.ts';
import { escapedForPattern, unescapedPassword } from './wrong-escaping.ts';

const NUMBERED_GROUP = /^\$\d+$/;
const MOST_EDITS = 1000;

function groupVariables(script: Script, { parts }: ExpandableStringExpressionAst, groupNames: string[]): StringPart[] {
  return parts.filter((part) => {
    const variable = asVariable(part);
    const name = variable && nameOf(variable);
    return name !== undefined && (startsWithDigit(name) || groupNames.includes(name)) && !isDefined(script, name);
  });
}

function leavingToRegex(script: Script, string: ExpandableStringExpressionAst, groups: StringPart[]): Edit | undefined {
  const isGroup = new Set(groups);
  const parent = parentOf(string);
  const isContinued = parent?.type === 'BinaryExpressionAst' && parent.operator === '+';
  const reference = (part: StringPart, index: number): string => {
    const source = script.source(part);
    const next = string.parts[index + 1];
    const isBeforeValue = next ? next.type !== 'StringText' && !isGroup.has(next) : isContinued;
    if (!NUMBERED_GROUP.test(source)) return source.replace(/^\$(\D\w*)$/, '${$1}');
    return isBeforeValue ? braced(source) : source;
  };
  const isConstant = string.parts.every((part) => part.type === 'StringText' || isGroup.has(part));
  if (isConstant && string.stringConstantType !== 'DoubleQuotedHereString') {
    const value = string.parts.map((part, index) => (part.type === 'StringText' ? part.value : reference(part, index)));
    return replacing(script, string, quoteLiteral(value.join('')));
  }
  const edits = string.parts.flatMap((part, index) =>
    isGroup.has(part) ? [{ range: part.range, text: `\`${reference(part, index)}` }] : [],
  );
  return editedString(script, string, ...edits.slice(0, MOST_EDITS));
}

export default createRule({
  meta: {
    description: 'Disallow a replacement whose group reference is lost, or whose text is escaped in the wrong way',
    category: 'Patterns',
    config: 'recommended',
    why:
      'A replacement is read twice: first by PowerShell, then by the regular expression engine. In double quotes, ' +
      'PowerShell takes `$1` for a variable and leaves nothing. And a value that starts with a digit joins the group ' +
      'number before it, so that `$1` and `5` become `$15`. Only `$` is special there, so a value needs its dollar signs doubled, and no `[regex]::Escape()`.',
    examples: [
      {
        wrong: `'Lee, Sam' -replace '(\\w+), (\\w+)', "$2 $1"`,
        right: `'Lee, Sam' -replace '(\\w+), (\\w+)', '$2 $1'`,
        effect: 'It gives a single space.',
      },
      {
        wrong: "$port = 8080\n'port=80' -replace '(port=)\\d+', \"`$1$port\"",
        right: "$port = 8080\n'port=80' -replace '(port=)\\d+', \"`${1}$port\"",
        effect: 'It gives `$18080`, since there is no group of that number.',
      },
      {
        wrong: `'Open FILE' -replace 'FILE', [regex]::Escape('a b.txt')`,
        right: `'Open FILE' -replace 'FILE', 'a b.txt'`,
        effect: 'It gives `Open a\\ b\\.txt`.',
      },
      {
        wrong: `function Get-Line($Password) { 'pw=PW' -replace 'PW', $Password }\nGet-Line 'pa$$word'`,
        right: `function Get-Line($Password) { 'pw=PW'.Replace('PW', $Password) }\nGet-Line 'pa$$word'`,
        effect: 'It gives `pw=pa$word`, with one dollar sign.',
      },
    ],
    exceptions: [
      {
        reason: 'The result is a pattern itself.',
        code: `$line -match ('^NAME$' -replace 'NAME', [regex]::Escape($name))`,
      },
      {
        reason: 'The value after the group is known not to start with a digit.',
        code: "$unit = 'kg'\n$text -replace '(\\d+)', \"`$1$unit\"",
      },
      {
        reason: 'The file defines a variable of that name.',
        code: `$year = 2030\n$text -replace '(?<year>\\d{4})', "$year"`,
      },
    ],
    options: {
      checkUnknown: {
        description:
          'Also report a value after a group where nothing shows a number: not its origin, its name or the pattern.',
        default: false,
        strict: true,
      },
    },
    hasSuggestions: true,
    messages: {
      expanded:
        'PowerShell expands `{{group}}` as a variable, which is empty, before the replacement sees it. Use single quotes, or put a backtick before the `$`.',
      runsOn:
        'A digit at the start of `{{next}}` joins the group number `{{group}}`, and the result names no group. Write `{{rewritten}}`.',
      escaped:
        '`[regex]::Escape()` is for patterns. In a replacement, its backslashes end up in the result. Remove it.',
      password:
        'A replacement reads `$$`, `$&`, `$_` and `$0` in `{{value}}` as references, and so changes a password that has one. Double its dollar signs.',
      unwrap: 'Remove `[regex]::Escape()`.',
      doubleDollars: 'Double the dollar signs.',
      leave: 'Leave the group reference to the replacement.',
      brace: 'Write `{{rewritten}}`.',
    },
  },
  create(context, script) {
    const reported = new Set<Node>();
    function checkEscaping(use: RegexUse, replacement: Node): void {
      const escaped = escapedForPattern(script, use, replacement);
      if (escaped) {
        const suggest = suggesting('unwrap', escaped.fix);
        return context.report({ node: escaped.node, messageId: 'escaped', suggest });
      }
      const password = unescapedPassword(script, replacement);
      if (!password) return;
      const data = { value: script.source(password.node) };
      context.report({
        node: password.node,
        messageId: 'password',
        data,
        suggest: suggesting('doubleDollars', password.fix),
      });
    }

    for (const use of regexOperations(script)) {
      const { pattern, replacement } = use;
      if (!replacement) continue;
      const source = knownSource(script, replacement);
      if (reported.has(source) || (source.type === 'StringConstantExpressionAst' && !source.value.includes('$')))
        continue;
      const text = knownValue(script, pattern);
      const knownText = knownPieces(script, pattern)
        .filter((piece) => typeof piece === 'string')
        .join('');
      const { names, count } = groupsIn(knownText);
      const isFormat = source.type === 'BinaryExpressionAst' && source.operator === '-f';
      const strings = stringsIn(script, isFormat ? source.left : replacement);
      for (const string of strings) {
        const groups =
          string.type === 'ExpandableStringExpressionAst' && !reported.has(string)
            ? groupVariables(script, string, names)
            : [];
        const [first] = groups;
        if (!first || string.type !== 'ExpandableStringExpressionAst') continue;
        reported.add(source).add(string);
        const suggest = suggesting('leave', isFormat ? undefined : leavingToRegex(script, string, groups));
        context.report({ node: first, messageId: 'expanded', data: { group: script.source(first) }, suggest });
      }
      if (reported.has(source)) continue;
      const suspectsUnknown = context.options.checkUnknown || replacesNumber(knownText);
      const runOn = runOnGroup(script, replacement, text === undefined ? undefined : count, suspectsUnknown);
      if (!runOn) {
        checkEscaping(use, replacement);
        continue;
      }
      const [group, next] = runOn;
      reported.add(source);
      const rewritten = `\${${group}}`;
      const suggest = suggesting('brace', bracingGroup(script, strings, group, isFormat), { rewritten });
      context.report({
        node: replacement,
        messageId: 'runsOn',
        data: { group: `$${group}`, next, rewritten },
        suggest,
      });
    }
    return {};
  },
});
