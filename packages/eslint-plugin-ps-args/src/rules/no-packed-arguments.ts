import {
  argumentsOfPrograms,
  assemble,
  type CommandAst,
  commandLinesOf,
  contains,
  extensionOf,
  HOLE,
  isExecutableExtension,
  isKnownProgram,
  isPosixShell,
  isPowerShellProgram,
  isText,
  isWindowsProgram,
  knownOutline,
  type Line,
  type Node,
  outlineOf,
  parentOf,
  type ProgramArgument,
  programKey,
  quoteApart,
  reachingDefinition,
  type Script,
  spacedItemsOf,
  takesFreeText,
  textOf,
} from '@ps-args/analysis';
import { createRule } from '../create-rule.ts';
import { nameOfCommand } from '../fixes/argument-edits.ts';
import { surround } from '../fixes/line-edits.ts';
import { edited, replacing, suggesting } from '../fixes/string-edits.ts';

/** `--depth 1 --quiet` and `/MIR /R:2` */
const TWO_OPTIONS = /^\s*(?:--?[a-z][\w-]*|\/[a-z]+)(?:[=:]\S+|\s+[^-/\s]\S*)?\s+(?:--?[a-z]|\/[a-z]+(?:[:=\s]|$))/i;
/** `--depth 1` */
const OPTION_AND_VALUE = /^\s*--?[a-z][\w-]*\s+\S/i;
/** `-mFixed the order of the vans`: an option with a sentence glued to it. */
const OPTION_WITH_SENTENCE = /^-[a-z]{2}\S*(?: [^-/\s]\S*){4,}$/i;
/** `/C:setup.exe /qn`, which a self-extracting package takes as one. */
const OPTION_WITH_PROGRAM = /^\/\w+:\S+\.exe /i;
/** `/XD cache`, but not the path `/My Files/a`. */
const SLASH_OPTION_AND_VALUE = /^\s*\/[a-z]+\s+[^/\s][^/]*$/i;
/** `status --short` */
const SUBCOMMAND_AND_OPTION = /^[a-z]+ (?:\S+ )?--?[a-z]/;
/** `--install-args`, `-m`, and the `/d` of `reg add`: their value may be any text. */
const OPTION_WITH_TEXT =
  /^[-/].*(?:arg|opt|flag|param|command|message|override|custom|filter|title|body|note|description)|^[-/]+(?:[cme]|tr)$|^\/d$/i;
