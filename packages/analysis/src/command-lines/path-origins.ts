import type {
  InvokeMemberExpressionAst,
  MemberExpressionAst,
  Node,
  VariableExpressionAst,
} from '@ps-args/parser/internal';
import { knownOutline } from '../arguments/shapes.ts';
import { targetOf } from '../commands/target.ts';
import { soundsLikePath } from '../knowledge/name-hints.ts';
import { folderSpaces, isUrl, namesDrive, startsAtWindowsRoot } from '../knowledge/paths.ts';
import { perNode, type Script } from '../script/script.ts';
import { parentOf } from '../script/tree.ts';
import { isFullName, splitsOffFolder } from '../strings/paths.ts';
import type { Definition } from '../variables/definitions.ts';
import { asVariable, isCurrentItem, nameOf } from '../variables/names.ts';
import { itemOwner } from '../variables/scopes.ts';
import { isString, knownSource, summands, ungrouped } from '../variables/values.ts';
import { valuesFor } from './launches.ts';
import {
  asksForPath,
  hasFixedLocation,
  isInstalledPath,
  isMoreThanPath,
  isPathParameter,
  isRestricted,
  picksOtherProperty,
  readsFolderFromRegistry,
  resultOf,
} from './path-evidence.ts';
import { choicesOf, definitionsBehind, keyOf, valuesPassedTo } from './sources.ts';

/** How well the script shows that a value is a path with a space in it. */
export const SpaceRisk = {
  none: 0,
  /** Only its name or its use says that it is a path. */
  guessed: 1,
  /** It is a path that the user or the machine chooses: `$PSScriptRoot`, `$env:TEMP`, `$file.FullName`. */
  possible: 2,
  /** `$env:ProgramFiles` */
  certain: 3,
} as const;
export type SpaceRisk = (typeof SpaceRisk)[keyof typeof SpaceRisk];

const { none, guessed, possible, certain } = SpaceRisk;
const MOST_STEPS = 60;

interface Work {
  script: Script;
  stepsLeft: number;
}

const worst = (risks: SpaceRisk[]): SpaceRisk => Math.max(none, ...risks) as SpaceRisk;
const unknown = (name: string, isPath: boolean): SpaceRisk => (isPath || soundsLikePath(name) ? guessed : none);

/** The text of `"$root\bin"`, `'./bin'` and `"$root/a.txt"`, but not of `"$domain\$user"` or `"$owner/repo"`. */
const BELOW_A_FOLDER = /^(?:\\.|\.\.?[\\/]|\/.*\.\w+$)/;

/** The text before the name in `"C:\Users\$env:USERNAME"`. */
const PROFILES_FOLDER = /:\\Users\\$/i;

