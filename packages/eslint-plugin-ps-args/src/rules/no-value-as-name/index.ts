import {
  asVariable,
  bindArguments,
  type CommandAst,
  type CommandParameterAst,
  contains,
  type Definition,
  definitionsOf,
  INDEXED,
  innermostOf,
  isAutomatic,
  isBareWord,
  knownType,
  membersUsedOn,
  mentionsByName,
  nameOf,
  type Node,
  parameterNameFor,
  perScript,
  type Script,
  soundsLikeIdentifier,
  targetOf,
  ungrouped,
  type VariableExpressionAst,
} from '@ps-args/analysis';
import { createRule } from '../../create-rule.ts';
import { suggesting } from '../../fixes/string-edits.ts';
import { itemPropertiesIn } from './item-properties.ts';

const TAKES_KEY = /^(?:containskey|remove)$/i;
/** The common parameters that name a variable to fill. */
const FILLS_VARIABLE = /^(?:(?:error|warning|information|out|pipeline|session)variable|[ewiop]v)$/i;
const DROPS_VARIABLE = /^(?:Remove|Clear)-Variable$/;

const MEMBER_OF_NAMES = new Set(['count', 'length', INDEXED]);
/** `$problem = $null` and `$problem = @()` only make room. */
const EMPTY_VALUE = /^(?:\$null|@\(\s*\)|''|"")$/i;
const PLAIN_NAME = /^\w+$/;

const blockAround = perScript((script) => innermostOf(script.nodes('ScriptBlockExpressionAst')));

/** The variable of `$name` and of `"$name"`. */
function loneVariable(node: Node | null | undefined): VariableExpressionAst | undefined {
  const inner = node ? ungrouped(node) : undefined;
  if (inner?.type !== 'ExpandableStringExpressionAst') return asVariable(inner);
  const [only, ...more] = inner.parts.filter((part) => part.type !== 'StringText' || part.value !== '');
  return only && more.length === 0 ? asVariable(ungrouped(only)) : undefined;
}

/** Whether this is a parameter of the function itself, and not one that holds the name of another. */
function isOwnParameter(script: Script, variable: VariableExpressionAst): boolean {
  const definitions = definitionsOf(script, variable).filter(({ from }) => from <= variable.range[0]);
  const isParameter = definitions.length > 0 && definitions.every(({ kind }) => kind === 'parameter');
  if (!isParameter || soundsLikeIdentifier(nameOf(variable))) return false;
  // A helper block with a `param` of its own gets names to look up.
  const block = blockAround(script)(variable.range);
  return !block || !definitions.some(({ node }) => contains(block.range, node.range));
}

/** Whether a variable plainly holds something else than a name or a list of names. */
function holdsNoName(script: Script, variable: VariableExpressionAst): boolean {
  const type = knownType(script, variable);
  if (type) return type !== 'string' && type !== 'array';
  const definitions = definitionsOf(script, variable);
  if (soundsLikeIdentifier(nameOf(variable)) || definitions.some(({ kind }) => kind !== 'assignment')) return false;
  return [...membersUsedOn(script, variable)].some((member) => !MEMBER_OF_NAMES.has(member));
}

/** Nothing else gives `$problem` a value, so it is the variable to be filled. */
function isToBeFilled(script: Script, variable: VariableExpressionAst): boolean {
  const name = nameOf(variable);
  if (name.includes(':') || soundsLikeIdentifier(name) || isAutomatic(name)) return false;
  const isEmpty = ({ kind, value }: Definition): boolean =>
    kind === 'assignment' && !!value && EMPTY_VALUE.test(script.source(value));
  const definitions = definitionsOf(script, variable);
  const last = mentionsByName(script)
    .get(name)
    ?.findLast((mention) => !FILLS_VARIABLE.test(parameterNameFor(script, mention) ?? ''));
  const isReadLater = !!last && last.range[0] > variable.range[1];
  return isReadLater && definitions.every(isEmpty);
}

const isFillingParameter = (element: Node): element is CommandParameterAst =>
  element.type === 'CommandParameterAst' && FILLS_VARIABLE.test(element.parameterName);

