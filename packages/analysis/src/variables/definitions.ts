import {
  type AttributeBase,
  type CommandAst,
  type Node,
  type ParameterAst,
  pureExpression,
  type VariableExpressionAst,
} from '@ps-args/parser/internal';
import { perScript, type Script } from '../script/script.ts';
import { parentOf } from '../script/tree.ts';
import { plainName } from './names.ts';

/** A place that gives a variable a value. */
export interface Definition {
  /** An `update` builds on the old value, as `+=` does. A `command` names the variable, as `-OutVariable` does. */
  kind: 'assignment' | 'update' | 'parameter' | 'loop' | 'command';
  /** As written, with any scope. */
  userPath: string;
  /** The assignment, parameter, loop or command. */
  node: Node;
  /** What is assigned or added, a parameter's default, or what a loop runs over. */
  value?: Node | undefined;
  /** The declared type, as in `[int]$count`. */
  typeName?: string | undefined;
  /** The offset from which the variable has the value. */
  from: number;
}

type Define = (userPath: string, definition: Omit<Definition, 'userPath'>) => void;

/** `Set-Variable total 1` */
const VARIABLE_COMMAND = /^(?:[\w.]+\\)?(?:(?:set|new)-variable|sv|nv|set)$/i;
/** `-OutVariable found`, `-ev failures` and `-BindingVariable texts` */
const VARIABLE_PARAMETER = /^(?:[oewip]v|(?:out|error|err|warning|information|pipeline|session)v\w*|\w*variable)$/i;

const declaredType = (attributes: AttributeBase[]): string | undefined =>
  attributes.find((attribute) => attribute.type === 'TypeConstraintAst')?.typeName.fullName;

function defineTarget(target: Node, definition: Omit<Definition, 'userPath'>, define: Define): void {
  if (target.type === 'VariableExpressionAst') {
    define(target.variablePath.userPath, definition);
  } else if (target.type === 'ConvertExpressionAst') {
    const typeName = definition.typeName ?? target.attribute.typeName.fullName;
    defineTarget(target.child, { ...definition, typeName }, define);
  } else if (target.type === 'AttributedExpressionAst') {
    defineTarget(target.child, definition, define);
  } else if (target.type === 'ArrayLiteralAst') {
    for (const element of target.elements) defineTarget(element, { ...definition, value: undefined }, define);
  } else if (target.type === 'ParenExpressionAst') {
    const inner = pureExpression(target.pipeline);
    if (inner) defineTarget(inner, definition, define);
  }
}

function defineParameter(node: ParameterAst, define: Define): void {
  define(node.name.variablePath.userPath, {
    kind: 'parameter',
    node,
    value: node.defaultValue ?? undefined,
    typeName: declaredType(node.attributes),
    from: node.range[1],
  });
}

function defineByCommand(node: CommandAst, define: Define): void {
  const elements = node.commandElements;
  const [name] = elements;
  const setsVariable = name.type === 'StringConstantExpressionAst' && VARIABLE_COMMAND.test(name.value);
  for (let index = 1; index < elements.length; index++) {
    const element = elements[index] as Node;
    let argument: Node | undefined;
    if (element.type === 'CommandParameterAst') {
      const isName = setsVariable && 'name'.startsWith(element.parameterName.toLowerCase());
      if (isName || VARIABLE_PARAMETER.test(element.parameterName)) argument = element.argument ?? elements[index + 1];
    } else if (setsVariable && index === 1) {
      argument = element;
    }
    if (argument?.type === 'StringConstantExpressionAst') {
      define(argument.value.replace(/^\+/, ''), { kind: 'command', node, from: node.range[0] });
    }
  }
}

/** `global` for `$global:total = 1` and `Set-Variable total 1 -Scope Global`. Undefined for the current scope. */
export function statedScopeOf({
  kind,
  node,
  userPath,
}: Pick<Definition, 'kind' | 'node' | 'userPath'>): string | undefined {
  const elements = kind === 'command' && node.type === 'CommandAst' ? node.commandElements : [];
  const at = elements.findIndex((each) => each.type === 'CommandParameterAst' && /^sc/i.test(each.parameterName));
  const name = elements[at];
  if (name?.type !== 'CommandParameterAst') return /^(?:global|script)(?=:)/.exec(userPath.toLowerCase())?.[0];
  const value = name.argument ?? elements[at + 1];
  return value?.type === 'StringConstantExpressionAst' ? value.value.toLowerCase() : 'other';
}

