// What a value too many was meant as: a stray character, a parameter's value, an item of a list, or a piece of text.
import {
  ALL_SETS,
  argumentWith,
  asOneSentence,
  asOneString,
  asVariable,
  bindArguments,
  type CommandElement,
  type Expression,
  extensionOf,
  isBareWord,
  isConsoleColor,
  isFamiliarExtension,
  isScalarType,
  isText,
  isUnquoted,
  lastOf,
  LINE_BREAK_CHARACTER,
  nameOf,
  namesCommand,
  outlineOf,
  type Parameter,
  type PitfallIn,
  type Script,
  span,
  startsNewPath,
  takesProse,
  takesText,
  targetOf,
} from '@ps-args/analysis';
import type { Replacement } from '../../fixes/argument-edits.ts';

type Extra = PitfallIn<'no-extra-positional'>;
type Proposal = Replacement<'quote' | 'list' | 'name' | 'member' | 'remove'>;
type Run = [CommandElement, ...CommandElement[]];

/** Bounds the work for a very long command line. */
const MOST_RUNS = 8;
const CANNOT_BE_TEXT = /^(?:ScriptBlock|Hashtable|ArrayExpression|CommandParameter)/;
const STRAY_CHARACTER = /^[-\\`.:]$/;
/** Another statement or another shell's syntax: `=`, `==`, `A=b`, `/q`, `--all` and the `>` of a prompt. */
const FOREIGN_SYNTAX = /=|>$|^\/[a-z?]{1,3}$|^--|^[-\\]$/i;
const LEAVING_KEYWORD = /^(?:exit|return|break|continue|throw)$/i;
const TAKES_PROPERTIES = /^(?:Exclude)?Propert(?:y|ies)$/;

const receiverOf = (script: Script, { command }: Extra, value: CommandElement): Parameter | undefined =>
  argumentWith(script, command, value as Expression)?.parameter;

const outlineOrNothing = (piece: CommandElement | undefined): string => (isText(piece) ? outlineOf(piece) : '');

const areFiles = (run: Run): boolean => run.every((piece) => isFamiliarExtension(extensionOf(outlineOrNothing(piece))));

function mayBePartOfValue(script: Script, { command }: Extra, piece: CommandElement): boolean {
  const variable = asVariable(piece);
  if (variable) return nameOf(variable) !== 'null';
  if (!isText(piece)) return !CANNOT_BE_TEXT.test(piece.type);
  const isCode = isBareWord(piece)
    ? FOREIGN_SYNTAX.test(piece.value) || namesCommand({ script, command }, piece.value)
    : script.source(piece).startsWith('-$');
  return outlineOf(piece) !== '' && !isCode;
}

/** The run of pieces that, as one argument, leaves none over. It gives none where several are as likely. */
function runsToJoin(script: Script, mistake: Extra): Run[] {
  const { pieces, extra } = mistake;
  if (!pieces.every((piece) => !isText(piece) || mayBePartOfValue(script, mistake, piece))) return [];
  const size = extra.length + 1;
  const runs = Array.from(
    { length: Math.min(pieces.length - size + 1, MOST_RUNS) },
    (_, start) => pieces.slice(start, start + size) as Run,
  );
  const startsAnew = (piece: CommandElement): boolean => !isUnquoted(piece) || startsNewPath(outlineOf(piece));
  const doubt = (run: Run): number => {
    const [first, ...rest] = run;
    if (areFiles(run) && receiverOf(script, mistake, first)?.type.endsWith('[]')) return -1;
    return Number(!isUnquoted(first)) + 2 * rest.filter(startsAnew).length;
  };
  const possible = runs.filter((run) => run.every((piece) => mayBePartOfValue(script, mistake, piece)));
  const [best, second] = possible.sort((a, b) => doubt(a) - doubt(b));
  if (!best || !second) return possible;
  if (doubt(best) < doubt(second)) return [best];
  // In `Import-Csv my old file`, a word that lands in `-Delimiter` is as stray as the last.
  const isMisplaced = (piece: CommandElement): boolean => {
    const parameter = receiverOf(script, mistake, piece);
    return !parameter || parameter.type === 'char' || !takesText(parameter);
  };
  if (pieces.every(isUnquoted) && pieces.slice(1).every(isMisplaced)) return [pieces as Run];
  // Among equals, only a last parameter that takes a list or a sentence shows where the rest belongs.
  return possible.filter((run) => {
    const parameter = lastOf(run) === lastOf(extra) ? receiverOf(script, mistake, run[0]) : undefined;
    return parameter !== undefined && (parameter.type.endsWith('[]') || takesProse(parameter));
  });
}

/** `'a' 'b'` and `$a $b`, whereas in `"logs\a" $text` the second is for another parameter. */
const isOfOneKind = (run: Run): boolean =>
  !run.some(isUnquoted) && run.every((piece) => isText(piece) === isText(run[0]));

/** `a.txt b.txt`, `'a' 'b'` and `Id Name` after `Select-Object`. */
function areWholeItems(run: Run, { name }: Parameter): boolean {
  const outlines = run.map(outlineOrNothing);
  const areProperties = TAKES_PROPERTIES.test(name) && !run.slice(1).some((piece) => asVariable(piece));
  return areProperties || areFiles(run) || outlines.every(startsNewPath) || isOfOneKind(run);
}

/** In `Write-Warning 'It is gone.' 3`, the number is a level or a code, and no part of the text. */
const isNumberAfterSentence = ([first, second]: Run): boolean =>
  second?.type === 'ConstantExpressionAst' && !isUnquoted(first) && /[.!]$/.test(outlineOrNothing(first));

/** In `Write-Warning 'Late' exit 1`, a second statement lacks its semicolon. */
const startsSecondStatement = ([first, second]: Run): boolean =>
  !isUnquoted(first) && isBareWord(second) && LEAVING_KEYWORD.test(second.value);

/** `Write-Warning 'Late' Red` */
const endsInColor = ([first, second, third]: Run): boolean =>
  !third && !isUnquoted(first) && isBareWord(second) && isConsoleColor(second.value);

const namesModule = (script: Script, { command, pieces }: Extra): boolean =>
  targetOf(script, command).name.endsWith('-Module') &&
  pieces.every((piece) => isBareWord(piece) && !isPathPiece(piece));

const isPathPiece = (piece: CommandElement): boolean => /[\\/.]/.test(outlineOrNothing(piece));

function joinings(script: Script, mistake: Extra): Proposal[] {
  return runsToJoin(script, mistake).flatMap((run) => {
    const [parameter, range] = [receiverOf(script, mistake, run[0]), span(run[0], lastOf(run))];
    if (!parameter || parameter.values || isNumberAfterSentence(run) || startsSecondStatement(run) || endsInColor(run))
      return [];
    const isProse = takesProse(parameter);
    // A module's name has no spaces, and in `Add-Content $log Old $text` the word is stray.
    if (
      !isProse &&
      (namesModule(script, mistake) || (asVariable(run[0]) && isBareWord(run[1]) && !isPathPiece(run[1])))
    )
      return [];
    const isBare =
      run[0].type !== 'MemberExpressionAst' &&
      run.some((piece) => isUnquoted(piece) || piece.type === 'ArrayLiteralAst') &&
      run.slice(1).every((piece) => isUnquoted(piece) || piece.type === 'ConstantExpressionAst');
    const isText =
      (takesText(parameter) || parameter.name === 'Identity') &&
      (isProse || (isBare && !LINE_BREAK_CHARACTER.test(script.source({ range }))));
    const quote: Proposal = { messageId: 'quote', range, text: isText ? asOneSentence(script, run) : undefined };
    const list: Proposal = { messageId: 'list', range, text: run.map((piece) => script.source(piece)).join(', ') };
    if (!parameter.type.endsWith('[]')) return [quote];
    if (!isProse && areWholeItems(run, parameter)) return [list];
    // In `-Exclude a,b,c d`, only the last item has a space.
    if (!isText || (!isProse && run[0].type === 'ArrayLiteralAst')) return [];
    return run.length === mistake.extra.length + 1 ? [quote, list] : [quote];
  });
}

/** The parameters that could still be named. */
function freeParameters(script: Script, { command }: Extra): Parameter[] {
  const named = bindArguments(script, command).arguments.flatMap(({ name, parameter }) => (name && parameter) ?? []);
  const sets = named.reduce((mask, parameter) => mask & parameter.sets, ALL_SETS);
  const parameters = targetOf(script, command).signature?.parameters ?? [];
  return parameters.filter((each) => each.sets & sets && !named.includes(each));
}

/** `Copy-Item a Destination b` and `Get-Item a - Force` */
function withDash(script: Script, mistake: Extra): Proposal | undefined {
  const { pieces, extra } = mistake;
  const free = freeParameters(script, mistake);
  const found = pieces.flatMap((piece, index): Proposal[] => {
    const key = isBareWord(piece) ? piece.value.toLowerCase() : undefined;
    const parameter = free.find(({ name }) => name.toLowerCase() === key);
    const [before, next] = [pieces[index - 1], pieces[index + 1]];
    const dash = before && script.source(before) === '-' ? before : undefined;
    // In a sentence, such a word leaves more words over than it takes away.
    const taken = Number(dash !== undefined) + (parameter?.type === 'switch' || parameter?.places.length ? 1 : 2);
    if (!parameter || (parameter.type !== 'switch' && !next) || extra.length > taken) return [];
    return [{ messageId: 'name', range: span(dash ?? piece, piece), text: `-${script.source(piece)}` }];
  });
  return found.length === 1 ? found[0] : undefined;
}

/** The parameter that the one value too many is plainly for. */
function meantParameter(script: Script, mistake: Extra, value: Expression): Parameter | undefined {
  const { command, extra } = mistake;
  const bound = bindArguments(script, command).arguments;
  const sets = bound.reduce((mask, { parameter }) => mask & (parameter?.sets ?? mask), ALL_SETS);
  const free = freeParameters(script, mistake).filter(
    (each) => each.sets & sets && !each.isSecondary && !bound.some(({ parameter }) => parameter === each),
  );
  if (extra.length > 1) return undefined;
  const variable = asVariable(value);
  const namesake = variable && free.find(({ keys }) => keys.includes(nameOf(variable)));
  if (namesake) return namesake;
  // `Write-Error 'Failed' -Exception $e`: another parameter has chosen a set in which the first one has no position.
  const isOnlyPositional = bound.filter(({ name }) => !name).length === 1;
  const first = free.filter(({ places, type }) => isScalarType(type) && places.some(({ position }) => position === 0));
  if (isOnlyPositional && first.length === 1 && !isUnquoted(value)) return first[0];
  // Where several sets are still possible, a parameter that one of them needs is not missing.
  const required = free.filter((each) => each.isMandatory && each.type !== 'switch' && (each.sets & sets) === sets);
  return required.length === 1 && !isUnquoted(value) ? required[0] : undefined;
}

/** `-Method Get -` */
function withoutStrayCharacter(script: Script, { command, pieces, extra }: Extra): Proposal | undefined {
  const stray = pieces.find((piece) => isBareWord(piece) && STRAY_CHARACTER.test(piece.value));
  if (!stray) return undefined;
  const before = command.commandElements[command.commandElements.indexOf(stray) - 1];
  return before && extra.length === 1 && extra[0] === stray
    ? { messageId: 'remove', range: [before.range[1], stray.range[1]], text: '' }
    : undefined;
}

/** `Write-Warning = 'Late'` */
function withoutEquals(script: Script, { command, extra }: Extra): Proposal | undefined {
  const [name, sign, value] = command.commandElements;
  const isAssigned = sign && script.source(sign) === '=' && extra.length === 1 && extra[0] === value;
  return isAssigned && /^Write-/.test(targetOf(script, command).name)
    ? { messageId: 'remove', range: [name.range[1], sign.range[1]], text: '' }
    : undefined;
}

/** `$_.Exception message` and `$file FullName`. Other words are as likely to go on with a sentence. */
const PROPERTY_NAME =
  /^(?:message|exception|innerexception|stacktrace|fullname|basename|displayname|name|count|length)$/i;

function withDot(script: Script, { pieces, extra }: Extra): Proposal | undefined {
  const [owner, word] = pieces.slice(-2);
  const isObject = owner && (owner.type === 'MemberExpressionAst' || asVariable(owner));
  if (!isObject || !isBareWord(word) || extra[0] !== word || !PROPERTY_NAME.test(word.value)) return undefined;
  // `$kind name` may be either.
  const isSure = /exception$/i.test(script.source(owner));
  return {
    messageId: 'member',
    range: span(owner, word),
    text: isSure ? `${script.source(owner)}.${word.value}` : undefined,
  };
}

export function replacementsFor(script: Script, mistake: Extra): Proposal[] {
  const { command, form, pieces, range, extra } = mistake;
  const [value] = extra;
  if (form === 'path' || !value) {
    const text = asOneString(script, pieces);
    // A quoted path at the start of a statement is only printed.
    return [{ messageId: 'quote', range, text: text && range[0] === command.range[0] ? `& ${text}` : text }];
  }
  const cleaned =
    withDash(script, mistake) ??
    withoutStrayCharacter(script, mistake) ??
    withoutEquals(script, mistake) ??
    withDot(script, mistake);
  if (cleaned) return [cleaned];
  const parameter = meantParameter(script, mistake, value);
  if (!parameter) return mistake.isHarmless ? [] : joinings(script, mistake);
  const text = `-${parameter.name}${parameter.type === 'switch' ? ':' : ' '}${script.source(value)}`;
  return [{ messageId: 'name', range: value.range, text }];
}