/** The `--params` of `--params='/a /b'`. */
const OPTION_BEFORE_EQUALS = /^--[\w-]+(?==['"].*['"]$)/;

/** Whether a native command takes a whole command line, or any text, as one argument. */
const takesText = (program: string): boolean =>
  isPowerShellProgram(program) || isPosixShell(program) || takesFreeText(program);

/** `launcher.exe pwsh.exe '-NoProfile -File a.ps1'` hands the line on to the program before it. */
const isLineForOtherProgram = (previous: string): boolean => /^[^-/].*\.exe$/i.test(previous);

/** Where an item of a list is written. */
function nodeOf(item: Line): Node | undefined {
  const [first] = item;
  const node = first?.string ?? first?.code;
  return node && item.every(({ range }) => !range || contains(node.range, range)) ? node : first?.expression;
}

function isPacked({ target, value, isSure }: ProgramArgument, text: string, previous: string): boolean {
  if (OPTION_WITH_TEXT.test(previous) || OPTION_WITH_SENTENCE.test(text) || OPTION_WITH_PROGRAM.test(text))
    return false;
  const ownOption = OPTION_BEFORE_EQUALS.exec(text)?.[0] ?? '';
  if (OPTION_WITH_TEXT.test(ownOption)) return false;
  // An unknown command may be a function, which can take a line apart by itself.
  if (!isSure) return TWO_OPTIONS.test(text) && (!isText(value) || text.startsWith('--'));
  if (TWO_OPTIONS.test(text) || OPTION_AND_VALUE.test(text)) return true;
  if (SLASH_OPTION_AND_VALUE.test(text)) return isWindowsProgram(target.name) || !isKnownProgram(target.name);
  return previous === '' && SUBCOMMAND_AND_OPTION.test(text);
}

/** A cheap first test. Text in place needs a space or a value, and for an unknown command a leading `--`. */
function mayBePacked({ value, isSure }: ProgramArgument): boolean {
  if (value.type === 'ScriptBlockExpressionAst' || value.type === 'ConstantExpressionAst') return false;
  if (!isText(value)) return true;
  const text = outlineOf(value);
  return isSure ? text.includes(' ') || text.includes(HOLE) : text.startsWith('--') || text.startsWith(HOLE);
}

/** The `else` of `if ($options) { … } else { git fetch $options }`. */
function isKnownEmpty(script: Script, value: Node): boolean {
  if (value.type !== 'VariableExpressionAst') return false;
  const name = script.source(value).toLowerCase();
  for (let inner: Node = value, outer = parentOf(inner); outer; outer = parentOf((inner = outer))) {
    if (outer.type !== 'IfStatementAst' || outer.elseClause !== inner) continue;
    const isTested = outer.clauses.some(({ condition }) => script.source(condition).toLowerCase() === name);
    // The branch may give it a value.
    const definition = isTested ? reachingDefinition(script, value) : undefined;
    if (isTested && !(definition && contains(inner.range, definition.node.range))) return true;
  }
  return false;
}

/** The argument, or the items of its list, that hold several arguments. */
function packedIn(script: Script, argument: ProgramArgument): Node[] {
  const { target, value, before, isSure } = argument;
  if (!mayBePacked(argument) || takesText(target.name)) return [];
  const named = programKey(knownOutline(script, argument.command.commandElements[0]));
  if (takesText(named) || isKnownEmpty(script, value)) return [];
  const option = isText(before) ? outlineOf(before) : before ? script.source(before) : '';
  if (before && isLineForOtherProgram(knownOutline(script, before))) return [];
  // `config aria2-options $options`
  if (!isSure && OPTION_WITH_TEXT.test(`-${option}`)) return [];
  return assemble(script, value).flatMap(({ items, isList }) => {
    const texts = [option, ...items.map(textOf)];
    const packed = items.filter((_, index) => isPacked(argument, texts[index + 1] ?? '', texts[index] ?? ''));
    return packed.flatMap((item) => (isList ? (nodeOf(item) ?? []) : value));
  });
}

/** The packed string as separate arguments, or as separate items of a comma list. */
function unpacked(script: Script, item: Node, isArgument: boolean): string | undefined {
  // Quotes inside the string would need another shell's rules, and `'-v $name'` has a second mistake.
  const words = isText(item) && !/['"]|\$\w/.test(outlineOf(item)) ? quoteApart(script, item, /\s+/) : undefined;
  const isInList = parentOf(item)?.type === 'ArrayLiteralAst' || parentOf(item)?.type === 'CommandExpressionAst';
  return words && words.length > 1 && (isArgument || isInList) ? words.join(isArgument ? ' ' : ', ') : undefined;
}

/** `& 'git status'` */
function hasPackedName(script: Script, { invocationOperator, commandElements: [name] }: CommandAst): boolean {
  if (!invocationOperator) return false;
  const [, program, rest = ''] = /^(\S+) (\S.*)/.exec(knownOutline(script, name)) ?? [];
  const key = program?.toLowerCase() ?? '';
  // `& 'Code Tools\run.ps1'` is a path.
  return key.endsWith('.exe') || (isKnownProgram(key) && !isExecutableExtension(extensionOf(rest)));
}

export default createRule({
  meta: {
    description: 'Disallow several arguments in one string, and `Start-Process` arguments that fall apart',
    category: 'Programs',
    config: 'recommended',
    why:
      'PowerShell never splits a string into arguments, so a native command gets `--depth 1` as one unknown option. ' +
      '`Start-Process` does the opposite: it joins its list with spaces and adds no quotes, so a path with a space ' +
      'arrives in pieces.',
    examples: [
      {
        wrong: "$options = '--jobs 4'\nmake $options",
        right: "$options = '--jobs', '4'\nmake $options",
        effect: 'The program gets one argument, `--jobs 4`.',
      },
      {
        wrong: "Start-Process code -Wait -ArgumentList '--goto', './My Notes/todo.md'",
        right: `Start-Process code -Wait -ArgumentList '--goto', '"./My Notes/todo.md"'`,
        effect: 'The program gets `--goto`, `./My` and `Notes/todo.md`.',
      },
    ],
    exceptions: [
      {
        reason: 'The string is the value of an option that takes a command line.',
        code: "choco install git --install-args '/silent /log'",
      },
      {
        reason: 'For `Start-Process`, one string with all the arguments is right.',
        code: "Start-Process make -ArgumentList '--jobs 4'",
      },
    ],
    hasSuggestions: true,
    messages: {
      packed:
        'PowerShell passes `{{text}}` to `{{command}}` as one argument, spaces and all. Make each argument an item of an array.',
      name: 'PowerShell takes all of `{{text}}` for the name of a command, and finds none. Give `&` only the name, and write the arguments after it.',
      spaced:
        '`Start-Process` adds no quotes, so the native command gets `{{text}}` cut at each space. Put double quotes inside the string.',
      cure: 'Write `{{replacement}}`.',
    },
  },
  create(context, script) {
    // A list that several commands use is reported once.
    const reported = new Set<Node>();
    const isNew = (node: Node): boolean => !reported.has(node) && !!reported.add(node);
    for (const argument of argumentsOfPrograms(script)) {
      const { command, value } = argument;
      for (const node of packedIn(script, argument).filter(isNew)) {
        const replacement = unpacked(script, node, node === value);
        context.report({
          node,
          messageId: 'packed',
          data: { text: script.source(node), command: nameOfCommand(script, command) },
          suggest: replacement ? suggesting('cure', replacing(script, node, replacement), { replacement }) : [],
        });
      }
    }
    for (const item of commandLinesOf(script).flatMap((commandLine) => spacedItemsOf(script, commandLine))) {
      const node = nodeOf(item);
      if (!node || !isNew(node)) continue;
      const edits = textOf(item).endsWith('\\') ? undefined : surround(script, item, '"', '"');
      const replacement = edited(script, node.range, edits ?? []);
      const suggest = suggesting('cure', edits, { replacement });
      context.report({ node, messageId: 'spaced', data: { text: script.source(node) }, suggest });
    }
    return {
      CommandAst(command) {
        const [node] = command.commandElements;
        if (!hasPackedName(script, command)) return;
        context.report({ node, messageId: 'name', data: { text: script.source(node) } });
      },
    };
  },
});
