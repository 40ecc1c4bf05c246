import {
  chars,
  type CommandAst,
  type CommandParameterAst,
  CURLY_QUOTE,
  isApprovedVerb,
  isInPitfall,
  isPowerShellProgram,
  isReadAsText,
  isStopParsing,
  isString,
  isWindowsPowerShell,
  lastAtOrBefore,
  LONG_DASH,
  type Node,
  NON_ASCII,
  parametersNamed,
  perScript,
  type Range,
  type Script,
  statedVersion,
  straighten,
  type StringNode,
  targetOf,
  TYPOGRAPHIC_DASH,
  UNICODE_SPACE,
} from '@ps-args/analysis';
import { curlyDelimiters, intendedString } from './curly-quotes.ts';

/** Typographic characters that stand where syntax does. */
export interface Occurrence {
  /** The first three work, as long as the file is read in the right encoding. */
  kind: 'quote' | 'dash' | 'space' | 'passedDash' | 'textDash' | 'garbledDash' | 'endsString';
  range: Range;
  /** Of the characters themselves. */
  offsets: number[];
  node?: Node;
  /** Whether something might see the spelling, so that changing it is no automatic fix. */
  spellingCounts?: boolean;
}

export const works = ({ kind }: Occurrence): boolean => kind === 'quote' || kind === 'dash' || kind === 'space';

/** `Get–Date` */
const COMMAND_NAME = /^[a-z]+[\u2010-\u2015\u2212][a-z]+$/i;
/** `–-force`, `−Path` */
const OPTION = /^[-\u2010-\u2015\u2212]{1,2}[a-z]+/i;
/** The `–Path` of `–Path:a`. */
const PARAMETER_NAME = /^.[-–—―]?[a-z\d]*/i;
/** `–Credential`: few native commands have options like this. */
const POWERSHELL_STYLE = /^[A-Z][A-Za-z\d]{2}/;

function dashesIn({ text }: Script, [start, end]: Range): number[] {
  const offsets: number[] = [];
  for (let offset = start; offset < end; offset++) if (TYPOGRAPHIC_DASH.test(text.charAt(offset))) offsets.push(offset);
  return offsets;
}

/** `move-van` */
const hasApprovedVerb = (name: string): boolean => isApprovedVerb(/^[a-z]+(?=-)/.exec(name.toLowerCase())?.[0] ?? '');

const startOf = ({ range: [start] }: Node, length: number): Range => [start, start + length];

/** Whether the command binds `–Name` as a parameter. Undefined where the command is unknown, but probably does. */
function bindsLongDash(
  script: Script,
  command: CommandAst,
  { parameterName }: CommandParameterAst,
): boolean | undefined {
  const { kind, name, signature, isSafeToRewrite } = targetOf(script, command);
  // PowerShell's own command line takes any dash.
  if (kind === 'program' && isPowerShellProgram(name)) return undefined;
  if (kind === 'program' || !chars.isLetter(parameterName.charCodeAt(0))) return false;
  if (kind === 'unknown') return POWERSHELL_STYLE.test(parameterName) || hasApprovedVerb(name) ? undefined : false;
  const landsInArgs = signature && !signature.isAdvanced && parametersNamed(signature, parameterName).length === 0;
  return landsInArgs ? false : isSafeToRewrite || undefined;
}

function* inCommand(script: Script, command: CommandAst): Generator<Occurrence> {
  for (const [index, node] of command.commandElements.entries()) {
    if (isStopParsing(node)) return;
    if (node.type === 'CommandParameterAst') {
      if (!LONG_DASH.test(script.text.charAt(node.range[0]))) continue;
      const range = startOf(node, PARAMETER_NAME.exec(script.source(node))?.[0].length ?? 1);
      const binds = bindsLongDash(script, command, node);
      const spellingCounts = !binds || isReadAsText(script, node);
      yield { kind: binds === false ? 'passedDash' : 'dash', range, offsets: dashesIn(script, range), spellingCounts };
    } else if (isString(node) && node.stringConstantType === 'BareWord') {
      const source = script.source(node);
      const range = startOf(node, (index === 0 ? COMMAND_NAME : OPTION).exec(source)?.[0].length ?? 0);
      const offsets = dashesIn(script, range);
      if (offsets.length === 0 || CURLY_QUOTE.test(source)) continue;
      const isNative = index > 0 && targetOf(script, command).kind === 'program';
      yield { kind: isNative ? 'passedDash' : 'textDash', range, offsets, spellingCounts: true };
    }
  }
}

