import type { CommandElement, Node, VariableExpressionAst } from '@ps-args/parser/internal';
import { holdsText, startsWithText } from '../../arguments/as-one-string.ts';
import {
  type Call,
  callsProgram,
  elementBefore,
  isCallOf,
  piecesOfValue,
  type PitfallOf,
  span,
} from '../../arguments/call.ts';
import { isDslWord } from '../../arguments/dsl.ts';
import { HOLE, isText, isUnquoted, outlineOf, ownerOfChain, valueOf } from '../../arguments/shapes.ts';
import type { Word } from '../../arguments/words.ts';
import { bindArguments } from '../../commands/bind.ts';
import { parametersNamed } from '../../knowledge/built-in/signature.ts';
import { isGuidText } from '../../knowledge/value-patterns.ts';
import { isDefined } from '../../variables/definitions.ts';
import { isAutomatic } from '../../variables/names.ts';
import { knownType } from '../../variables/types.ts';

export interface Metacharacter extends PitfallOf<'no-unquoted-metacharacter'> {
  form: 'braces' | 'parentheses' | 'splat' | 'not-a-splat' | 'semicolon' | 'ampersand' | 'comment';
  /** The pieces of what was meant as one argument. For a comment, there are none. */
  pieces: Node[];
}

/** These hand a script block on to a new PowerShell. */
const RUNS_BLOCKS = /(?:^|[\\/])(?:pwsh[\w-]*|powershell\w*|g?sudo)(?:\.exe)?$/i;
/** A shell that a launcher starts stands near the front: `wsl --user root -- pwsh -c { }`. */
const MOST_WORDS_OF_LAUNCHER = 8;
/** SQL Server's name for this machine. */
const LOCAL_SERVER = /^\(local\)$/i;
const WHITESPACE = /\s/;
const BRACED_GUID_LENGTH = 38;
/** `HEAD@{2}`, `v1^{}` and `logs/{a}` */
const JOINS_BRACES = /[@^=/\\]/;
/** `copy(2)` */
const NUMBER_IN_PARENTHESES = /^\(\s*[\d.]+\s*\)$/;
/** `@buildArgs` may come from another file. */
const NAMES_A_SPLAT = /arg|param|opt|flag|switch|splat|files|paths|items|list|rest|:/i;

function runsBlocks({ target, command }: Call): boolean {
  const namesShell = (element: CommandElement): boolean => isText(element) && RUNS_BLOCKS.test(outlineOf(element));
  return RUNS_BLOCKS.test(target.name) || command.commandElements.slice(0, MOST_WORDS_OF_LAUNCHER).some(namesShell);
}

const startsWithBlock = (element: CommandElement): boolean =>
  ownerOfChain(valueOf(element) ?? element).type === 'ScriptBlockExpressionAst';

/** `{ <identifier> }` is for the reader to fill in. */
const BLANK_IN_BRACES = /^\{\s*<[\w ]+>\s*\}$/;

function hasLiteralBraces(call: Call, { elements }: Word): boolean {
  return elements.some((element, index) => {
    const block = ownerOfChain(valueOf(element) ?? element);
    if (block.type !== 'ScriptBlockExpressionAst') return false;
    const { script, target } = call;
    const [start, end] = block.range;
    if (end - start === BRACED_GUID_LENGTH && isGuidText(script.text.slice(start + 1, end - 1))) return true;
    if (BLANK_IN_BRACES.test(script.source(block))) return false;
    if (target.kind === 'program') return !runsBlocks(call) && !(elements.length === 1 && isDslWord(call));
    const isGoTemplate = script.text.startsWith('{{.', start);
    if (target.kind === 'unknown' && isGoTemplate) return true;
    // `Describe parser{ }` lacks only a space, whereas `HEAD@{2}` and `part{1}.txt` are text.
    const goesOn = isUnquoted(elements[index + 1]) || (end < element.range[1] && isUnquoted(elements[index - 1]));
    const isInText = isUnquoted(elements[index - 1]) && JOINS_BRACES.test(script.text.charAt(start - 1));
    return isInText || (goesOn && !WHITESPACE.test(script.source(block)));
  });
}

function hasLiteralParentheses(call: Call, word: Word): boolean {
  const { script, command, target } = call;
  if (isCallOf(call, 'New-Object')) return false;
  const { elements } = word;
  return elements.some((element, index) => {
    const group = ownerOfChain(element);
    const before = elements[index - 1];
    if (group.type !== 'ParenExpressionAst' || !before || !valueOf(before) || !holdsText(script, group)) return false;

    const isNumber = NUMBER_IN_PARENTHESES.test(script.source(group));
    const isLast = group === elements.at(-1);
    if (!isNumber) return isText(valueOf(before)) || !isLast || target.kind === 'program';
    return (
      isUnquoted(before) &&
      (!isLast || target.kind === 'program' || bindArguments(script, command).extra.includes(group))
    );
  });
}

/** `@$options` is an at sign and the variable's text. */
function isMistypedSplat({ script, target }: Call, element: CommandElement): boolean {
  if (element.type !== 'ExpandableStringExpressionAst' || !isUnquoted(element)) return false;
  const variable = element.parts[1];
  if (variable?.type !== 'VariableExpressionAst' || script.text[element.range[0]] !== '@') return false;
  if (outlineOf(element) !== `@${HOLE}`) return false;
  const type = knownType(script, variable);
  if (type === 'hashtable' || type === 'array') return true;
  // To many programs, `@file` names a file of arguments.
  return type === undefined && target.kind === 'powershell' && target.name !== 'Write-Host';
}

/** `gh issue list --assignee @me` splats a variable that does not exist. */
function isAccidentalSplat(call: Call, word: Word, { variablePath: { userPath } }: VariableExpressionAst): boolean {
  const { script, target } = call;
  const before = elementBefore(call, word);
  const name = before?.type === 'CommandParameterAst' && !before.argument ? before.parameterName : undefined;
  const [parameter] = name && target.signature ? parametersNamed(target.signature, name) : [];
  if (!(parameter ? parameter.type !== 'switch' : callsProgram(call))) return false;
  return !isDefined(script, userPath) && !isAutomatic(userPath) && !NAMES_A_SPLAT.test(userPath);
}

function formOf(call: Call, word: Word): Metacharacter['form'] | undefined {
  const first = word.elements[0];
  if (word.kind === 'literal') return undefined;
  if (word.kind === 'interpolated') return isMistypedSplat(call, first) ? 'not-a-splat' : undefined;
  if (word.kind === 'splat') {
    return first.type === 'VariableExpressionAst' && isAccidentalSplat(call, word, first) ? 'splat' : undefined;
  }
  if (word.elements.some(startsWithBlock) && hasLiteralBraces(call, word)) return 'braces';
  const isInstanceName = first.type === 'ParenExpressionAst' && !word.touchesName && startsWithText(call.script, first);
  if (isInstanceName && (word.kind === 'several' || LOCAL_SERVER.test(call.script.source(first)))) return 'parentheses';
  return word.kind === 'several' && hasLiteralParentheses(call, word) ? 'parentheses' : undefined;
}

/** `git stash show stash@{2}` passes `stash@` and a script block. */
export function findMetacharacter(call: Call, word: Word): Metacharacter | undefined {
  const form = formOf(call, word);
  if (!form) return undefined;
  const pieces = piecesOfValue(call, word);
  return { kind: 'no-unquoted-metacharacter', form, pieces, range: span(pieces[0] as Node, word), words: [word] };
}
