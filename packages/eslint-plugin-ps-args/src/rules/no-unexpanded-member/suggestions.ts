// How to make code of an accessor that stays text, where that gives what was meant.
import {
  asVariable,
  type ExpandableStringExpressionAst,
  isCurrentItem,
  isErrorHandler,
  isMessage,
  itemOwner,
  nameOf,
  type Range,
  type Script,
  type StringPart,
  ungrouped,
} from '@ps-args/analysis';
import type { Edit } from '../../create-rule.ts';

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

const OF_ERROR_RECORD =
  /^\.(?:exception|errordetails|categoryinfo|fullyqualifiederrorid|invocationinfo|scriptstacktrace|targetobject|pipelineiterationinfo|tostring|gettype|psobject)\b/i;
const OF_EXCEPTION = /^\.(?:message|innerexception|stacktrace|hresult|response)\b/i;
const UNCALLED_METHOD = /\.(?:tostring|to(?:upper|lower)|trim|gettype)$/i;

const isInHandler = (script: Script, part: StringPart): boolean => isErrorHandler(itemOwner(script, part));

function isErrorRecord(script: Script, part: StringPart): boolean {
  const variable = asVariable(ungrouped(part));
  return !!variable && isCurrentItem(nameOf(variable)) && isInHandler(script, part);
}

/** The accessor that gives a value, if one does. In a `catch`, `$_` is the error, and no longer the pipeline's item. */
function workingAccessor(script: Script, part: StringPart, accessor: string): string | undefined {
  if (UNCALLED_METHOD.test(accessor))
    return script.text[part.range[1] + accessor.length] === '(' ? undefined : `${accessor}()`;
  if (OF_ERROR_RECORD.test(accessor) || !isErrorRecord(script, part)) return accessor;
  return OF_EXCEPTION.test(accessor) ? `.Exception${accessor}` : undefined;
}

/** `${_.Name}` in a `catch` is no better outside its braces. */
export function outOfBraces(script: Script, part: StringPart, code: string): Edit[] {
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
export function rewrites(script: Script, part: StringPart, accessor: string): Edit[] {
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

/** Whether the mistake may lie in the quoting around this range, so that expanding more would not help. */
export function mayBeMeantAsText(script: Script, string: ExpandableStringExpressionAst, range: Range): boolean {
  const [start, end] = range;
  const after = script.text.slice(end, Math.min(end + LONGEST_LOOK_BACK, string.range[1]));
  return (
    ENDS_IN_LONE_BACKSLASH.test(script.text.slice(Math.max(0, start - 2), start)) ||
    isInSwallowedSum(script, string, range) ||
    isForWrittenBlock(script, string, range) ||
    (GOES_ON_AS_CODE.test(after) && isMessage(script, string))
  );
}
