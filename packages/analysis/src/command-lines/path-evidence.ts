// What one node shows about a path, without following the value any further.
import type { CommandAst, MemberExpressionAst, Node, VariableExpressionAst } from '@ps-args/parser/internal';
import { HOLE, knownOutline } from '../arguments/shapes.ts';
import { argumentWith } from '../commands/bind.ts';
import { targetOf } from '../commands/target.ts';
import { SCRIPT_PATH_PROPERTY } from '../knowledge/families.ts';
import { isInProgramFiles, isWindowsProgram } from '../knowledge/native-commands.ts';
import { namesLocalPath } from '../knowledge/paths.ts';
import { perNode, perScript, type Script } from '../script/script.ts';
import { parentOf } from '../script/tree.ts';
import type { Definition } from '../variables/definitions.ts';
import { asVariable, nameOf } from '../variables/names.ts';
import { functionAround } from '../variables/scopes.ts';
import { typeNamed } from '../variables/types.ts';
import { knownSource, ungrouped } from '../variables/values.ts';
import { valuesFor } from './launches.ts';
import { keyOf, mentionsBeside } from './sources.ts';

const PATH_PARAMETER = /^(?:(?:Literal|File|Destination)?Path|Destination|OutFile|WorkingDirectory)$/;

/** `Test-Path $source` and `Join-Path $source bin`. */
function isUsedAsPath(script: Script, variable: VariableExpressionAst): boolean {
  return mentionsBeside(script, variable).some((mention) => {
    const command = parentOf(mention);
    if (command?.type !== 'CommandAst') return false;
    // `Split-Path` takes addresses apart too, and `Start-Process` takes a bare name.
    const { isBuiltIn, name } = targetOf(script, command);
    if (!isBuiltIn || name === 'Split-Path' || name === 'Start-Process') return false;
    return PATH_PARAMETER.test(argumentWith(script, command, mention)?.parameter?.name ?? '');
  });
}

/** After `$path -is [scriptblock]`, the `$path` in a line of code is code. */
export function mayBeScriptBlock(script: Script, value: Node): boolean {
  const variable = asVariable(ungrouped(value));
  return (variable ? mentionsBeside(script, variable) : []).some((mention) => {
    const test = parentOf(mention);
    if (test?.type !== 'BinaryExpressionAst' || test.operator !== '-is') return false;
    return test.right.type === 'TypeExpressionAst' && typeNamed(test.right.typeName.fullName) === 'scriptblock';
  });
}

/** `[IO.FileInfo]$source`, or a parameter that the code uses as a path. */
export const isPathParameter = (script: Script, variable: VariableExpressionAst, { typeName }: Definition): boolean =>
  /(?:file|directory)info$/i.test(typeName ?? '') || isUsedAsPath(script, variable);

/** `param([string]$LogFile)`: its name asks the caller for a path. */
export const asksForPath = ({ userPath, typeName = 'string' }: Definition): boolean =>
  /string(?:\[\])?$/i.test(typeName) && namesLocalPath(userPath.toLowerCase());

/** `[ValidateSet('x86', 'x64')]$arch` */
export const isRestricted = ({ node }: Definition): boolean =>
  node.type === 'ParameterAst' &&
  node.attributes.some(({ typeName }) => /^validate(?:set|pattern)$/i.test(typeName.fullName));

/** `Get-Command git`, whereas what Windows and Unix bring along lies in folders without spaces. */
function findsInstalledProgram(script: Script, command: CommandAst): boolean {
  const [name] = valuesFor(script, command, ['name']);
  const file = name ? knownOutline(script, name).toLowerCase() : '';
  const key = file.replace(/\.exe$/, '');
  return !isWindowsProgram(key) && (key !== file || isInProgramFiles(key));
}

/** The scripts of a Chocolatey package run below `C:\ProgramData`. */
export const hasFixedLocation = perScript((script) =>
  script
    .nodes('CommandAst')
    .some((command) => /^(?:un)?install-chocolatey\w*package$/i.test(targetOf(script, command).name)),
);

/** `$module.ModuleBase`, `$dialog.SelectedPath`, and the `InstallLocation` of a program's registry key. */
const CHOSEN_FOLDERS = /^(?:modulebase|selectedpath|currentdirectory|install(?:ation)?(?:location|path|dir|folder))$/;

/** Whether a property says where the script, a module or an installed program lies. */
export function isInstalledPath(script: Script, { expression, member }: MemberExpressionAst): boolean {
  const name = keyOf(member);
  const owner = knownSource(script, expression);
  const variable = asVariable(owner);
  if (variable && nameOf(variable) === 'myinvocation')
    return /^(?:scriptname|pscommandpath|psscriptroot)$/.test(name) && !hasFixedLocation(script);
  if (!SCRIPT_PATH_PROPERTY.test(name)) return CHOSEN_FOLDERS.test(name);
  if (owner.type === 'MemberExpressionAst') {
    // The `Definition` of a function is its code, and any frame of the call stack may be one.
    const isOwnCommand = script.source(owner.expression).toLowerCase() === '$myinvocation';
    const mayBeFunction = isOwnCommand
      ? !!functionAround(script, owner)
      : owner.expression.type === 'MemberExpressionAst';
    const isCode = name === 'definition' && mayBeFunction;
    return keyOf(owner.member) === 'mycommand' && !isCode && !hasFixedLocation(script);
  }
  const command = owner.type === 'PipelineAst' ? owner.pipelineElements[0] : undefined;
  return (
    command?.type === 'CommandAst' &&
    targetOf(script, command).name === 'Get-Command' &&
    findsInstalledProgram(script, command)
  );
}

/** `Get-ItemProperty $key | Select-Object -ExpandProperty RootDir` and `Get-ItemPropertyValue $key JavaHome`. */
export function readsFolderFromRegistry(script: Script, commands: readonly Node[]): boolean {
  const calls = commands.filter((each) => each.type === 'CommandAst');
  const last = calls.at(-1);
  if (!last || !calls.some((call) => targetOf(script, call).name.startsWith('Get-ItemProperty'))) return false;
  const naming = targetOf(script, last).name === 'Get-ItemPropertyValue' ? 'name' : 'expandproperty';
  return valuesFor(script, last, [naming]).some(
    (name) => /(?:dir|directory|folder|home)$/.test(keyOf(name)) || CHOSEN_FOLDERS.test(keyOf(name)),
  );
}

/** `Select-Object -ExpandProperty Name`, whose items are no longer paths. */
export function picksOtherProperty(script: Script, command: CommandAst): boolean {
  const [property] = valuesFor(script, command, ['expandproperty']);
  return property !== undefined && !/^(?:fullname|path|directory(?:name)?|providerpath)$/.test(keyOf(property));
}

/** A quote, `-in $file`, `$file /quiet` and `$from $to`. */
const QUOTE_OR_SECOND_ARGUMENT = new RegExp(`["']|^\\s*-|(?:^/\\w+|${HOLE})\\s|\\s(?:[-/]\\w|${HOLE})`);

/** Whether a value has been quoted, or is a part of a command line, so that quotes around it would be wrong. */
export const isMoreThanPath = perNode((script, value: Node) =>
  QUOTE_OR_SECOND_ARGUMENT.test(knownOutline(script, value)),
);

/** What a function gives with its last statement. */
export function resultOf(script: Script, command: CommandAst): Node | undefined {
  const last = targetOf(script, command).definition?.body.endBlock?.statements.at(-1);
  return last?.type === 'ReturnStatementAst' ? (last.pipeline ?? undefined) : last;
}