/** `–Path` in a file that was once read as ANSI and saved again. */
const GARBLED_DASH = /^â€[“”](?=[a-z])/i;
export const GARBLED_DASHES = /(?<=\s)â€[“”](?=[a-z])/gi;

function inString(script: Script, node: StringNode): Occurrence | undefined {
  const garbled = node.stringConstantType === 'BareWord' ? GARBLED_DASH.exec(script.source(node))?.[0] : undefined;
  if (garbled) return { kind: 'garbledDash', range: startOf(node, garbled.length), offsets: [], node };
  const whole = intendedString(script, node);
  if (whole) return { kind: 'endsString', range: whole, offsets: [], node };
  const offsets = curlyDelimiters(script, node);
  if (offsets.length === 0) return undefined;
  // In a bareword, or in an argument that is cut up, a quote may be meant as text.
  const spellingCounts =
    node.stringConstantType === 'BareWord' || isReadAsText(script, node) || isInPitfall(script, node);
  return { kind: 'quote', range: node.range, offsets, spellingCounts };
}

function operatorRange(node: Node): Range | undefined {
  switch (node.type) {
    case 'BinaryExpressionAst':
    case 'AssignmentStatementAst':
      return node.operatorRange;
    case 'StatementFlag':
      return startOf(node, 1);
    case 'ConstantExpressionAst':
      return node.value === true ? undefined : node.range;
    case 'UnaryExpressionAst':
      return node.postfix ? [node.range[1] - node.operator.length, node.range[1]] : startOf(node, node.operator.length);
    default:
      return undefined;
  }
}

function inOperator(script: Script, node: Node): Occurrence | undefined {
  const range = operatorRange(node);
  const offsets = range ? dashesIn(script, range) : [];
  if (!range || offsets.length === 0) return undefined;
  // A number keeps its text for a string parameter.
  const spellingCounts = node.type === 'ConstantExpressionAst' || isReadAsText(script, node);
  return { kind: 'dash', range, offsets, spellingCounts };
}

/** As ANSI, a no-break space has a letter before it. It cannot be seen, so only a stated 5.1 makes it a finding. */
function spaces(script: Script): Occurrence[] {
  if (!UNICODE_SPACE.test(script.text) || !isWindowsPowerShell(statedVersion(script))) return [];
  const covers = (items: readonly { range: Range }[], offset: number): boolean =>
    offset < (items[lastAtOrBefore(items, offset, ({ range }) => range[0])]?.range[1] ?? 0);
  return [...script.text.matchAll(new RegExp(UNICODE_SPACE, 'gu'))]
    .filter(({ index }) => !covers(script.parsed.tokens, index) && !covers(script.comments, index))
    .map(({ index }) => ({ kind: 'space', range: [index, index + 1], offsets: [index] }));
}

/** In order of position. */
export const occurrencesOf = perScript((script): Occurrence[] => {
  if (!NON_ASCII.test(script.text)) return [];
  const found = spaces(script);
  if (TYPOGRAPHIC_DASH.test(script.text) || CURLY_QUOTE.test(script.text)) {
    const afterStopParsing = new Set<Node | undefined>();
    for (const node of script.allNodes) {
      if (node.type === 'CommandAst') {
        for (const occurrence of inCommand(script, node)) found.push(occurrence);
        const stop = node.commandElements.findIndex(isStopParsing);
        if (stop > 0) afterStopParsing.add(node.commandElements[stop + 1]);
      } else if (!afterStopParsing.has(node)) {
        const occurrence = isString(node) ? inString(script, node) : inOperator(script, node);
        if (occurrence) found.push(occurrence);
      }
    }
  }
  let explainedUpTo = 0;
  return found
    .sort((a, b) => a.range[0] - b.range[0])
    .filter(({ kind, range }) => {
      if (range[0] < explainedUpTo) return false;
      if (kind === 'endsString') explainedUpTo = range[1];
      return true;
    });
});

/** The text in `range`, with the ASCII twins of these occurrences, which lie in it. */
export function straightened({ text }: Script, [start, end]: Range, occurrences: readonly Occurrence[]): string {
  const units = text.slice(start, end).split('');
  for (const offset of occurrences.flatMap(({ offsets }) => offsets))
    units[offset - start] = TYPOGRAPHIC_DASH.test(text.charAt(offset)) ? '-' : straighten(text.charAt(offset));
  return units.join('');
}
