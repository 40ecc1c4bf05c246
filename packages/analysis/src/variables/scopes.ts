import type { Node, VariableExpressionAst } from '@ps-args/parser/internal';
import { contains, innermostOf, lastAtOrBefore } from '../script/positions.ts';
import { perScript, type Script } from '../script/script.ts';
import { parentOf } from '../script/tree.ts';
import { type Definition, definitionsByName } from './definitions.ts';
import { plainName } from './names.ts';

const FILE_SCOPE = /^(?:script|global|env):/i;
const NONE: readonly Definition[] = [];

const functionFinder = perScript((script) =>
  innermostOf<Node>([...script.nodes('FunctionDefinitionAst'), ...script.nodes('FunctionMemberAst')]),
);

/** The function or method that a node stands in. */
export const functionAround = (script: Script, node: Node): Node | undefined => functionFinder(script)(node.range);

/** Whether a definition may have run by the time that the node does. */
export const hasRunBy = (script: Script, { from, node }: Definition, at: Node): boolean =>
  from <= at.range[0] || functionAround(script, node) !== functionAround(script, at);

/** Finds code that may run again, or later than it is written. */
const repeaterFinder = perScript((script) =>
  innermostOf<Node>([
    ...script.nodes('ForEachStatementAst'),
    ...script.nodes('ForStatementAst'),
    ...script.nodes('WhileStatementAst'),
    ...script.nodes('DoWhileStatementAst'),
    ...script.nodes('DoUntilStatementAst'),
    ...script.nodes('ScriptBlockExpressionAst'),
  ]),
);

type ByScope = Map<Node | undefined, Definition[]>;
const groupedNames = perScript(() => new Map<string, ByScope>());

/** A script block counts to the function around it, because `ForEach-Object { $sum += 1 }` writes there. */
function definitionsByScope(script: Script, name: string): ByScope | undefined {
  let byScope = groupedNames(script).get(name);
  const definitions = definitionsByName(script).get(name);
  if (byScope || !definitions) return byScope;
  byScope = new Map();
  for (const definition of definitions.length > 1 ? definitions.toSorted((a, b) => a.from - b.from) : definitions) {
    const scope = FILE_SCOPE.test(definition.userPath) ? undefined : functionAround(script, definition.node);
    const known = byScope.get(scope);
    if (known) known.push(definition);
    else byScope.set(scope, [definition]);
  }
  groupedNames(script).set(name, byScope);
  return byScope;
}

/** The definitions that a name may have its value from at this node, in order: those of the nearest scope with any. */
export function definitionsAt(script: Script, userPath: string, node: Node): readonly Definition[] {
  const byScope = definitionsByScope(script, plainName(userPath));
  if (!byScope) return NONE;
  let scope = FILE_SCOPE.test(userPath) ? undefined : functionAround(script, node);
  while (scope && !byScope.has(scope)) scope = functionAround(script, scope);
  return byScope.get(scope) ?? NONE;
}

export const definitionsOf = (script: Script, variable: VariableExpressionAst): readonly Definition[] =>
  definitionsAt(script, variable.variablePath.userPath, variable);

const itemOwnerFinder = perScript((script) =>
  innermostOf<Node>([
    ...script.nodes('ScriptBlockExpressionAst'),
    ...script.nodes('FunctionDefinitionAst'),
    ...script.nodes('CatchClauseAst'),
    ...script.nodes('TrapStatementAst'),
    ...script.nodes('SwitchClause'),
  ]),
);

/** The script block, function, `catch`, `trap` or `switch` clause that sets `$_` for this node. */
export const itemOwner = (script: Script, node: Node): Node | undefined => itemOwnerFinder(script)(node.range);

/** Whether this owner sets `$_` to an error. */
export const isErrorHandler = (owner: Node | undefined): boolean =>
  owner?.type === 'CatchClauseAst' || owner?.type === 'TrapStatementAst';

/** The code that cannot run without this definition having run, from there on. */
function reachOf({ kind, node }: Definition): Node | undefined {
  const parent = parentOf(node);
  if (kind === 'loop') return node;
  if (kind === 'parameter') return parent?.type === 'ParamBlockAst' ? parentOf(parent) : parent;
  if (parent?.type === 'NamedBlockAst') return parentOf(parent);
  return parent?.type === 'StatementBlockAst' ? parent : undefined;
}

/** The one definition that a variable has its value from, where no branch, loop or call can bring another. */
export function reachingDefinition(script: Script, variable: VariableExpressionAst): Definition | undefined {
  const definitions = definitionsOf(script, variable);
  const [first] = definitions;
  if (!first) return undefined;
  const scope = functionAround(script, variable);
  if (definitions.length === 1 && scope !== functionAround(script, first.node)) {
    const reach = reachOf(first);
    return reach && contains(reach.range, variable.range) ? first : undefined;
  }
  const index = lastAtOrBefore(definitions, variable.range[0], ({ from }) => from);
  const [last, next] = [definitions[index], definitions[index + 1]];
  const reach = last && reachOf(last);
  if (!reach || !contains(reach.range, variable.range) || scope !== functionAround(script, last.node)) return undefined;
  if (!next) return last;
  const around = repeaterFinder(script);
  for (let loop = around(variable.range); loop && !contains(loop.range, last.node.range); loop = around(loop.range)) {
    if (contains(loop.range, next.node.range)) return undefined;
  }
  return last;
}
