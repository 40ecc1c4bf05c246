import { type CommandAst, isBareWord, type Node } from '@ps-args/parser/internal';
import { namesCommand, targetOfName } from '../../arguments/call.ts';
import { isInDsl, isInStoredFilter } from '../../arguments/dsl.ts';
import { isOtherLanguage } from '../../arguments/not-code.ts';
import { leadingOperator } from '../../arguments/operator-words.ts';
import { isConstantName, isText, isUnquoted, outlineOf } from '../../arguments/shapes.ts';
import { wordsOf } from '../../arguments/words.ts';
import { isCondition } from '../../commands/conditions.ts';
import { targetOf } from '../../commands/target.ts';
import { isDataExtension, isExecutableExtension } from '../../knowledge/extensions.ts';
import { isCapitalized } from '../../knowledge/name-hints.ts';
import { isManifestPath } from '../../project/loads.ts';
import { perScript, type Script } from '../../script/script.ts';
import { parentOf } from '../../script/tree.ts';
import { isReadAsText } from '../../strings/surroundings.ts';
import { definitionsAt, itemOwner } from '../../variables/scopes.ts';
import { formOfKeyword } from './keywords.ts';

/** What a command's name was meant as. */
export type AccidentalCommand =
  | 'statement'
  | 'clause'
  | 'header'
  | 'constant'
  | 'variable'
  | 'item'
  | 'assignment'
  | 'equals'
  | 'not'
  | 'member'
  | 'glued'
  | 'prompt';

