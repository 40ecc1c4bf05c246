// Text that parses as PowerShell, though nobody means to run it as it stands.
import { type CommandAst, isBareWord, type Range } from '@ps-args/parser/internal';
import { isPowerShellCommandName } from '../commands/names.ts';
import { targetOf } from '../commands/target.ts';
import { innermostOf } from '../script/positions.ts';
import { perScript, type Script } from '../script/script.ts';
import { parentOf } from '../script/tree.ts';
import { isUnquoted } from './shapes.ts';

const FEWEST_UNKNOWN_WORDS = 3;
/** PowerShell shares these with query languages, so they speak for neither. */
const QUERY_WORD = /^(?:where|sort|select|group)$/i;
const PLAIN_WORD = /^\p{L}+[.,:]?$/u;

/** `Get-Item`, but not the `mv-expand` of a query. */
const isVerbAndNoun = (name: string): boolean => name.includes('-') && isPowerShellCommandName(name);

/** `<item name="a">`, `https://example.com` and `GET /vans` */
const STARTS_OTHER_TEXT = /^(?:<[/?]?[a-z]|https?:\/\/|(?:GET|POST|PUT|PATCH|DELETE) +(?:\/|https?:))/;
/** `Copy the files to the share` */
const STARTS_SENTENCE = /^\p{Lu}\p{Ll}*(?: +\p{L}+,?){4}(?:\s|$)/u;
/** `SELECT` is an alias too, but that has no `FROM`, and follows a pipe. */
const STARTS_QUERY = /^SELECT\s[^|\r\n]*\sFROM\s/;
const LONGEST_START = 120;

/** A line of markup, a query, an address or a sentence, which someone has pasted between the code. */
function isNote(script: Script, command: CommandAst): boolean {
  if (parentOf(parentOf(command) ?? command)?.type !== 'NamedBlockAst') return false;
  const start = script.text.slice(command.range[0], Math.min(command.range[0] + LONGEST_START, command.range[1]));
  if (STARTS_QUERY.test(start)) return true;
  return (STARTS_OTHER_TEXT.test(start) || STARTS_SENTENCE.test(start)) && targetOf(script, command).kind === 'unknown';
}

const notesOf = perScript((script) => script.nodes('CommandAst').filter((command) => isNote(script, command)));
const noteFinder = perScript((script) => innermostOf(notesOf(script)));

/** Whether this lies in such a line. It has no arguments to get wrong. */
export const isInNote = (script: Script, [start]: Range): boolean => !!noteFinder(script)([start, start + 1]);

/** Notes, or the queries of another language: mostly unknown words, and no assignment, function or cmdlet. */
export const isOtherLanguage = perScript((script): boolean => {
  if (script.nodes('AssignmentStatementAst').length > 0 || script.nodes('FunctionDefinitionAst').length > 0)
    return false;
  const commands = script.nodes('CommandAst');
  if (notesOf(script).length >= FEWEST_UNKNOWN_WORDS && notesOf(script).length * 2 > commands.length) return true;
  let shared = 0;
  const unknown: string[] = [];
  for (const command of commands) {
    const [name] = command.commandElements;
    if (!isBareWord(name)) continue;
    if (isVerbAndNoun(name.value)) return false;
    if (QUERY_WORD.test(name.value)) shared++;
    if (PLAIN_WORD.test(name.value) && targetOf(script, command).kind === 'unknown') unknown.push(name.value);
  }
  return new Set(unknown).size >= FEWEST_UNKNOWN_WORDS && unknown.length * 2 > commands.length - shared;
});

/** `<your tenant>` and `<\\server\share>` */
const BLANK_TO_FILL_IN = /<[^<>'"\s#][^<>'"\r\n]*[^<>'"\s]>/y;

/** The `___` of an exercise. */
const UNDERSCORES = /^__+$/;

/** Whether a template leaves part of this command line for its reader to write. */
export function hasBlankToFillIn(script: Script, { commandElements }: CommandAst): boolean {
  if (isBareWord(commandElements[0]) && UNDERSCORES.test(commandElements[0].value)) return true;
  return commandElements.some((element) => {
    const index = isUnquoted(element) ? script.source(element).indexOf('<') : -1;
    BLANK_TO_FILL_IN.lastIndex = element.range[0] + index;
    return index >= 0 && BLANK_TO_FILL_IN.test(script.text);
  });
}
