import { type ArrayLiteralAst, type CommandAst, type CommandElement, isBareWord } from '@ps-args/parser/internal';
import { type Call, callsProgram, elementBefore, isForScriptBlock, type PitfallOf } from '../arguments/call.ts';
import { booleanOf, isQuoted, isText, isUnquoted, outlineOf, valueOf } from '../arguments/shapes.ts';
import { type Word, wordsOf } from '../arguments/words.ts';
import { type Forwarding, forwardingOf } from '../command-lines/forwarding.ts';
import { parametersNamed } from '../knowledge/built-in/signature.ts';
import { isPowerShellProgram, readsRawCommandLine } from '../knowledge/native-commands.ts';
import { powerShellOption } from '../knowledge/powershell-options.ts';
import { WINDOWS_POWERSHELL } from '../platform/hosts.ts';
import { isWindowsPowerShell, statedVersionAt } from '../platform/version.ts';
import { perNode } from '../script/script.ts';

export interface MangledArgument extends PitfallOf<'no-mangled-native-argument'> {
  /** The last three happen on the way through a function that forwards its arguments. */
  form: 'split' | 'unexpanded' | 'list' | 'spacedList' | 'dashes' | 'colon' | 'commas';
}

type Form = MangledArgument['form'] | undefined;

/** `-DROOT=$prefix`, up to any quote. */
const OPTION_NAME = /^-([a-z_][^'"]*)/i;
const VARIABLE = /(?<!`)\$\w/;
/** `app=web` */
const KEY_AND_VALUE = /^[\w.-]+=/;
/** `-t`, `--types` and `/l` */
const LONE_OPTION = /^(?:--?|\/)[a-z][\w-]*$/i;

const isConstant = ({ type }: CommandElement): boolean =>
  type === 'StringConstantExpressionAst' || type === 'ConstantExpressionAst';

/** A word that starts with one dash and a letter is read as a parameter's name, even after `--`. */
function optionName({ script }: Call, element: CommandElement): string | undefined {
  if (element.type === 'CommandParameterAst') return element.parameterName;
  const isOption = script.text[element.range[0]] === '-' && isUnquoted(element);
  return isOption ? OPTION_NAME.exec(script.source(element))?.[1] : undefined;
}

/** `-DROOT=$prefix` and `-Dreport.format=html` */
function formOfOption(call: Call, { elements: [first, second] }: Word): Form {
  const name = optionName(call, first);
  if (!name) return undefined;
  if (VARIABLE.test(name) || (name.endsWith('$') && second)) return 'unexpanded';
  const isNameAlone = first.type === 'CommandParameterAst' ? !first.argument : isBareWord(first);
  const cutAt = second && call.script.text.charAt(second.range[0]);
  return isNameAlone && (cutAt === '.' || cutAt === '[') ? 'split' : undefined;
}

/** `-t rsa, ecdsa`: the value of an option, with a space that ends it. */
function isSpacedValue(call: Call, word: Word, { elements }: ArrayLiteralAst): boolean {
  const { script, target } = call;
  const before = elementBefore(call, word);
  const hasSpace = elements.some(
    ({ range }, index) => index > 0 && range[0] > (elements[index - 1]?.range[1] ?? 0) + 1,
  );
  if (!hasSpace || target.kind !== 'program' || readsRawCommandLine(target.name)) return false;
  return before !== undefined && LONE_OPTION.test(script.source(before));
}

const runsFile = perNode((script, { commandElements }: CommandAst) =>
  commandElements.some(
    (each) => each.type === 'CommandParameterAst' && powerShellOption(script.source(each)) === 'file',
  ),
);

const SLASH_OPTION = /^\/[a-z]+(?:[:,]|$)/i;

const hasSlashOption = perNode((script, command: CommandAst) =>
  wordsOf(script, command).some((word) => SLASH_OPTION.test(script.source(word))),
);

/** A call with options such as `/copy:$a,$b` runs in Windows PowerShell, which expands the list, unless the script says otherwise. */
function isForWindowsPowerShell({ script, command }: Call): boolean {
  return hasSlashOption(script, command) && isWindowsPowerShell(statedVersionAt(script, command) ?? WINDOWS_POWERSHELL);
}

function formOfList(call: Call, word: Word): Form {
  const [first, second] = word.elements;
  const list = valueOf(first);
  if (list?.type !== 'ArrayLiteralAst' || (second && !isText(second)) || isForScriptBlock(call, list)) return undefined;
  // A second PowerShell reads a list after `-Command`, and valid-nested-command explains one after `-File`.
  const isForPowerShell = isPowerShellProgram(call.target.name);
  if (list.elements.every(isConstant))
    return !isForPowerShell && isSpacedValue(call, word, list) ? 'spacedList' : undefined;
  // The function that `rundll32 user32.dll, Update, 1, $true` calls reads none of these.
  if (
    call.target.name === 'rundll32' &&
    list.elements.every((item) => isConstant(item) || booleanOf(item) !== undefined)
  )
    return undefined;
  if (isForPowerShell && runsFile(call.script, call.command)) return undefined;
  if (isForWindowsPowerShell(call)) return undefined;
  const hasKeys = list.elements.some((item) => isUnquoted(item) && KEY_AND_VALUE.test(outlineOf(item)));
  return callsProgram(call) || hasKeys ? 'list' : undefined;
}

/** What a function's own binding takes from a word before the native command gets it. */
function formThrough(call: Call, word: Word, forwarding: Forwarding): Form {
  const { signature } = call.target;
  const [first] = word.elements;
  if (first.type === 'ArrayLiteralAst') {
    const [option] = first.elements;
    return isUnquoted(option) && outlineOf(option).startsWith('--') && !first.elements.some(isQuoted)
      ? 'commas'
      : undefined;
  }
  if (first.type !== 'CommandParameterAst') return formOfOption(call, word);
  // Before a `--`, the function's own parameters may stand, and the author then means PowerShell's `--`.
  if (first.parameterName === '-') return forwarding.takesAll && word !== call.words[0] ? 'dashes' : undefined;
  if (signature && parametersNamed(signature, first.parameterName).length > 0) return undefined;
  return formOfOption(call, word) ?? (first.argument ? 'colon' : undefined);
}

function formOf(call: Call, word: Word): Form {
  const { script, target } = call;
  if (target.kind !== 'powershell') return formOfOption(call, word) ?? formOfList(call, word);
  const forwarding = target.definition && forwardingOf(script, target.definition);
  return forwarding && formThrough(call, word, forwarding);
}

/** `mvn -Dreport.format=html` passes `-Dreport` and `.format=html`. */
export function findMangledArgument(call: Call, word: Word): MangledArgument | undefined {
  const form = formOf(call, word);
  return form && { kind: 'no-mangled-native-argument', form, range: word.range, words: [word] };
}
