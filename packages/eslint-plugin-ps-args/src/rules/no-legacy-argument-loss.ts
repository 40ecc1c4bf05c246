import {
  argumentsOfPrograms,
  asOneString,
  type Expression,
  HOLE,
  isOnePath,
  isText,
  knownOutline,
  knownSource,
  outlineOf,
  partsOf,
  passingOf,
  type ProgramArgument,
  quoteAsOne,
  readsRawCommandLine,
  runsBefore,
  type Script,
  SpaceRisk,
  spaceRiskOf,
  targetOf,
} from '@ps-args/analysis';
import { createRule } from '../create-rule.ts';
import { nameOfCommand, suggestionsFor } from '../fixes/argument-edits.ts';

type Loss = 'quotes' | 'empty' | 'backslash';

/** `/out:"a b"` and `INSTALLDIR="a b"` */
const NAMES_ITS_VALUE = /^(?:[-/]|[A-Z_]+=)/;
/** A double quote that is neither doubled nor escaped. */
const LONE_QUOTE = /(?<![\\"])"(?!")/;
/** `E:\Old Mail\` */
const SPACE_AND_FINAL_BACKSLASH = /\s.*(?<!\\)\\$/s;
/** `{\"id\":7}` */
const ESCAPED_JSON = /^[[{][\s[{]*\\"/;

/** In `"a b"` and `/out:"a b"`, the quotes are there for the old passing. */
function isQuotedOnPurpose(text: string): boolean {
  const words = text
    .replace(/"[^"]*"/g, HOLE)
    .trim()
    .split(/\s+/);
  return words.every((word) => !word.includes('"') && (word === HOLE || NAMES_ITS_VALUE.test(word)));
}

function isJson(script: Script, value: Expression): boolean {
  const source = knownSource(script, value);
  const last = source.type === 'PipelineAst' ? source.pipelineElements.at(-1) : undefined;
  return last?.type === 'CommandAst' && targetOf(script, last).name === 'ConvertTo-Json';
}

function lossOf(script: Script, value: Expression): Loss | undefined {
  const text = knownOutline(script, value);
  // An empty variable is a common way to leave out an option.
  if (text === '') return isText(value) ? 'empty' : undefined;
  if (isJson(script, value)) return 'quotes';
  if (!text.includes('"')) return SPACE_AND_FINAL_BACKSLASH.test(text) ? 'backslash' : undefined;
  return LONE_QUOTE.test(text) && !isQuotedOnPurpose(text) && !text.includes('\\"') ? 'quotes' : undefined;
}

function isLost(script: Script, { command, target, value }: ProgramArgument, loss: Loss): boolean {
  // `cmd /c ''` does nothing either way.
  if (loss === 'empty') return target.name !== 'cmd' || command.commandElements[2] !== value;
  return !readsRawCommandLine(target.name) && (loss === 'quotes' || runsBefore(script, command, '6'));
}

/** The value with each run of its text rewritten, where it is written in place. */
function rewritten(
  script: Script,
  value: Expression,
  rewrite: (text: string, isLast: boolean) => string,
): string | undefined {
  const parts = isText(value) && asOneString(script, [value]) ? partsOf(script, [value]) : [];
  const changed = parts.map((part, index) =>
    typeof part === 'string' ? rewrite(part, index === parts.length - 1) : part,
  );
  return changed.some((part, index) => part !== parts[index])
    ? quoteAsOne(changed.filter((part) => part !== ''))
    : undefined;
}

function replacementFor(script: Script, { target, value }: ProgramArgument, loss: Loss): string | undefined {
  if (loss === 'empty') return `'""'`;
  if (loss === 'backslash')
    return rewritten(script, value, (text, isLast) => (isLast ? text.replace(/\\$/, '') : text));
  // sqlcmd has its own escape for a quote.
  return rewritten(script, value, (text) => text.replaceAll('"', target.name === 'sqlcmd' ? '""' : '\\"'));
}

/** Quotes around a path and escapes in JSON, which only the old passing takes away. Returns what removes them. */
function outdatedEscapes(script: Script, { target, value }: ProgramArgument): RegExp | undefined {
  const text = isText(value) && !readsRawCommandLine(target.name) ? outlineOf(value) : '';
  if (ESCAPED_JSON.test(text)) return /\\(?=")/g;
  const [, inner] = /^"([^"]+)"$/.exec(text) ?? [];
  if (inner === undefined || value.type !== 'ExpandableStringExpressionAst' || !isOnePath(inner)) return undefined;
  return value.parts.some((part) => part.type !== 'StringText' && spaceRiskOf(script, part) > SpaceRisk.none)
    ? /"/g
    : undefined;
}

const CAUSES = {
  version: { who: 'PowerShell before 7.3', otherwise: ', or require 7.3' },
  preference: { who: "With `$PSNativeCommandArgumentPassing = 'Legacy'`, PowerShell", otherwise: '' },
  program: { who: 'For this native command, every version of PowerShell', otherwise: '' },
};

export default createRule({
  meta: {
    description: 'Disallow an argument that the old argument passing does not bring to a native command intact',
    category: 'Programs',
    config: 'recommended',
    why:
      'Before 7.3, PowerShell builds the command line of a native command without escaping anything. Double quotes ' +
      'inside an argument vanish, and so does an empty string. Windows PowerShell 5.1 also lets a final backslash ' +
      'escape the quote that it puts around an argument with spaces.\n\nOn Windows, every version keeps this for batch ' +
      'files, `cmd`, `cscript`, `wscript`, `find`, `sqlcmd` and `.js`, `.vbs` and `.wsf` files. That list and the ' +
      'backslash rest on the documentation. For other commands the rule needs a stated version, or ' +
      "`$PSNativeCommandArgumentPassing = 'Legacy'`.\n\nWhere 7.3 or later is stated, it reports the opposite: quotes " +
      'around a path and escapes in JSON, which now reach the command.',
    examples: [
      {
        version: '5.1',
        wrong: `curl.exe --data '{"id":7}'`,
        right: `curl.exe --data '{\\"id\\":7}'`,
        effect: 'The program gets `{id:7}`.',
      },
      {
        version: '7.2',
        wrong: "ssh-keygen -N '' -f key",
        right: `ssh-keygen -N '""' -f key`,
        effect: 'The program gets `-N -f key`, and takes `-f` for the passphrase.',
      },
      {
        version: '5.1',
        wrong: "robocopy 'E:\\Old Mail\\' archive",
        right: "robocopy 'E:\\Old Mail' archive",
        effect: 'In 5.1, the program gets one argument: `E:\\Old Mail" archive`.',
      },
    ],
    exceptions: [
      {
        version: '5.1',
        reason: 'The script refuses to run before 7.3.',
        code: `#Requires -Version 7.4\ncurl.exe --data '{"id":7}'`,
      },
      {
        version: '5.1',
        reason: 'Quotes around a whole value are there for the old passing.',
        code: `setup.exe '/dir="E:\\Old Mail"'`,
      },
    ],
    hasSuggestions: true,
    messages: {
      quotes:
        '{{who}} leaves the double quotes in `{{text}}` unescaped, so `{{command}}` gets it without them. Escape each of them{{otherwise}}.',
      empty: '{{who}} drops this empty string, so `{{command}}` gets one argument less. Pass `\'""\'`{{otherwise}}.',
      outdated:
        'PowerShell 7.3 and later pass `{{text}}` exactly, so its extra quotes or backslashes reach `{{command}}` as a part of the value. Leave them out.',
      backslash:
        'Windows PowerShell 5.1 lets the final backslash of `{{text}}` escape a quote, so `{{command}}` gets the rest of the line as part of it. Leave out the backslash.',
      cure: 'Write `{{replacement}}`.',
    },
  },
  create(context, script) {
    for (const argument of argumentsOfPrograms(script)) {
      const { command, value, isSure } = argument;
      if (!isSure) continue;
      const [loss, escapes] = [lossOf(script, value), outdatedEscapes(script, argument)];
      const passing = loss || escapes ? passingOf(script, command) : undefined;
      if (!passing) continue;
      const report = (messageId: Loss | 'outdated', text: string | undefined): void =>
        context.report({
          node: value,
          messageId,
          data: {
            text: script.source(value),
            command: nameOfCommand(script, command),
            ...(passing !== 'modern' && CAUSES[passing]),
          },
          suggest: suggestionsFor(script, command, [{ messageId: 'cure', range: value.range, text }]),
        });
      if (passing === 'modern') {
        if (escapes)
          report(
            'outdated',
            rewritten(script, value, (text) => text.replace(escapes, '')),
          );
      } else if (loss && isLost(script, argument, loss)) {
        report(loss, replacementFor(script, argument, loss));
      }
    }
    return {};
  },
});
