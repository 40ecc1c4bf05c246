import type { CommandAst, FunctionDefinitionAst, Node } from '@ps-args/parser/internal';
import { type BuiltIn, builtInNamed } from '../knowledge/built-in/commands.ts';
import { perName } from '../script/per-name.ts';
import { contains } from '../script/positions.ts';
import { perScript } from '../script/script.ts';
import { parentOf } from '../script/tree.ts';
import { bindToSignature } from './bind-to-signature.ts';
import { aliasesIn } from './declared.ts';

/** The commands that a file defines, by their names in lower case. */
export interface Definitions {
  functions: Map<string, FunctionDefinitionAst[]>;
  /** What each alias stands for, where that is plain. */
  aliases: Map<string, string | undefined>;
  /** The aliases that stay once the file is loaded. */
  lastingAliases: Set<string>;
}

const DEFINES_ALIAS = /^(?:set-alias|new-alias|sal|nal)$/i;
const WIDE_SCOPE = /^(?:global|script)(?::|$)/i;

/** `Write-Output` for `Microsoft.PowerShell.Utility\Write-Output`. */
export const withoutModule = (name: string): string =>
  name.includes('\\') && /^[a-z][\w.]*\\[a-z]+-\w+$/i.test(name) ? name.slice(name.indexOf('\\') + 1) : name;

/** `BetterTools\Get-Credential` names its module because it does not mean the built-in command. */
const OTHER_MODULE = /^(?!microsoft\.|(?:cimcmdlets|pester|powershellget|packagemanagement)\\).*\\/i;

/** The built-in command of this name, which may have its module before it. */
export const builtInWrittenAs = perName(
  (name) => (!OTHER_MODULE.test(name) && builtInNamed(withoutModule(name).toLowerCase())) || false,
);

/** The built-in command that has this command's name, whatever may hide it. `targetOf` is built on this. */
export const builtInCalledBy = ({ commandElements }: CommandAst): BuiltIn | undefined => {
  const head = commandElements[0];
  return (head.type === 'StringConstantExpressionAst' && builtInWrittenAs(head.value)) || undefined;
};

/** Whether a statement runs in the file's own scope, and not in that of a function or script block. */
export function isInFileScope(statement: Node): boolean {
  let block = parentOf(statement);
  while (block && block.type !== 'ScriptBlockAst') block = parentOf(block);
  return !block || !parentOf(block);
}

/** Whether a function stays defined once its file is loaded. */
export const isLasting = (node: FunctionDefinitionAst): boolean => WIDE_SCOPE.test(node.name) || isInFileScope(node);

/** Whether a function is defined in the block of a `New-Module` that the call is not in. It may never be imported there. */
export function isInOtherModule(definition: FunctionDefinitionAst, call: CommandAst): boolean {
  if (isLasting(definition)) return false;
  for (let node = parentOf(definition); node && !contains(node.range, call.range); node = parentOf(node)) {
    if (node.type === 'CommandAst' && builtInCalledBy(node)?.name === 'New-Module') return true;
  }
  return false;
}

function constantArgument(command: CommandAst, name: string): string | undefined {
  const { arguments: bound } = bindToSignature(command, builtInNamed('set-alias')?.signature);
  const value = bound.find(({ parameter }) => parameter?.name === name)?.value;
  return value?.type === 'StringConstantExpressionAst' ? value.value : undefined;
}

export const commandsDefinedIn = perScript((script): Definitions => {
  const { functions, aliases, lastingAliases }: Definitions = {
    functions: new Map(),
    aliases: new Map(),
    lastingAliases: new Set(),
  };
  for (const definition of script.nodes('FunctionDefinitionAst')) {
    const key = definition.name.toLowerCase().replace(/^(?:global|script|local|private):/, '');
    const others = functions.get(key);
    if (others) others.push(definition);
    else functions.set(key, [definition]);
    for (const alias of aliasesIn(definition.body.paramBlock?.attributes ?? [])) {
      aliases.set(alias, key);
      if (isLasting(definition)) lastingAliases.add(alias);
    }
  }
  for (const command of script.nodes('CommandAst')) {
    const head = command.commandElements[0];
    if (head.type !== 'StringConstantExpressionAst' || !DEFINES_ALIAS.test(head.value)) continue;
    const key = constantArgument(command, 'Name')?.toLowerCase();
    if (!key) continue;
    aliases.set(key, aliases.has(key) ? undefined : constantArgument(command, 'Value'));
    if (isInFileScope(command) || WIDE_SCOPE.test(constantArgument(command, 'Scope') ?? '')) lastingAliases.add(key);
  }
  return { functions, aliases, lastingAliases };
});
