import {
  chars,
  type ExpandableStringExpressionAst,
  type StringPart,
  type VariableExpressionAst,
} from '@ps-args/parser/internal';
import {
  isCommonProperty,
  isStringMethod,
  isSureProperty,
  soundsLikeText,
  startsSentence,
} from '../knowledge/name-hints.ts';
import type { Script } from '../script/script.ts';
import { type Accessor, accessorsAtStart } from '../strings/accessors.ts';
import {
  endsDottedName,
  isPropertyInProse,
  meansMember,
  meansMemberAfterParentheses,
} from '../strings/member-evidence.ts';
import { contentRange } from '../strings/surroundings.ts';
import { asVariable, nameOf } from '../variables/names.ts';
import { isPlainType, knownType } from '../variables/types.ts';
import { INDEXED, membersUsedOn } from '../variables/uses.ts';
import { ungrouped } from '../variables/values.ts';

/** No accessor or name is longer, and the bounds keep a long string linear. */
const LONGEST_ACCESSOR = 300;
const LONGEST_NAME = 120;
/** `"$first[0]$last"` wants an initial, but `"$path[0]"` may well name a place in a document. */
const INITIAL_BEFORE_VARIABLE = /^\[0\]\.?\$/;
/** `[$i]` and `[$rowIndex]`, unlike the `[$time]` of a log line. */
const COUNTER_INDEX = /^\[\$(?:[ijkn_]|\w*(?:index|idx|key|count|counter))\b/i;
/** `${rows}`, `$?` and `$1` end by themselves. */
const CLOSED_NAME = /^\$[{$?^\d]/;
/** In ``"`$row$n.Save()"`` the variable only completes a name in generated code. */
const ENDS_IN_ESCAPED_VARIABLE = /`\$[\w:.]*$/;
/** `"$($_.Exception).Message"` and `"$($team.Members).Count"` */
const PROPERTY_OF_PROPERTY = /^exception\.(?:message|innerexception)$|(?<!name|prefix|path|key)\.count$/;
/** The `BaseName` of `"$file.BaseName_old"`. An enum's `Value__` is one name. */
const BEFORE_UNDERSCORE = /^(?!Value__$)[A-Z][^_]*(?=_)/;

function accessorsIn(text: string): Accessor[] {
  const accessors = accessorsAtStart(text);
  for (const [index, accessor] of accessors.entries()) {
    const name = BEFORE_UNDERSCORE.exec(accessor.name ?? '')?.[0];
    if (name && (isSureProperty(name) || isCommonProperty(name)))
      return [...accessors.slice(0, index), { text: `.${name}`, name, isCall: false }];
  }
  return accessors;
}

function meansIndex(script: Script, variable: VariableExpressionAst, after: string): boolean {
  const type = knownType(script, variable);
  if (isPlainType(type)) return type === 'string' && INITIAL_BEFORE_VARIABLE.test(after);
  if (type || membersUsedOn(script, variable).has(INDEXED)) return true;
  if (soundsLikeText(nameOf(variable))) return false;
  return !after.startsWith('[$') || COUNTER_INDEX.test(after);
}

/** In `"$(Get-Date).Year"`, the property stands outside the `$( )`. */
function meansMemberOfResult(
  script: Script,
  string: ExpandableStringExpressionAst,
  part: StringPart,
  accessors: Accessor[],
): boolean {
  const { name, isCall } = accessors[0] as Accessor;
  const inner = ungrouped(part);
  if (name === undefined) return false;
  if (inner.type === 'MemberExpressionAst') {
    const key = `${script.source(inner.member)}.${name}`.toLowerCase();
    return isCall ? isStringMethod(name) : PROPERTY_OF_PROPERTY.test(key) && !accessors.some(endsDottedName);
  }
  if (inner.type !== 'PipelineAst') return false;
  const type = knownType(script, part);
  const isObject = type === 'object';
  if (isCall) return isStringMethod(name) || isObject;
  if (!isPlainType(type) && isPropertyInProse(script, string, accessors)) return true;
  return !accessors.some(endsDottedName) && (isSureProperty(name) || (isCommonProperty(name) && isObject));
}

function meansAccess(
  script: Script,
  string: ExpandableStringExpressionAst,
  part: StringPart,
  accessors: Accessor[],
  after: string,
): boolean {
  const [first] = accessors;
  if (!first) return false;
  const before = script.text.slice(Math.max(0, part.range[0] - LONGEST_NAME), part.range[0]);
  if (CLOSED_NAME.test(script.source(part)) || ENDS_IN_ESCAPED_VARIABLE.test(before)) return false;
  const variable = asVariable(ungrouped(part));
  if (!variable) return meansMemberOfResult(script, string, part, accessors);
  const { name } = first;
  const candidate = name === undefined ? undefined : { script, string, variable, name, accessors };
  if (part.type === 'SubExpressionAst') return !!candidate && meansMemberAfterParentheses(candidate);
  return candidate ? meansMember(candidate) : meansIndex(script, variable, after);
}

/**
 * The `.Count` of `"$items.Count"`: text after a variable that was meant as its property, method call or index.
 * `after` is the source text that follows the variable, for a caller who asks about a string that it is about to write.
 */
export function unexpandedAccessor(
  script: Script,
  string: ExpandableStringExpressionAst,
  part: StringPart,
  after?: string,
): string | undefined {
  const end = part.range[1];
  const next = after === undefined ? script.text.charCodeAt(end) : after.charCodeAt(0);
  if (next !== chars.DOT && next !== chars.OPEN_BRACKET) return undefined;
  const text = after ?? script.text.slice(end, Math.min(end + LONGEST_ACCESSOR, contentRange(string)[1]));
  const accessors = accessorsIn(text);
  if (!meansAccess(script, string, part, accessors, text)) return undefined;
  const firstText = accessors.findIndex(
    (accessor, index) => index > 0 && (endsDottedName(accessor) || startsSentence(accessor.name ?? '')),
  );
  return accessors
    .slice(0, firstText < 0 ? undefined : firstText)
    .map((accessor) => accessor.text)
    .join('');
}