/** `Name=…`, `env:Path+=…` and `row.Size=…` */
const NAME_AND_EQUALS = /^[a-z_][\w.:]*\+?=(?!=)/i;
/** `count`, `env:Path` and `row.Size` */
const VARIABLE_WITHOUT_DOLLAR = /^([a-z_]\w*(?::\w+)?)(?:\.\w+)*$/i;
/** The `=`, `+=` or `=5` after a name. */
const ASSIGNS = /^\+?=(?![=>])/;
/** What is left of `$a == 5` and `$a ==5`, unlike a function named `=>` or `=<row>`. */
const SECOND_EQUALS = /^=(?![<>])/;
/** `$.Name` and `_.Name` */
const ITEM_WITHOUT_HALF = /^[$_]\.[a-z]/i;
/** `Get-Culture.Name` */
const COMMAND_AND_MEMBER = /^([a-z]+-\w+)\.([a-z]\w*)(?:\.\w+)*$/i;
/** `Write-Warning"Late"` */
const COMMAND_AND_STRING = /^([a-z]+-\w+)['"]/i;
const TESTS_ITS_CONDITION = /^(?:IfClause|(?:While|DoWhile|DoUntil|Return)StatementAst|ParenExpressionAst)$/;

const ownerOf = (command: CommandAst): Node | undefined => parentOf(parentOf(command) ?? command);

/** `return false` and `if ($late) { true }`. In `make || true`, it is the native command. */
function standsForValue(command: CommandAst): boolean {
  const [pipeline, owner] = [parentOf(command), ownerOf(command)];
  if (command.commandElements.length > 1 || pipeline?.range[1] !== command.range[1] || !owner) return false;
  if (pipeline.range[0] !== command.range[0]) return false;
  const isBranch = owner.type === 'StatementBlockAst' && owner.statements.length === 1;
  const branchOf = isBranch ? parentOf(owner)?.type : undefined;
  return TESTS_ITS_CONDITION.test(owner.type) || branchOf === 'IfClause' || branchOf === 'IfStatementAst';
}

/** The same, or the left side of a test, as in `if (null -eq $a)`. */
function isOperand(script: Script, command: CommandAst): boolean {
  const [first] = wordsOf(script, command);
  return first ? leadingOperator(script, first) !== undefined && isCondition(script, command) : standsForValue(command);
}

/** Whether the command is spelled like `Name = 'a'` or `Name='a'`. */
export function looksLikeAssignment(script: Script, { commandElements: [name, second] }: CommandAst): boolean {
  if (!isUnquoted(name)) return false;
  const source = script.source(name);
  return (
    NAME_AND_EQUALS.test(source) ||
    (isText(second) && ASSIGNS.test(outlineOf(second)) && VARIABLE_WITHOUT_DOLLAR.test(source))
  );
}

function isAssignment(script: Script, command: CommandAst): boolean {
  const owner = ownerOf(command)?.type;
  const isStatement =
    (owner === 'NamedBlockAst' || owner === 'StatementBlockAst') && parentOf(command)?.range[0] === command.range[0];
  // A DSL may read such lines itself, as DSC does. A data file has no variables.
  return (
    isStatement &&
    !isManifestPath(script.environment.path ?? '') &&
    looksLikeAssignment(script, command) &&
    !isInDsl(script, command)
  );
}

const callCounts = perScript((script) => {
  const counts = new Map<string, number>();
  for (const { commandElements } of script.nodes('CommandAst')) {
    const name = commandElements[0];
    if (isBareWord(name)) counts.set(name.value.toLowerCase(), (counts.get(name.value.toLowerCase()) ?? 0) + 1);
  }
  return counts;
});

/** How many different names start with each `Verb-Noun.` */
const dottedNames = perScript((script) => {
  const counts = new Map<string, number>();
  for (const called of callCounts(script).keys()) {
    const name = COMMAND_AND_MEMBER.exec(called)?.[1];
    if (name) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return counts;
});

/** `if ($pause) { pause }` does something, whereas `$size = if ($big) { large }` asks for a value. */
function isActionOfBranch(command: CommandAst): boolean {
  const body = ownerOf(command);
  if (body?.type !== 'StatementBlockAst') return false;
  const branch = parentOf(body);
  const statement = branch?.type === 'IfClause' ? parentOf(branch) : branch;
  return !statement || parentOf(statement)?.type !== 'AssignmentStatementAst';
}

/** `if (count -gt 5)` and `return result`, where `$count` and `$result` have a value by now. */
function isVariable(script: Script, command: CommandAst, text: string): boolean {
  const name = isOperand(script, command) ? VARIABLE_WITHOUT_DOLLAR.exec(text)?.[1] : undefined;
  if (!name || !definitionsAt(script, name, command).some(({ from }) => from <= command.range[0])) return false;
  if (name === text && isActionOfBranch(command)) return false;
  // `$isAdmin = isAdmin` shows a function of the same name.
  return callCounts(script).get(text.toLowerCase()) === 1 && !isInStoredFilter(script, command);
}

function isMemberOfResult(script: Script, command: CommandAst, text: string): boolean {
  const [, name, member] = COMMAND_AND_MEMBER.exec(text) ?? [];
  if (!name || !member || !namesCommand({ script, command }, name) || isExecutableExtension(member)) return false;
  const { signature } = targetOfName({ script, command }, name);
  if (signature) return !isDataExtension(member);
  // A function may have a dot in its name: `New-Image.template`, or each of a family such as `Get-Depot.Vans`.
  return isCapitalized(member) && (dottedNames(script).get(name.toLowerCase()) ?? 0) < 2;
}

function runsIntoArgument(script: Script, command: CommandAst, text: string): boolean {
  const name = COMMAND_AND_STRING.exec(text)?.[1];
  return name !== undefined && namesCommand({ script, command }, name);
}

function formOfUnknown(script: Script, command: CommandAst, text: string): AccidentalCommand | undefined {
  const key = text.toLowerCase();
  const keyword = formOfKeyword(command, key);
  if (keyword) return keyword;
  if (isConstantName(key)) return isOperand(script, command) ? 'constant' : undefined;
  if (key === 'not') return command.commandElements.length > 1 && isCondition(script, command) ? 'not' : undefined;
  if (SECOND_EQUALS.test(key)) return ownerOf(command)?.type === 'AssignmentStatementAst' ? 'equals' : undefined;
  if (ITEM_WITHOUT_HALF.test(key)) return itemOwner(script, command) ? 'item' : undefined;
  if (isAssignment(script, command)) return 'assignment';
  if (isMemberOfResult(script, command, text)) return 'member';
  return isVariable(script, command, text) ? 'variable' : undefined;
}

/** `PS C:\work> Get-Date` */
const startsWithPrompt = (script: Script, { commandElements: [name, folder] }: CommandAst): boolean =>
  isText(folder) && outlineOf(folder).endsWith('>') && script.source(name) === 'PS';

function formOf(script: Script, command: CommandAst, name: Node): AccidentalCommand | undefined {
  if (name.range[1] - name.range[0] === 'PS'.length && startsWithPrompt(script, command)) return 'prompt';
  const { kind, signature } = targetOf(script, command);
  if (signature) return undefined;
  const text = script.source(name);
  if (runsIntoArgument(script, command, text)) return 'glued';
  // `Path=bin/run.sh` ends like a native command.
  const isUnknown = kind === 'unknown' || (kind === 'program' && NAME_AND_EQUALS.test(text));
  return isUnknown ? formOfUnknown(script, command, text) : undefined;
}

/** What the name of this command was meant as, if it was not meant as one. */
export function accidentalCommandOf(script: Script, command: CommandAst): AccidentalCommand | undefined {
  const name = command.commandElements[0];
  const form = !command.invocationOperator && isUnquoted(name) && formOf(script, command, name);
  return form && !isReadAsText(script, command) && !isOtherLanguage(script) ? form : undefined;
}
