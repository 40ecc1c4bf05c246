import {
  bindArguments,
  type BoundArgument,
  type CommandAst,
  isFullName,
  isInPitfall,
  isWildcardPath,
  knownPieces,
  knownSource,
  type Node,
  quoteLiteral,
  type Script,
  stringsIn,
  targetOf,
  ungrouped,
  wildcardEscapesIn,
} from '@ps-args/analysis';
import { createRule, type Edit } from '../create-rule.ts';
import { replacing, suggesting } from '../fixes/string-edits.ts';

/** Stands for a part of a path that the script does not show. */
const UNKNOWN = '…';
const BRACKETS = /(?<!`)\[([^\]\\/]*)(\]?)/g;
const RANGES = /[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d/g;
/** These write to one file, so a choice of characters makes no sense for them. */
const TAKES_ONE_PATH = /^(?:Out-File|Export-\w+|Tee-Object|Rename-Item|Start-Transcript)$/;

/** Names on these drives hardly have brackets, so `function:promp[t]` is the way to ask for one without an error. */
const SESSION_DRIVE = /^(?:function|variable|alias|env):/i;

/** `Tool[s]` makes a wildcard of a name, so that a missing folder is no error. */
const LAST_LETTER_IN_BRACKETS = /^[^[]*[a-z]{2}\[[a-z]\]$/;

/** `[PATH TO FILE]` and `[your name]` are for the reader to fill in. */
const PLACEHOLDER = /^(?:(?:path|your|insert|enter)(?![a-z])|(?:user|file|folder|site|server)? ?name$)/i;
/** `*.ps[md]1` */
const CHOICE_OF_EXTENSION = /\.[a-z]{1,3}\[[a-z]{2,3}\]\w?$/i;

const LETTER_OR_DIGIT = /[A-Za-z\d]/;
/** `[[]` and `[]]` already match a bracket. */
const BRACKET_IN_BRACKETS = /^\[[[\]]/;
const LONGEST_PATH = 1000;
const MOST_PATHS = 64;
const MOST_JOINED_PARTS = 4;

const hasWildcard = (path: string): boolean => path.includes('*') || path.includes('?');

/** Whether this is what an author writes between brackets to offer a choice: `abc`, `Tt`, `_-`, `a-z_`. */
function isChoice(content: string): boolean {
  const characters = [...content.replace(RANGES, '')];
  if (content.includes(UNKNOWN) || /\s/.test(content) || new Set(characters).size < characters.length) return false;
  if (!LETTER_OR_DIGIT.test(characters.join(''))) return true;
  const lower = characters.map((character) => character.toLowerCase());
  return content.length > 1 && lower.every((character, index) => character >= (lower[index - 1] ?? ''));
}

/** The first brackets in a path that are a part of a name. */
function literalBrackets(path: string, takesOnePath: boolean): string | undefined {
  if (SESSION_DRIVE.test(path)) return undefined;
  for (const { 0: brackets, 1: content = '', 2: closer, index } of path.matchAll(BRACKETS)) {
    const [start, end] = [path.slice(0, index).search(/[^\\/]*$/), index + path.slice(index).search(/[\\/]|$/)];
    const isEscaped = BRACKET_IN_BRACKETS.test(path.slice(index)) || path[index - 1] === '[';
    if (isEscaped || hasWildcard(path.slice(start, end))) continue;
    if (PLACEHOLDER.test(content) || CHOICE_OF_EXTENSION.test(path.slice(start, end))) continue;
    if (!takesOnePath && LAST_LETTER_IN_BRACKETS.test(path.slice(start, end))) continue;
    const isRange = content !== '' && content.replace(RANGES, '') === '';
    const standsApart = takesOnePath || path[index - 1] === ' ';
    if (closer === '' ? !path.includes(UNKNOWN) : !isRange && (standsApart || !isChoice(content))) return brackets;
  }
  return undefined;
}

function pathText(script: Script, node: Node, depth = 0): string {
  const source = knownSource(script, node);
  const command =
    source.type === 'PipelineAst' && source.pipelineElements.length === 1 ? source.pipelineElements[0] : undefined;
  if (command?.type === 'CommandAst' && depth < 3 && targetOf(script, command).name === 'Join-Path') {
    const { arguments: bound } = bindArguments(script, command);
    return bound
      .slice(0, MOST_JOINED_PARTS)
      .map(({ value }) => (value ? pathText(script, value, depth + 1) : ''))
      .join('/');
  }
  return knownPieces(script, node)
    .map((piece) => (typeof piece === 'string' ? piece : UNKNOWN))
    .join('');
}

function pathsIn(script: Script, value: Node): Node[] {
  let source = knownSource(script, value);
  if (source.type === 'ArrayExpressionAst' && source.subExpression.statements.length === 1)
    source = ungrouped(source.subExpression.statements[0] as Node);
  return source.type === 'ArrayLiteralAst' ? source.elements.slice(0, MOST_PATHS) : [value];
}

const hasBrackets = (script: Script): boolean =>
  script.nodes('StringConstantExpressionAst').some(({ value }) => value.includes('[')) ||
  script.nodes('StringText').some(({ value }) => value.includes('['));

function usingLiteralPath({ name, value }: BoundArgument): Edit | undefined {
  if (name) return { range: [name.range[0], name.range[0] + 1 + name.parameterName.length], text: '-LiteralPath' };
  return value && { range: [value.range[0], value.range[0]], text: '-LiteralPath ' };
}

export default createRule({
  meta: {
    description: 'Require `-LiteralPath` for a path whose brackets `-Path` would read as a wildcard',
    category: 'Patterns',
    config: 'recommended',
    why:
      '`-Path` reads `[1]` as "one of these characters", whatever the quotes. The path `photo[1].jpg` then means ' +
      '`photo1.jpg`: the command finds nothing, often silently, or acts on the wrong file. `-LiteralPath` takes a ' +
      'path as it is.',
    examples: [
      {
        wrong: "$null = New-Item 'photo[1].jpg', photo1.jpg\nRemove-Item 'photo[1].jpg'\nGet-ChildItem -Name",
        right:
          "$null = New-Item 'photo[1].jpg', photo1.jpg\nRemove-Item -LiteralPath 'photo[1].jpg'\nGet-ChildItem -Name",
        effect: 'It leaves that file alone, and deletes `photo1.jpg`.',
      },
      {
        wrong: "$null = New-Item '[slug].tsx'\nTest-Path -Path '[slug].tsx'",
        right: "$null = New-Item '[slug].tsx'\nTest-Path -LiteralPath '[slug].tsx'",
        effect: 'It gives `False` although the file exists.',
      },
      {
        wrong: "$file = New-Item 'take[2].txt'\nTest-Path $file.FullName",
        right: "$file = New-Item 'take[2].txt'\nTest-Path -LiteralPath $file.FullName",
        effect: 'It gives `False`, as it does for any file with brackets in its name.',
        options: { checkFullName: true },
      },
    ],
    exceptions: [
      { reason: 'The brackets are meant as a wildcard.', code: "Get-ChildItem 'part[0-9].csv', '[Rr]eadme.md'" },
      { reason: 'The command reads no wildcards.', code: "New-Item 'photo[1].jpg'" },
    ],
    options: {
      checkFullName: {
        description:
          'Also report a `.FullName` that is passed to `-Path`, since any file may have brackets in its name.',
        default: false,
      },
    },
    hasSuggestions: true,
    messages: {
      brackets: '`{{command}}` reads `{{brackets}}` as a wildcard, so it does not find `{{path}}`. Use `-LiteralPath`.',
      besideWildcard:
        '`{{command}}` reads `{{brackets}}` as a wildcard too, so it does not find `{{path}}`. Put a backtick before each bracket, in single quotes.',
      fullName:
        '`{{command}}` reads any brackets in `{{path}}` as a wildcard, and then misses that file. Use `-LiteralPath`.',
      useLiteralPath: 'Use `-LiteralPath`.',
      escape: 'Escape the brackets.',
    },
  },
  create(context, script) {
    function check(node: CommandAst): void {
      const { isBuiltIn, name: command } = targetOf(script, node);
      if (!isBuiltIn || !isWildcardPath(script, node, 'Path')) return;
      const { arguments: bound, isCertain } = bindArguments(script, node);
      const argument = bound.find(({ parameter }) => isWildcardPath(script, node, parameter?.name));
      const value = argument?.value;
      if (!argument || !value || (!argument.name && !isCertain)) return;
      const useLiteralPath = suggesting('useLiteralPath', usingLiteralPath(argument));

      const paths = pathsIn(script, value).map((path) => pathText(script, path));
      for (const path of paths) {
        const brackets =
          path.includes('[') && path.length < LONGEST_PATH
            ? literalBrackets(path, TAKES_ONE_PATH.test(command))
            : undefined;
        if (brackets === undefined) continue;
        if (
          isInPitfall(script, value) ||
          stringsIn(script, value).some((string) => wildcardEscapesIn(script, string).length > 0)
        )
          return;
        const data = { command, brackets, path };
        if (!paths.some(hasWildcard))
          return context.report({ node: value, messageId: 'brackets', data, suggest: useLiteralPath });
        const text = quoteLiteral(path.replace(/[[\]]/g, '`$&'));
        const fix = value.type === 'StringConstantExpressionAst' ? replacing(script, value, text) : undefined;
        return context.report({ node: value, messageId: 'besideWildcard', data, suggest: suggesting('escape', fix) });
      }
      if (context.options.checkFullName && isFullName(script, knownSource(script, value))) {
        context.report({
          node: value,
          messageId: 'fullName',
          data: { command, path: script.source(value) },
          suggest: useLiteralPath,
        });
      }
    }
    return context.options.checkFullName || hasBrackets(script) ? { CommandAst: check } : {};
  },
});