function valuesForNames(script: Script, command: CommandAst): Node[] {
  const named = command.commandElements.flatMap((element, index, elements) => {
    const value = isFillingParameter(element) ? (element.argument ?? elements[index + 1]) : undefined;
    const variable = loneVariable(value);
    return value && variable && targetOf(script, command).kind === 'powershell' && isToBeFilled(script, variable)
      ? [value]
      : [];
  });
  if (!DROPS_VARIABLE.test(targetOf(script, command).name)) return named;
  const names = bindArguments(script, command).arguments.find(({ parameter }) => parameter?.name === 'Name')?.value;
  const values = names?.type === 'ArrayLiteralAst' ? names.elements : names ? [names] : [];
  return values.filter((value) => {
    const variable = loneVariable(value);
    return variable && !isAutomatic(nameOf(variable)) && holdsNoName(script, variable);
  });
}

export default createRule({
  meta: {
    description: "Disallow a variable's value where its name is expected",
    category: 'Arguments',
    config: 'recommended',
    judges: ['strings'],
    why:
      '`-ErrorVariable`, `-OutVariable`, `Remove-Variable` and `$PSBoundParameters.ContainsKey()` take a name. With ' +
      'a dollar sign they get the value instead, and fill, remove or look up nothing, mostly without an error. ' +
      '`Sort-Object` and its kin take the name of a property, and `$_.Name` is empty there.',
    examples: [
      {
        wrong: 'Get-Item missing -ErrorAction SilentlyContinue -ErrorVariable $problem\nif ($problem) { "Failed" }',
        right: 'Get-Item missing -ErrorAction SilentlyContinue -ErrorVariable problem\nif ($problem) { "Failed" }',
        effect: 'The parameter gets `$null`, so `$problem` stays empty and the failure goes unnoticed.',
      },
      {
        wrong: 'function Test-Port($Port) { $PSBoundParameters.ContainsKey($Port) }\nTest-Port 80',
        right: "function Test-Port($Port) { $PSBoundParameters.ContainsKey('Port') }\nTest-Port 80",
        effect: 'It looks for a parameter named `80`, and gives `False`.',
      },
    ],
    exceptions: [
      { reason: 'The variable holds a name.', code: "$target = 'rows'\nGet-Item . -OutVariable $target\n$target" },
      {
        reason: 'The loop runs over names.',
        code: "foreach ($name in 'Port', 'User') { $PSBoundParameters.ContainsKey($name) }",
      },
    ],
    hasSuggestions: true,
    messages: {
      value: '`{{receiver}}` takes a name, and gets the value of `{{variable}}` instead. Write `{{replacement}}`.',
      item: 'Outside braces, `{{variable}}` is read before any item arrives, so `{{receiver}}` never looks at that property. Write `{{replacement}}`.',
      write: 'Write `{{replacement}}`.',
    },
  },
  create(context, script) {
    function report(node: Node, receiver: string, quote: string): void {
      const name = loneVariable(node)?.variablePath.userPath ?? '';
      const replacement = quote + name + quote;
      const suggest = suggesting(
        'write',
        PLAIN_NAME.test(name) ? { range: node.range, text: replacement } : undefined,
        { replacement },
      );
      context.report({ node, messageId: 'value', data: { receiver, variable: `$${name}`, replacement }, suggest });
    }

    function checkKey(table: Node, key: Node | undefined): void {
      const owner = asVariable(table);
      if (!key || !owner || nameOf(owner) !== 'psboundparameters') return;
      // A helper may get the table of its caller as a parameter.
      if (definitionsOf(script, owner).some(({ kind }) => kind === 'parameter')) return;
      const variable = loneVariable(key);
      if (variable && isOwnParameter(script, variable)) report(key, script.source(owner), "'");
    }

    return {
      InvokeMemberExpressionAst({ expression, member, arguments: [key] }) {
        if (isBareWord(member) && TAKES_KEY.test(member.value)) checkKey(expression, key);
      },
      IndexExpressionAst: ({ target, index }) => checkKey(target, index),
      CommandAst(command) {
        for (const node of itemPropertiesIn(script, command)) {
          const replacement = script.source(node.member);
          const data = { receiver: targetOf(script, command).name, variable: script.source(node), replacement };
          const suggest = suggesting('write', { range: node.range, text: replacement }, data);
          context.report({ node, messageId: 'item', data, suggest });
        }
        if (!(command.commandElements.some(isFillingParameter) || DROPS_VARIABLE.test(targetOf(script, command).name)))
          return;
        for (const value of valuesForNames(script, command)) {
          const { name } = targetOf(script, command);
          report(value, DROPS_VARIABLE.test(name) ? name : `-${parameterNameFor(script, value) ?? ''}`, '');
        }
      },
    };
  },
});
