import {
  type IfStatementAst,
  type IndexExpressionAst,
  isBareWord,
  type Node,
  type SwitchStatementAst,
  type VariableExpressionAst,
} from '@ps-args/parser/internal';
import { targetOf } from '../commands/target.ts';
import { ITEM_COMMAND } from '../knowledge/families.ts';
import { lastAtOrBefore } from '../script/positions.ts';
import { perScript, type Script } from '../script/script.ts';
import { parentOf } from '../script/tree.ts';
import type { Definition } from './definitions.ts';
import { evidentType, typeNamed, typeOfResult, type ValueType } from './evident-types.ts';
import { asVariable, isCurrentItem, nameOf } from './names.ts';
import { definitionsOf, isErrorHandler, itemOwner, reachingDefinition } from './scopes.ts';
import { allowedValues, isString, knownSource, ungrouped } from './values.ts';

export { isPlainType, typeNamed, type ValueType } from './evident-types.ts';

/** The left operand decides: `'a' + 1` is text. */
const KEEPS_LEFT_TYPE = /^(?:\+|-[ci]?replace)$/;
const MAX_STEPS = 16;

const commonTypes = perScript(() => new Map<readonly Definition[], ValueType | undefined>());

/** The type that a scope declares for a variable, or that all its assignments show. */
function commonType(script: Script, definitions: readonly Definition[]): ValueType | undefined {
  const known = commonTypes(script);
  if (!known.has(definitions)) {
    const types = new Set<ValueType | undefined>();
    const [first] = definitions;
    if (
      first?.typeName &&
      definitions.every((other) => other === first || (!other.typeName && other.kind !== 'parameter'))
    ) {
      types.add(typeNamed(first.typeName));
    } else {
      for (const { kind, typeName, value } of definitions) {
        if (typeName) types.add(typeNamed(typeName));
        else if (kind !== 'update')
          types.add(value && kind !== 'loop' ? evidentType(script, ungrouped(value)) : undefined);
      }
    }
    known.set(definitions, types.size === 1 ? [...types][0] : undefined);
  }
  return known.get(definitions);
}

/** A type, or a node that has that type. */
type Lead = Node | ValueType | undefined;

const PASSES_ITEMS_ON = /^(?:Where|Sort)-Object$/;

const isNamed = (script: Script, node: Node, name: RegExp): boolean =>
  node.type === 'CommandAst' && name.test(targetOf(script, node).name);

/** `$line -split ','` and `$line.Split(',')` */
const isSplit = (node: Node): boolean =>
  node.type === 'InvokeMemberExpressionAst'
    ? isBareWord(node.member) && node.member.value.toLowerCase() === 'split'
    : (node.type === 'BinaryExpressionAst' || node.type === 'UnaryExpressionAst') && node.operator.endsWith('split');

function itemOf(script: Script, collection: Node): Lead {
  const list = asVariable(ungrouped(collection));
  const typeName = list && reachingDefinition(script, list)?.typeName;
  if (list && nameOf(list) === 'matches') return 'string';
  if (typeName?.endsWith('[]')) return typeNamed(typeName.slice(0, -2));
  let items = knownSource(script, collection);
  if (items.type === 'ArrayExpressionAst') items = ungrouped(items.subExpression.statements[0] ?? items);
  if (items.type === 'PipelineAst') items = items.pipelineElements.at(-1) ?? items;
  if (items.type === 'CommandAst') return typeOfResult(script, items) === 'object' ? 'object' : undefined;
  if (items.type === 'ArrayLiteralAst') return items.elements[0];
  if (isSplit(items)) return 'string';
  if (items.type === 'BinaryExpressionAst' && items.operator === '..') return items.left;
  if (items.type === 'MemberExpressionAst')
    return isBareWord(items.member) && items.member.value.toLowerCase() === 'keys' ? 'string' : undefined;
  return items.type === 'StringConstantExpressionAst' || items.type === 'HashtableAst' ? items : undefined;
}

/** `$parts[0]` is an item, but `$parts[0..1]` is a list, and what a hashtable holds is not known. */
function indexedItem(script: Script, { target, index }: IndexExpressionAst): Lead {
  if (index.type === 'ArrayLiteralAst' || (index.type === 'BinaryExpressionAst' && index.operator === '..'))
    return undefined;
  return knownSource(script, target).type === 'HashtableAst' ? undefined : itemOf(script, target);
}

/** The first branch stands for all in `$arch = if ($new) { 'x64' } else { 'x86' }`. */
function branchValue(node: IfStatementAst | SwitchStatementAst): Lead {
  const [only, ...more] = node.clauses[0]?.body?.statements ?? [];
  return only && more.length === 0 && isString(ungrouped(only)) ? 'string' : undefined;
}

function currentItem(script: Script, variable: VariableExpressionAst): Lead {
  const owner = itemOwner(script, variable);
  if (isErrorHandler(owner)) return 'object';
  const command = owner && parentOf(owner);
  const pipeline = command && parentOf(command);
  if (!command || !isNamed(script, command, ITEM_COMMAND) || pipeline?.type !== 'PipelineAst') return undefined;
  const stages = pipeline.pipelineElements;
  const index = lastAtOrBefore(stages, command.range[0], ({ range }) => range[0]);
  const source = stages
    .slice(Math.max(0, index - MAX_STEPS), index)
    .findLast((stage) => !isNamed(script, stage, PASSES_ITEMS_ON));
  return source && itemOf(script, source);
}

function followVariable(script: Script, variable: VariableExpressionAst): Lead {
  if (isCurrentItem(nameOf(variable))) return currentItem(script, variable);
  const definition = reachingDefinition(script, variable);
  if (definition?.typeName) return typeNamed(definition.typeName);
  if (definition && allowedValues(definition)) return 'string';
  const common = commonType(script, definitionsOf(script, variable));
  if (common || !definition?.value) return common;
  if (definition.kind === 'loop') return itemOf(script, definition.value);
  return definition.kind === 'assignment' ? definition.value : undefined;
}

/** The kind of value that an expression has, where the script makes that plain. */
export function knownType(script: Script, expression: Node): ValueType | undefined {
  let current: Lead = expression;
  for (let step = 0; step < MAX_STEPS && typeof current === 'object'; step++) {
    const node: Node = ungrouped(current);
    const variable = asVariable(node);
    // After `$args = Get-Van`, it is a variable like any other.
    const isReassigned =
      variable && nameOf(variable) === 'args' && reachingDefinition(script, variable)?.kind === 'assignment';
    const type = isReassigned ? undefined : evidentType(script, node);
    if (type) return type;
    if (variable) current = followVariable(script, variable);
    else if (node.type === 'IndexExpressionAst') current = indexedItem(script, node);
    else if (node.type === 'IfStatementAst' || node.type === 'SwitchStatementAst') current = branchValue(node);
    else if (node.type === 'BinaryExpressionAst' && KEEPS_LEFT_TYPE.test(node.operator)) current = node.left;
    else return undefined;
  }
  return typeof current === 'string' ? current : undefined;
}
