import { type CommandElement, type CommandParameterAst, type Expression, isBareWord } from '@ps-args/parser/internal';
import {
  type Call,
  callsProgram,
  indexOfWord,
  isCallOf,
  lastOf,
  parameterOf,
  type PitfallOf,
  span,
} from '../arguments/call.ts';
import { isUsualSwitch } from '../arguments/parameter-types.ts';
import { isQuoted, isText, isUnquoted, itemsOf, outlineOf, valueOf } from '../arguments/shapes.ts';
import type { Word } from '../arguments/words.ts';
import { argumentFor } from '../commands/bind.ts';
import { targetOf } from '../commands/target.ts';
import { parametersNamed } from '../knowledge/built-in/signature.ts';
import { isConsoleColor } from '../knowledge/value-patterns.ts';
import { WINDOWS_POWERSHELL } from '../platform/hosts.ts';
import { isBefore, statedVersionAt } from '../platform/version.ts';
import { perScript } from '../script/script.ts';
import { asVariable } from '../variables/names.ts';
import { definitionsOf } from '../variables/scopes.ts';
import { ungrouped } from '../variables/values.ts';

export interface SplitArgument extends PitfallOf<'no-split-argument'> {
  /** The arguments that PowerShell makes of it. The first may be the command's name or a redirection's file. */
  pieces: CommandElement[];
  /** Whether quotes inside a string have ended it, as in `"The "big" one"`. The range then runs to the last quote. */
  hasInnerQuotes: boolean;
}

