import {
  asVariable,
  type ExpandableStringExpressionAst,
  isAccidentalItem,
  isAutomatic,
  isDefined,
  isInPitfall,
  isInTextFilter,
  isInWrittenBlock,
  isMeantForNestedShell,
  isMessage,
  isSwallowed,
  itemOwner,
  misreadName,
  nameOf,
  type Range,
  type Script,
  type StringPart,
  unexpandedAccessor,
  ungrouped,
} from '@ps-args/analysis';
import { createRule, type Edit } from '../create-rule.ts';
import { editedAndQuoted, editedString, suggesting } from '../fixes/string-edits.ts';

const NAME_WITH_ACCESSORS = /^\$?(\w+)(?:\.[A-Za-z]\w*|\[\d+\])+$/;

const OPEN_PARENTHESIS = /\([^)"]*$/;
/** `"COUNT($row.Id)"` */
const ENDS_IN_CALL = /(?<!`)\w\($/;
/** `"if ($row.IsLate) {"`, in code that the string spells out. */
const ENDS_IN_KEYWORD = /(?:^|[\s"{;])(?:if|elseif|while|switch) \($/;
/** In `"$name ($row.Id)"` and `"the Mail Server ($row.Id)"`, the parentheses hold a remark on what is before them. */
const ENDS_IN_VALUE = /(?:\$[\w:.]+|\)|(?: [A-Za-z]*[A-Z][a-z]+){2})['"\]]? \($/;
/** In `"Set \$row.Id first"`, the backslash is another shell's way to keep the text. */
const ENDS_IN_LONE_BACKSLASH = /\s\\$/;
/** A message such as `"$rows.Count -ne 0"` or `"$van.Plate = $(Get-Plate)"` quotes code, and wants no value there. */
const GOES_ON_AS_CODE = /^(?: -(?:eq|ne|[gl][te]|and|or) |\)? = \[?\$\(|\{\$)/;
const LONGEST_LOOK_BACK = 80;

/** `${user.Name}`, as JavaScript would have it, is a variable with a dot in its name. */
function accessInBraces(script: Script, part: StringPart): string | undefined {
  const path = asVariable(part)?.variablePath.userPath;
  const name = NAME_WITH_ACCESSORS.exec(path ?? '')?.[1];
  if (!path || !name || isDefined(script, path) || !(isDefined(script, name) || isAutomatic(name))) return undefined;
  return `$${path.replace(/^\$/, '')}`;
}

/** Whether another rule explains this part, as in `"$env.PATH"`, `"$$($rows.Count)"` and `"% { $_.Name }"`. */
function isExplained(script: Script, string: ExpandableStringExpressionAst, index: number): boolean {
  const part = string.parts[index] as StringPart;
  const dollars = string.parts.slice(Math.max(0, index - 2), index)[0];
  if (dollars && script.source({ range: [dollars.range[0], part.range[0]] }) === '$$(') return true;
  return (
    misreadName(script, string, index)?.kind === 'dot-for-colon' ||
    (string.stringConstantType === 'BareWord' &&
      index === 1 &&
      misreadName(script, string, 0)?.kind === 'false-start') ||
    isAccidentalItem(script, string, index) ||
    isSwallowed(script, part) ||
    isMeantForNestedShell(script, part)
  );
}

const OF_ERROR_RECORD =
  /^\.(?:exception|errordetails|categoryinfo|fullyqualifiederrorid|invocationinfo|scriptstacktrace|targetobject|pipelineiterationinfo|tostring|gettype|psobject)\b/i;
const OF_EXCEPTION = /^\.(?:message|innerexception|stacktrace|hresult|response)\b/i;
const UNCALLED_METHOD = /\.(?:tostring|to(?:upper|lower)|trim|gettype)$/i;

function isInHandler(script: Script, part: StringPart): boolean {
  const owner = itemOwner(script, part);
  return owner?.type === 'CatchClauseAst' || owner?.type === 'TrapStatementAst';
}

function isErrorRecord(script: Script, part: StringPart): boolean {
  const variable = asVariable(ungrouped(part));
  return !!variable && ['_', 'psitem'].includes(nameOf(variable)) && isInHandler(script, part);
}

/** The accessor that gives a value, if one does. In a `catch`, `$_` is the error, and no longer the pipeline's item. */
function workingAccessor(script: Script, part: StringPart, accessor: string): string | undefined {
  if (UNCALLED_METHOD.test(accessor))
    return script.text[part.range[1] + accessor.length] === '(' ? undefined : `${accessor}()`;
  if (OF_ERROR_RECORD.test(accessor) || !isErrorRecord(script, part)) return accessor;
  return OF_EXCEPTION.test(accessor) ? `.Exception${accessor}` : undefined;
}

/** `${_.Name}` in a `catch` is no better outside its braces. */
function outOfBraces(script: Script, part: StringPart, code: string): Edit[] {
  const accessor = /^\$(?:_|psitem)(\..*)/i.exec(code)?.[1];
  const isEmpty = accessor !== undefined && isInHandler(script, part) && !OF_ERROR_RECORD.test(accessor);
  return isEmpty ? [] : [{ range: part.range, text: `$(${code})` }];
}

/** In `"Start-Job { Get-Van $args[0] }"`, the arguments are the block's own, and the `$` needs a backtick. */
const isForWrittenBlock = (script: Script, string: ExpandableStringExpressionAst, [start]: Range): boolean =>
  /\{[^{}]*\$args$/i.test(
    script.text.slice(Math.max(string.range[0], start - 2 * LONGEST_LOOK_BACK), start + '$args'.length),
  );

/** The ways to make code of a part and its accessor, the likeliest first. */
function rewrites(script: Script, part: StringPart, accessor: string): Edit[] {
  const [start, end] = [part.range[0], part.range[1] + accessor.length];
  const meant = workingAccessor(script, part, accessor);
  if (meant === undefined) return [];
  const inner = ungrouped(part);
  const needsParentheses = inner.type === 'PipelineAst';
  const value = needsParentheses ? script.source(part).slice(1) : script.source(inner);
  const text = `$(${value}${meant})`;
  const wrapped: Edit = { range: [start, end], text };
  if (script.text[end] !== ')') return [wrapped];
  const before = script.text.slice(Math.max(0, start - LONGEST_LOOK_BACK), start);
  // "$($rows).Count)" has the parenthesis already, and "($row.Name)" lacks only the dollar sign.
  if (part.type === 'SubExpressionAst')
    return [OPEN_PARENTHESIS.test(before) ? wrapped : { range: [start, end + 1], text }];
  // In "`$($row.Name)", the backtick may be Markdown's, or the first of two that generated code needs.
  if (before.endsWith('`$(')) return [];
  if (before.endsWith('$ (')) return [{ range: [start - '$ ('.length, end + 1], text }, wrapped];
  if (script.text[end + 1] === '"' && before.endsWith('"')) return [{ range: [start, end + 1], text }];
  if (!before.endsWith('(') || ENDS_IN_CALL.test(before) || ENDS_IN_KEYWORD.test(before)) return [wrapped];
  const completed: Edit = { range: [start - 1, end + 1], text };
  return ENDS_IN_VALUE.test(before) ? [wrapped, completed] : [completed, wrapped];
}

/** In `"Plate "" + $van.Plate + " + $seats`, a doubled quote has made text of the sum. */
const isInSwallowedSum = (script: Script, string: ExpandableStringExpressionAst, [start]: Range): boolean =>
  /"" ?\+ ?$/.test(script.text.slice(Math.max(string.range[0], start - '"" + '.length), start));

export default createRule({
  meta: {
    description: 'Disallow a property, method or index after a variable in a string, where it stays text',
    category: 'Strings',
    config: 'recommended',
    judges: ['strings'],
    why:
      'In a string, PowerShell expands a variable and nothing more. A `.Name`, `.Method()` or `[0]` after it is plain ' +
      'text, so the result is the whole value followed by that text, with no error. Only `$( )` runs an expression.',
    examples: [
      {
        wrong: `$queue = 'a', 'b'\nWrite-Output "Waiting: $queue.Count"`,
        right: `$queue = 'a', 'b'\nWrite-Output "Waiting: $($queue.Count)"`,
        effect: 'It prints `Waiting: a b.Count`.',
      },
      {
        wrong: `$ports = @{ web = 80 }\nWrite-Output "Port $ports['web']"`,
        right: `$ports = @{ web = 80 }\nWrite-Output "Port $($ports['web'])"`,
        effect: "It prints `Port System.Collections.Hashtable['web']`.",
      },
      {
        wrong: '$file = Get-Item $PSHOME\nWrite-Output old/$file.Name',
        right: '$file = Get-Item $PSHOME\nWrite-Output "old/$($file.Name)"',
        effect: 'An unquoted argument that starts with text expands like a string, so the result ends in `.Name`.',
      },
      {
        wrong: `$city = 'Oslo'\nWrite-Output "$($city).Length letters"`,
        right: `$city = 'Oslo'\nWrite-Output "$($city.Length) letters"`,
        effect: 'The `$( )` ends too early, so it prints `Oslo.Length letters`.',
      },
    ],
    exceptions: [
      {
        reason: 'A file extension or a domain is meant as text.',
        code: '$archive = "$build.zip"\n$site = "$team.example.org"',
      },
      {
        reason: 'A variable that holds a string has no such property.',
        code: `$area = 'Shop'\n$project = "$area.Path"`,
      },
      { reason: 'Braces say that the name ends there.', code: '$hint = "Ask for ${rows}.Count"' },
    ],
    hasSuggestions: true,
    messages: {
      staysText: 'PowerShell expands only `{{variable}}` here, and `{{accessor}}` stays text. Write `{{replacement}}`.',
      inBraces:
        'PowerShell reads `{{written}}` as one variable of that whole name, which is empty. Write `{{replacement}}`.',
      wrap: 'Write `{{replacement}}`.',
    },
  },
  create: (context, script) => ({
    ExpandableStringExpressionAst(string) {
      let reportedUpTo = 0;
      for (const [index, part] of string.parts.entries()) {
        if (part.type === 'StringText' || part.range[0] < reportedUpTo) continue;
        const accessor = unexpandedAccessor(script, string, part);
        const code = accessor ?? accessInBraces(script, part);
        if (code === undefined || isExplained(script, string, index)) continue;
        // `Write-Host "ls | where { $filter.Contains('a') }"` only shows a command.
        if (isInWrittenBlock(script, string, part) && isMessage(script, string)) continue;
        if (isInTextFilter(script, string) || (string.stringConstantType === 'BareWord' && isInPitfall(script, string)))
          return;

        const range: Range = [part.range[0], part.range[1] + (accessor?.length ?? 0)];
        const edits = accessor === undefined ? outOfBraces(script, part, code) : rewrites(script, part, accessor);
        const replacement = edits[0]?.text ?? `$(${accessor === undefined ? code : script.source({ range })})`;
        const mayBeEscaped =
          ENDS_IN_LONE_BACKSLASH.test(script.text.slice(Math.max(0, range[0] - 2), range[0])) ||
          isInSwallowedSum(script, string, range) ||
          isForWrittenBlock(script, string, range) ||
          (GOES_ON_AS_CODE.test(script.text.slice(range[1], Math.min(range[1] + LONGEST_LOOK_BACK, string.range[1]))) &&
            isMessage(script, string));
        const suggest = (mayBeEscaped ? [] : edits).flatMap((edit) => {
          // Quotes around `-Message"$row.Id"` would make text of the parameter.
          const quoted = script.text[string.range[0]] === '-' ? undefined : editedAndQuoted(script, string, edit);
          const fix = quoted ?? editedString(script, string, edit);
          const hasOwnParentheses = edits.length > 1 && edit.range[0] === range[0];
          return suggesting('wrap', fix, { replacement: hasOwnParentheses ? `(${edit.text})` : edit.text });
        });
        context.report({
          range,
          messageId: accessor === undefined ? 'inBraces' : 'staysText',
          data: { variable: script.source(part), written: script.source(part), accessor: accessor ?? '', replacement },
          suggest,
        });
        reportedUpTo = range[1];
      }
    },
  }),
});