/** The parts of one path, in order. Only the first is a folder that someone chooses. */
function ofParts(work: Work, parts: readonly Node[], isPath: boolean): SpaceRisk {
  const texts = parts.map((part) =>
    part.type === 'StringText' || part.type === 'StringConstantExpressionAst' ? part.value : '',
  );
  const text = texts.join('');
  if (isUrl(text) || /["']/.test(text)) return none;
  const hasFolder = isPath || startsAtWindowsRoot(text) || BELOW_A_FOLDER.test(text);
  const risk = worst(
    parts.map((part, index) => {
      if (texts[index]) return none;
      return PROFILES_FOLDER.test(texts[index - 1] ?? '') ? possible : riskOf(work, part, index === 0 && hasFolder);
    }),
  );
  return text.includes(' ') && (hasFolder || risk >= possible) ? certain : risk;
}

/** `bin\a.exe`, `..\bin` and `May report.txt` */
const RELATIVE_PATH = /^[\w.* -]+(?:[\\/]|$)/;

/** A path that is made absolute lies in the current folder, unless it has a root. */
function ofResolved(work: Work, path: Node | undefined): SpaceRisk {
  if (!path) return guessed;
  return RELATIVE_PATH.test(knownOutline(work.script, path)) ? possible : riskOf(work, path, true);
}

const KEEPS_ITEMS = new Set(['Select-Object', 'Where-Object', 'Sort-Object']);

function ofCommands(work: Work, commands: readonly Node[], isPath: boolean): SpaceRisk {
  const { script } = work;
  if (readsFolderFromRegistry(script, commands)) return possible;
  const isFilter = (each: Node): boolean => each.type === 'CommandAst' && KEEPS_ITEMS.has(targetOf(script, each).name);
  const index = commands.findLastIndex((each) => !isFilter(each));
  const command = commands[index];
  if (command?.type !== 'CommandAst') return unknown('', isPath);
  if (commands.slice(index + 1).some((each) => each.type === 'CommandAst' && picksOtherProperty(script, each)))
    return none;
  const result = resultOf(script, command);
  if (result) return isMoreThanPath(script, result) ? none : riskOf(work, result, isPath);
  const [path = commands[index - 1]] = valuesFor(script, command, ['path', 'literalpath']);

  switch (targetOf(script, command).name) {
    case 'Get-Location':
    case 'New-TemporaryFile':
      return possible;
    case 'Read-Host':
      return isPath ? possible : none;
    case 'Join-Path':
      return path ? ofParts(work, [ungrouped(path), ...valuesFor(script, command, ['childpath'])], true) : guessed;
    case 'Split-Path':
      return path && splitsOffFolder(command) ? riskOf(work, path, true) : none;
    case 'Get-ChildItem':
      return path ? worst([guessed, ofResolved(work, path)]) : possible;
    case 'Resolve-Path':
    case 'Convert-Path':
    case 'Get-Item':
    case 'New-Item':
      return ofResolved(work, path);
    default:
      return unknown(targetOf(script, command).name.toLowerCase(), isPath);
  }
}

/** `GetFolderPath('Windows')` and `GetFolderPath('CommonApplicationData')` */
const FOLDER_OF_THE_SYSTEM = /(?:windows|system\w*|common\w+)\W*$/i;

function ofMethod(work: Work, node: InvokeMemberExpressionAst, isPath: boolean): SpaceRisk {
  const [first] = node.arguments;
  switch (keyOf(node.member)) {
    case 'gettemppath':
    case 'gettempfilename':
      return possible;
    case 'getfolderpath':
      return first && FOLDER_OF_THE_SYSTEM.test(work.script.source(first)) ? none : possible;
    case 'combine':
      return ofParts(work, node.arguments, true);
    case 'getfullpath':
    case 'getdirectoryname':
    case 'getunresolvedproviderpathfrompspath':
      return ofResolved(work, first);
    case 'trim':
    case 'trimend':
    case 'tostring':
    case 'tolower':
      return riskOf(work, node.expression, isPath || (first !== undefined && keyOf(first) === '\\'));
    default:
      return none;
  }
}

/** The properties of a file that are its path or its folder's. */
const LOCATION_PROPERTIES = new Set(['fullname', 'directoryname', 'directory', 'parent', 'providerpath']);

function ofProperty(work: Work, node: MemberExpressionAst, isPath: boolean): SpaceRisk {
  const name = keyOf(node.member);
  const owner = knownSource(work.script, node.expression);
  if (namesDrive(name)) return none;
  if (isInstalledPath(work.script, node)) return possible;
  if (name === 'path') return worst([guessed, riskOf(work, owner, false)]);
  if (!LOCATION_PROPERTIES.has(name) || (name === 'fullname' && !isFullName(work.script, node)))
    return unknown(name, isPath);
  // A file of a known command is where that command looked. Any other may be anywhere.
  const last = owner.type === 'PipelineAst' ? owner.pipelineElements[0] : undefined;
  const isLookedUp = last?.type === 'CommandAst' && targetOf(work.script, last).isBuiltIn;
  return isLookedUp || name === 'parent' ? riskOf(work, owner, true) : possible;
}

/** A parameter that is a path is the caller's to choose, unless a default, a fixed set or the file's own calls settle it. */
function ofParameter(work: Work, variable: VariableExpressionAst, definition: Definition, isPath: boolean): SpaceRisk {
  if (isRestricted(definition)) return none;
  const { node, value, userPath } = definition;
  const isShown = isPath || asksForPath(definition) || isPathParameter(work.script, variable, definition);
  const passed = valuesPassedTo(work.script, node, userPath);
  const risks = passed.map((each) => (isMoreThanPath(work.script, each) ? none : riskOf(work, each, isShown)));
  // Any other parameter may as well take a whole command line.
  const getsOnlyPaths = risks.length > 0 && risks.every((risk) => risk >= possible);
  const isInText = parentOf(variable)?.type === 'ExpandableStringExpressionAst';
  const fromCalls = isShown || (getsOnlyPaths && isInText) ? worst(risks) : none;
  const named = unknown(nameOf(variable), isShown);
  if (value) return worst([named, riskOf(work, value, isShown), fromCalls]);
  if (passed.length > 0) return fromCalls;
  return isShown ? possible : named;
}

/** The `$_` of `Get-ChildItem | ForEach-Object { }`. */
function ofCurrentItem(work: Work, variable: Node, isPath: boolean): SpaceRisk {
  const block = itemOwner(work.script, variable);
  const command = block && parentOf(block);
  const pipeline = command && parentOf(command);
  if (command?.type !== 'CommandAst' || pipeline?.type !== 'PipelineAst') return unknown('', isPath);
  return ofCommands(work, pipeline.pipelineElements.slice(0, pipeline.pipelineElements.indexOf(command)), isPath);
}

/** A `$pwd` that scripts set or share is a password, and not the current folder. */
const isPassword = (variable: VariableExpressionAst, definitions: Definition[]): boolean =>
  nameOf(variable) === 'pwd' && (definitions.length > 0 || variable.variablePath.userPath.includes(':'));

function ofVariable(work: Work, variable: VariableExpressionAst, isPath: boolean): SpaceRisk {
  const name = nameOf(variable);
  if (namesDrive(name)) return none;
  if (isCurrentItem(name)) return ofCurrentItem(work, variable, isPath);
  if ((name === 'psscriptroot' || name === 'pscommandpath') && hasFixedLocation(work.script)) return guessed;
  const definitions = definitionsBehind(work.script, variable);
  const spaces = isPassword(variable, definitions) ? undefined : folderSpaces(name);
  if (spaces && (definitions.length === 0 || !name.startsWith('env:')))
    return { always: certain, maybe: possible, never: none }[spaces];
  if (definitions.length === 0) return unknown(name, isPath);
  // `if ($path -match ' ') { $path = "`"$path`"" }`
  if (definitions.some(({ value }) => value && isMoreThanPath(work.script, value))) return none;
  return worst(
    definitions.map((definition) => {
      if (definition.kind === 'parameter') return ofParameter(work, variable, definition, isPath);
      return definition.value ? riskOf(work, definition.value, isPath || soundsLikePath(name), isPath) : none;
    }),
  );
}

/** With `isPath` alone, only the name of a variable suggests a path, which is no evidence against a parameter. */
function riskOf(work: Work, expression: Node, isPath: boolean, isSurelyPath = isPath): SpaceRisk {
  const node = ungrouped(expression);
  if (work.stepsLeft-- <= 0) return none;
  if (isString(node))
    return ofParts(work, node.type === 'StringConstantExpressionAst' ? [node] : node.parts, isSurelyPath);
  const variable = asVariable(node);
  if (variable) return ofVariable(work, variable, isSurelyPath);
  switch (node.type) {
    case 'PipelineAst':
      return ofCommands(work, node.pipelineElements, isPath);
    case 'BinaryExpressionAst':
      return node.operator === '+' ? ofParts(work, summands(node) ?? [], isSurelyPath) : none;
    case 'InvokeMemberExpressionAst':
      return ofMethod(work, node, isSurelyPath);
    case 'MemberExpressionAst':
      return ofProperty(work, node, isPath);
    case 'ConvertExpressionAst':
      return /^(?:int\d*|bool)$/i.test(node.attribute.typeName.fullName)
        ? none
        : riskOf(work, node.child, isPath, isSurelyPath);
    default:
      return worst((choicesOf(node) ?? []).map((choice) => riskOf(work, choice, isPath, isSurelyPath)));
  }
}

const riskOfPath = perNode((script, value: Node) => riskOf({ script, stepsLeft: MOST_STEPS }, value, true));
const riskOfValue = perNode((script, value: Node) => riskOf({ script, stepsLeft: MOST_STEPS }, value, false));

/** `isPath` says that its place shows the value to be a path, as in `$value\bin` and `-File $value`. */
export const spaceRiskOf = (script: Script, value: Node, isPath = false): SpaceRisk =>
  (isPath ? riskOfPath : riskOfValue)(script, value);