/** `\bin` and `.txt` */
const PATH_GOES_ON = /^(?:[\\/]|\.\w)/;
/** `NoTypeInformation` and `replyTo`, but not `old` or `DEV`. */
const SPELLED_LIKE_PARAMETER = /^(?:[A-Z]+[a-z]|[a-z]+[A-Z])\w*$/;
/** `-Dkey=(1)` and `-Dkey=$(1)` */
const OPTION_GOES_ON = /[=@$]$/;
/** `logs\(Get-Date)` and `--since=(Get-Date)` */
const TEXT_GOES_ON = /[-=:/\\_+]['"]?$/;
/** `cmd /c("dir")` */
const WHOLE_OPTION = /^(?:--|\/)\w+$/;
/** Code that reads like a piece of a string: `$row.Name-old`. */
const TEXT_LIKE_CODE = /Member|Index|SubExpression/;
/** After `--`, the `-Deep:` of `-Deep:$true` is text, and reaches a function's `$args` as it does before them. */
const NAME_AFTER_DASHES = /^-[a-z]\w*:$/i;
/** `"User "$user.Name " is new"` goes on after the space. */
const SENTENCE_GOES_ON = /^['"] \S/;
const WORD_CHARACTER = /\w/;
const MAX_INNER_WORDS = 50;

const spacedNames = perScript((script) => {
  const names = script
    .nodes('CommandAst')
    .flatMap((command) =>
      command.commandElements.flatMap((each) =>
        each.type === 'CommandParameterAst' && script.text[each.range[0] - 1] === ' '
          ? `${targetOf(script, command).name} ${each.parameterName}`.toLowerCase()
          : [],
      ),
    );
  return new Set(names);
});

/** Whether another call of the same command has this name standing apart. */
function isParameterElsewhere({ script, target }: Call, { parameterName }: CommandParameterAst): boolean {
  return spacedNames(script).has(`${target.name} ${parameterName}`.toLowerCase());
}

/** `Write-Host "Done"-f Green` */
function isColorAfter(call: Call, element: CommandElement): boolean {
  const next = call.words[indexOfWord(call, element) + 1]?.elements[0];
  return isBareWord(next) && isConsoleColor(next.value);
}

/** In `'out.csv'-NoTypeInformation` only a space is missing, whereas `"$name"-old` is meant as one value. */
function isRealParameter(call: Call, before: CommandElement, element: CommandParameterAst): boolean {
  const { target, words } = call;
  const { parameterName } = element;
  if (callsProgram(call)) return false;
  if (target.signature && parametersNamed(target.signature, parameterName).length > 0)
    return parameterName.length > 1 || (isCallOf(call, 'Write-Host') && isColorAfter(call, element));
  if (target.signature?.isComplete) return false;
  if (SPELLED_LIKE_PARAMETER.test(parameterName) || isUsualSwitch(parameterName)) return true;
  if (target.kind === 'powershell' && isParameterElsewhere(call, element)) return true;
  const index = indexOfWord(call, element);
  const next = words[index]?.range[1] === element.range[1] ? words[index + 1] : undefined;
  const hasValue = element.argument !== null || (next !== undefined && next.kind !== 'parameter');
  if (hasValue && target.kind === 'powershell') return true;
  // Constant text has no reason to end its quotes before `-old`.
  const isFirstPiece = before.type === 'ExpandableStringExpressionAst' || TEXT_LIKE_CODE.test(before.type);
  return !isFirstPiece;
}

/** They put a space between their arguments, so `"Copied"$count"files"` comes out well. */
const joinsArguments = (call: Call): boolean =>
  isCallOf(call, 'Write-Host') ||
  (isCallOf(call, 'Read-Host') && !argumentFor(call.script, call.command, 'Prompt')?.name);

/** `' -Source local'` and `'--all'`, but not the `'-beta'` of a version. */
const STARTS_OPTION = /^(?:\s+[-/]|--|-[a-z]+\s)/i;
const MOST_DEFINITIONS = 8;

/** In `tool -v $($level)$($more)`, the script gives `$more` options of their own. */
function holdsOptions({ script }: Call, element: CommandElement): boolean {
  const variable = asVariable(ungrouped(element));
  const definitions = variable ? definitionsOf(script, variable).slice(0, MOST_DEFINITIONS) : [];
  return definitions.some(({ value }) => {
    const text = value && ungrouped(value);
    return isText(text) && STARTS_OPTION.test(outlineOf(text));
  });
}

/** In `New-Object uri(Get-Depot).Address`, the property is of the command's result, and so the constructor's argument. */
function isPropertyOfResult(element: CommandElement): boolean {
  if (element.type !== 'MemberExpressionAst' || element.expression.type !== 'ParenExpressionAst') return false;
  const { pipeline } = element.expression;
  return pipeline.type === 'PipelineAst' && pipeline.pipelineElements[0]?.type === 'CommandAst';
}

/** Whether the author means two arguments here, and has only left out the space. */
function isHarmless(call: Call, left: CommandElement, right: CommandElement): boolean {
  const { script, target } = call;
  const text = isUnquoted(right) ? script.source(right) : '';
  const before = valueOf(left);
  if (right.type === 'CommandParameterAst') return isRealParameter(call, left, right);
  if (isBareWord(left) && NAME_AFTER_DASHES.test(left.value) && !callsProgram(call)) return true;
  if (target.kind !== 'powershell' && !isText(before) && holdsOptions(call, right)) return true;
  if (right.type === 'ScriptBlockExpressionAst' || before?.type === 'ScriptBlockExpressionAst') return true;
  if (!before) return !text && right.type !== 'ConstantExpressionAst' && !OPTION_GOES_ON.test(script.source(left));
  if (isCallOf(call, 'New-Object') && isPropertyOfResult(right)) return true;
  if (right.type === 'ParenExpressionAst') {
    if (isCallOf(call, 'New-Object')) return true;
    const joins = TEXT_GOES_ON.test(script.source(before));
    const isOption = WHOLE_OPTION.test(script.source(before));
    if (!joins && (target.kind !== 'program' || !isUnquoted(before) || isOption)) return true;
  }
  return joinsArguments(call) && !PATH_GOES_ON.test(text) && !text.startsWith('+');
}

/** The last word of a string that goes on past quotes inside it. */
function endOfInnerQuotes(call: Call, word: Word, [first, second]: CommandElement[]): Word | undefined {
  const { script, words } = call;
  const quote = first && isQuoted(first) ? script.text.charAt(first.range[0]) : '';
  if ((quote !== '"' && quote !== "'") || !second || script.text[second.range[0]] === '+') return undefined;
  const index = indexOfWord(call, word);
  for (const candidate of words.slice(index, index + MAX_INNER_WORDS)) {
    if (candidate !== word && (candidate.kind === 'parameter' || isQuoted(candidate.elements[0]))) break;
    const last = lastOf(candidate.elements);
    if (script.text[last.range[1] - 1] === quote && (isUnquoted(last) || candidate.elements.length > 2))
      return candidate;
  }
  return undefined;
}

/** The neighbouring arguments of a word. A comma list parts them: `$a.b\x,$c.d\y` has two such runs. */
function runsOf({ elements }: Word): CommandElement[][] {
  const runs: CommandElement[][] = [[]];
  elements.forEach((element, index) => {
    const value = index === 0 ? valueOf(element) : element;
    const items = value && value.type !== 'CommandParameterAst' ? itemsOf(value) : [element];
    items.forEach((item, position) => (position === 0 ? lastOf(runs).push(item) : runs.push([item])));
  });
  return runs;
}

/** What stands right before a word without being an argument: `& $tool.Home\run.exe`, `> $(Get-Location)/log`. */
function ownerOf({ script, command }: Call, word: Word): CommandElement | undefined {
  const [first] = word.elements;
  const isTouched = (location: Expression): boolean => location.range[1] === word.range[0];
  const locations = command.redirections.flatMap((each) => (each.type === 'FileRedirectionAst' ? [each.location] : []));
  const owner = word.touchesName ? command.commandElements[0] : locations.find(isTouched);
  return owner && isUnquoted(first) && PATH_GOES_ON.test(script.source(first)) ? owner : undefined;
}

/** `Write-Progress -Activity "Van $id"`n"Loading"` shows its second piece as the status, and `Write-Output` on a new line. */
function showsBothPieces(call: Call, [, second, third]: CommandElement[]): boolean {
  if (third || !second || second.type === 'CommandParameterAst') return false;
  if (isCallOf(call, 'Write-Output')) return isText(second) && outlineOf(second).startsWith('\n');
  return isCallOf(call, 'Write-Progress') && parameterOf(call, second)?.name === 'Status';
}

/** `Add-Line 'Plate: '$plate`, where the function takes a label and then its value. */
function isLabelAndValue(call: Call, [first, second, third]: CommandElement[]): boolean {
  if (third || !call.target.definition || !isText(first) || !isQuoted(first) || !second) return false;
  const receiver = second.type === 'CommandParameterAst' ? undefined : parameterOf(call, second);
  return /value$/i.test(receiver?.name ?? '') && /[:\s]$/.test(outlineOf(first));
}

/** `Late vans:` */
const HEADING = /\w \w+:$/;
/** `</td>` */
const STARTS_WITH_CLOSING_TAG = /^<\/[a-z]/i;
/** `<td>` */
const ENDS_IN_TAG = /<\/?[a-z][^<>]*>\s*$/i;

/** A line break does no harm after the tag of `Write-Output '<td>'$van'</td>'`, or the heading of `Write-Output 'Vans:'$vans`. */
function mayStandOnOwnLines(call: Call, [first, second, third]: CommandElement[]): boolean {
  if (!isCallOf(call, 'Write-Output')) return false;
  if (!isText(first)) return isText(second) && STARTS_WITH_CLOSING_TAG.test(outlineOf(second));
  if (outlineOf(first) === '' && !third && !isText(second)) return true;
  return ENDS_IN_TAG.test(outlineOf(first)) || (!third && HEADING.test(outlineOf(first)));
}

/** `net start ""$name""`: before 7.3, a native command never gets the empty first piece. */
function losesEmptyPiece(call: Call, [first, second, third]: CommandElement[]): boolean {
  const mayBeProgram = callsProgram(call) || asVariable(call.command.commandElements[0]) !== undefined;
  if (third || !mayBeProgram || !isText(first) || outlineOf(first) !== '' || !isUnquoted(second)) return false;
  return isBefore(statedVersionAt(call.script, call.command) ?? WINDOWS_POWERSHELL, '7.3');
}

/** `ssh north 'ls -l '$folder`: ssh puts a space between its arguments, where there is one anyway. */
const isJoinedAtSpace = (call: Call, [first, , third]: CommandElement[]): boolean =>
  !third && call.target.name === 'ssh' && isText(first) && outlineOf(first).endsWith(' ');

/** `$(Get-Location)/logs` is two arguments. */
export function findSplitArguments(call: Call, word: Word): SplitArgument[] | undefined {
  const mayHaveOwner = word.touchesName || call.command.redirections.length > 0;
  const owner = mayHaveOwner ? ownerOf(call, word) : undefined;
  if (owner) {
    const pieces = [owner, ...word.elements];
    return [{ kind: 'no-split-argument', pieces, hasInnerQuotes: false, range: span(owner, word), words: [word] }];
  }
  if (word.kind !== 'several') return undefined;
  return runsOf(word).flatMap((run): SplitArgument[] => {
    const isCut = (right: CommandElement, index: number): boolean =>
      index > 0 && !isHarmless(call, run[index - 1] as CommandElement, right);
    // A parameter that merely touches its value is no part of it.
    const pieces = run[0]?.type === 'CommandParameterAst' && run[1] && !isCut(run[1], 1) ? run.slice(1) : run;
    const end = lastOf(run).range[1] === word.range[1] ? endOfInnerQuotes(call, word, pieces) : undefined;
    // Write-Host prints `"The "big" one"` without its quotes.
    const losesQuotes =
      end !== undefined && WORD_CHARACTER.test(call.script.text.charAt((pieces[1] as CommandElement).range[0]));
    if (!losesQuotes && !run.some(isCut)) return [];
    const next = call.words[indexOfWord(call, word) + 1];
    const goesOn = !end && next && isQuoted(pieces[0]) && SENTENCE_GOES_ON.test(call.script.source(next));
    const words = call.words.slice(indexOfWord(call, word), indexOfWord(call, goesOn ? next : (end ?? word)) + 1);
    const all = [...pieces, ...words.slice(1).flatMap(({ elements }) => elements)];
    const range = span(all[0] as CommandElement, lastOf(all));
    const hasInnerQuotes = end !== undefined;
    const works = [showsBothPieces, isLabelAndValue, mayStandOnOwnLines, losesEmptyPiece, isJoinedAtSpace].some(
      (test) => test(call, all),
    );
    return [{ kind: 'no-split-argument', pieces: all, hasInnerQuotes, range, words, isHarmless: works }];
  });
}