/** `Import-Variables $row` and `Import-Constants.ps1` say by their names that they fill the caller's scope. */
const IMPORTS_VARIABLES = /^(?:import|initialize|load)-\w*(?:variable|constant)s?(?:\.ps1)?$/i;

/** `Invoke-Expression $code` and `Set-Variable $name 1` may define any variable. */
function definesUnknownNames(command: CommandAst): boolean {
  const [head, ...rest] = command.commandElements;
  if (head.type !== 'StringConstantExpressionAst') return false;
  if (/^(?:invoke-expression|iex)$/i.test(head.value) || IMPORTS_VARIABLES.test(head.value)) return true;
  if (!VARIABLE_COMMAND.test(head.value)) return false;
  let isNamed = false;
  defineByCommand(command, () => (isNamed = true));
  return !isNamed && rest.length > 0;
}

/** The commands that may define variables whose names the script does not show. */
export const unknownDefinersIn = perScript((script) => script.nodes('CommandAst').filter(definesUnknownNames));

/** Every definition in the file, by plain name. */
export const definitionsByName = perScript((script): ReadonlyMap<string, readonly Definition[]> => {
  const byName = new Map<string, Definition[]>();
  const define: Define = (userPath, { kind, node, value, typeName, from }) => {
    const name = plainName(userPath);
    if (name === 'null') return;
    const definition = { kind, userPath, node, value, typeName, from };
    const known = byName.get(name);
    if (known) known.push(definition);
    else byName.set(name, [definition]);
  };
  for (const node of script.nodes('ParameterAst')) defineParameter(node, define);
  for (const node of script.nodes('AssignmentStatementAst')) {
    const kind = node.operator === '=' ? 'assignment' : 'update';
    const value = pureExpression(node.right) ?? node.right;
    defineTarget(node.left, { kind, node, value, from: node.range[1] }, define);
  }
  for (const node of script.nodes('ForEachStatementAst')) {
    const value = pureExpression(node.condition) ?? node.condition;
    defineTarget(node.variable, { kind: 'loop', node, value, from: node.body.range[0] }, define);
  }
  // A splat may hold such a parameter too.
  for (const node of script.nodes('HashtableEntry')) {
    const name = VARIABLE_PARAMETER.test(script.source(node.key)) ? pureExpression(node.value) : undefined;
    if (name?.type === 'StringConstantExpressionAst')
      define(name.value.replace(/^\+/, ''), { kind: 'command', node, from: node.range[1] });
  }
  for (const node of script.nodes('UnaryExpressionAst')) {
    if (node.operator !== '++' && node.operator !== '--') continue;
    defineTarget(node.child, { kind: 'update', node, from: node.range[1] }, define);
  }
  for (const node of script.nodes('ConvertExpressionAst')) {
    if (node.attribute.typeName.fullName.toLowerCase() !== 'ref' || parentOf(node)?.type === 'AssignmentStatementAst')
      continue;
    defineTarget(node.child, { kind: 'command', node, from: node.range[1] }, define);
  }
  for (const node of script.nodes('DataStatementAst')) {
    if (node.variable !== null) define(node.variable, { kind: 'command', node, from: node.range[1] });
  }
  for (const node of script.nodes('CommandAst')) defineByCommand(node, define);
  return byName;
});

/** Whether the file gives this variable a value anywhere. The name has no `$`, and may have a scope. */
export const isDefined = (script: Script, name: string): boolean => definitionsByName(script).has(plainName(name));

/** Every mention of a variable in the file, by plain name. */
export const mentionsByName = perScript((script): ReadonlyMap<string, readonly VariableExpressionAst[]> => {
  const byName = new Map<string, VariableExpressionAst[]>();
  for (const variable of script.nodes('VariableExpressionAst')) {
    const name = plainName(variable.variablePath.userPath);
    const known = byName.get(name);
    if (known) known.push(variable);
    else byName.set(name, [variable]);
  }
  return byName;
});
