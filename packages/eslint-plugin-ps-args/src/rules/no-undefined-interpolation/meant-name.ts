// The defined variable that an undefined one stands for.
import {
  automaticNames,
  type Definition,
  definitionsAt,
  definitionsByName,
  hasRunBy,
  mentionsByName,
  nameOf,
  type Node,
  parentOf,
  type Script,
  slipsBetween,
  soleBest,
  type VariableExpressionAst,
} from '@ps-args/analysis';

/** Comparing every name with every other must not grow with the square of a generated script. */
const MOST_NAMES = 2000;

/** `$server2` beside `$server1` is another variable, not a slip. */
const differInNumber = (first: string, second: string): boolean =>
  first.replace(/\d/g, '') === second.replace(/\d/g, '');

/** The definitions, one for each name, that have run by the time that the variable is read. */
export function definitionsBefore(script: Script, variable: VariableExpressionAst): Definition[] {
  const names = definitionsByName(script);
  const hasRun = (definition: Definition): boolean => hasRunBy(script, definition, variable);
  if (names.size > MOST_NAMES) return [];
  return [...names.keys()].flatMap((name) =>
    name.includes(':') ? [] : (definitionsAt(script, name, variable).find(hasRun) ?? []),
  );
}

const writtenName = ({ userPath }: Definition): string => userPath.slice(userPath.indexOf(':') + 1);

/** A typo in a shorter automatic variable, such as `$host`, is likelier a name of its own. */
const LONG_AUTOMATIC = [...automaticNames()].filter((name) => name.length > 'erroraction'.length);
/** Below this length, two slips make another word: `$timeRaw` and `$timer`. */
const LONG_NAME = 8;

/** What ends `$orderid` and `$serverip`. */
const SHORT_WORD = /^(?:id|ip|no|nr|db|dn|ou|os|vm|[kmgt]b)$/;

const differInPlural = (first: string, second: string): boolean => `${first}s` === second || `${second}s` === first;

/** `$TargtPath` for `$TargetPath`, and `$PSScriptRot`. `$file` beside `$files` is no slip, and `$dir` is too short to tell. */
export function misspeltName(variable: VariableExpressionAst, defined: Definition[]): string | undefined {
  const name = nameOf(variable);
  const names = new Map([...LONG_AUTOMATIC, ...defined.map(writtenName)].map((each) => [each.toLowerCase(), each]));
  const best = soleBest([...names.keys()], (key) => {
    const shorter = Math.min(name.length, key.length);
    if (shorter < 5 || differInNumber(name, key) || (differInPlural(name, key) && shorter < 2 * LONG_NAME))
      return Infinity;
    // `$testConfig` and `$destConfig`
    if (name.length === key.length && name[0] !== key[0] && name[0] !== key[1]) return Infinity;
    const slips = slipsBetween(name, key);
    return slips > 1 && shorter < LONG_NAME ? Infinity : slips;
  });
  return best && names.get(best);
}

/** The slip is in the assignment, where its spelling stands nowhere else and the other stands several times. */
export function misspeltDefinition(script: Script, variable: VariableExpressionAst, meant: string): Node | undefined {
  const mentionsOf = (name: string): readonly Node[] => mentionsByName(script).get(name) ?? [];
  const [only, more] = mentionsOf(meant.toLowerCase());
  const isAssigned = !!only && parentOf(only)?.type === 'AssignmentStatementAst' && script.source(only) === `$${meant}`;
  return isAssigned && !more && mentionsOf(nameOf(variable)).length > 1 ? only : undefined;
}

/** Two slips in a word of this length make another word. */
const LONGEST_SHORT_WORD = 4;

/** `$pathOfISO` beside `$pathOfDVD`, and `$printerIP` beside `$printers`. */
function replacesWord(written: string, meant: string): boolean {
  const [words, others] = [wordsOfName(written), wordsOfName(meant)];
  const [changed, second] = words.filter((word) => !others.includes(word));
  const lacksLastWord = SHORT_WORD.test(words.at(-1) ?? '') && !meant.toLowerCase().endsWith(words.at(-1) ?? '');
  const isShort = changed !== undefined && !second && changed.length <= LONGEST_SHORT_WORD;
  return (lacksLastWord || (isShort && words.length === others.length)) && slipsBetween(written, meant) > 1;
}

/** `$orderId` beside `$order`, and `$hasNoPlate` beside `$hasPlate`: a short word more makes another thing, not a typo. */
export function differsByWord(variable: VariableExpressionAst, meant: string): boolean {
  if (replacesWord(variable.variablePath.userPath, meant)) return true;
  const names = [nameOf(variable), meant.toLowerCase()];
  const [shorter = '', longer = ''] = names.sort((a, b) => a.length - b.length);
  if (longer.length - shorter.length !== 2) return false;
  const words = wordsOfName(longer === nameOf(variable) ? variable.variablePath.userPath : meant);
  const dropsWord = words.some((_, index) => words.toSpliced(index, 1).join('') === shorter);
  return dropsWord || SHORT_WORD.test(longer.startsWith(shorter) ? longer.slice(-2) : '');
}

/** `tools` and `path` for `toolsPath`. */
const wordsOfName = (name: string): string[] =>
  name.split(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_/).map((word) => word.toLowerCase());

/** `$buildFolder` and `$buildPath` say the same. */
const WORD_FOR_FOLDER = / (?:path|folder|dir|directory|location|root)$/;

/** The names that have words more or fewer at one end: `$toolsPath` for `$tools`, `$folder` for `$appFolder`. Plurals and synonyms count too. */
export function relatedNames(variable: VariableExpressionAst, defined: Definition[]): string[] {
  const own = wordsOfName(variable.variablePath.userPath.replace(/^using:/i, '')).join(' ');
  const isPartOf = (part: string, whole: string): boolean =>
    part.length > 2 && (whole.startsWith(`${part} `) || whole.endsWith(` ${part}`));
  return defined.map(writtenName).filter((name) => {
    const other = wordsOfName(name).join(' ');
    const isSynonym = own.replace(WORD_FOR_FOLDER, '') === other.replace(WORD_FOR_FOLDER, '');
    return isSynonym || isPartOf(own, other) || isPartOf(other, own) || differInPlural(own, other);
  });
}
