// Tells a pattern that is plain text from one that is meant as a regular expression.
import { isWindowsPath, knownValue, regexError, type RegexUse, type Script } from '@ps-args/analysis';

/** What only an author who thinks of a regular expression writes. */
const REGEX_IDIOM = /\.[*+]|\\[dswDSW](?:[*+?{]|(?![A-Za-z]))|\\[\\.()[\]$|*+?]|\(\?|\[\^|\[\w-\w/;
/** A backslash before a word, as in `CORP\admin` and `bin\Debug`, where `\sword` and `\bword` are usual. */
const BACKSLASH_WORD = /\\(?:[aefv]|[DSW](?=[a-z]{3})|B(?=[a-z]{4}))[a-z]{2}|(?<=(?<!\\)\w)\\b\w|\\bin(?:\\(?!b)|$)/;
const LOG_LEVEL = /^(?:info|warn|debug|trace|fatal|fail|done|draft)$/i;
/** `-replace '.', '*'` masks a secret, and `'-'` or `'='` may underline a title. */
const MASK = /^[*=#xX•●─~]$|\$/;
/** One value with dots in it. `$names` may be the headings of a table. */
const DOTTED_VALUE = /version|ver\b|ip\b|address|host|domain|fqdn|file|name(?!s)|number/i;

const DOTS = /^(?:\.+|\. )$/;
const BARS = /^ ?\|+ ?$/;
/** `notes (copy)` and `(2)` */
const TEXT_WITH_PARENTHESES = /^[\w ]* \([\w ]+\)$|^\(\d+\)$/;
/** `[ERROR]` and `[1]`, with no quantifier after them. */
const BRACKETED_WORD = /\[([A-Za-z]{2,}|\d+)\](?![*+?{])/;
const WORD_OR_NUMBER = /^(?:[A-Z]?[a-z]+|[A-Z]+|\d+)$/;
const INNER_METACHARACTER = /[([]|[+?*$](?!$)/;
/** `"$domain\$user"`, where `…` stands for what is not known. */
const BACKSLASH_BEFORE_VALUE = /[\w…]\\…/;
/** `$(Version)` and `$20` */
const DOLLAR_BEFORE_TEXT = /(?:^|[^\\[])\$[\w({]/;
const CLASS_OR_ALTERNATIVE = /[[|]/;
const SPLITS_AT_BAR = /^\s*\)\s*\{[^}]*(?:\.(?:split|replace)\(|-split )['"]\\?\|/i;
const LONGEST_NAME = 40;
const LONGEST_GUARDED = 200;

export const looksLikeRegex = (text: string): boolean => REGEX_IDIOM.test(text.replace(/^\\\\(?=\w)/, ''));

function dotEffect(script: Script, { action, input, replacement }: RegexUse): string | undefined {
  if (action === 'match') return undefined;
  const by = replacement ? knownValue(script, replacement) : '';
  if (by === undefined || MASK.test(String(by))) return undefined;
  const mayUnderline =
    (by === '-' || by === ' ') && input && !DOTTED_VALUE.test(script.source(input).slice(-LONGEST_NAME));
  const isDotted = input && String(knownValue(script, input)).includes('.');
  return mayUnderline && !isDotted ? undefined : '`.` matches every character';
}

/** `if ($names -match '|') { $names.Split('|') }` is always true, and splitting a single name does no harm. */
function guardsOwnSplit(script: Script, { action, pattern }: RegexUse): boolean {
  const following = script.text.slice(pattern.range[1], pattern.range[1] + LONGEST_GUARDED);
  return action === 'match' && SPLITS_AT_BAR.test(following);
}

function symbolEffect(script: Script, text: string, use: RegexUse): string | undefined {
  if (DOTS.test(text))
    return text === '.' || use.action === 'split' || text === '. ' ? dotEffect(script, use) : undefined;
  if (BARS.test(text) && !guardsOwnSplit(script, use)) return '`|` means "or", and matches no bar';
  const replacesByNothing =
    use.action === 'replace' && (!use.replacement || knownValue(script, use.replacement) === '');
  if (replacesByNothing && TEXT_WITH_PARENTHESES.test(text))
    return 'the parentheses make a group, and match no parentheses';
  if ((text === '$' || text === '^') && (use.action === 'split' || replacesByNothing))
    return `\`${text}\` matches a position, not that character`;
  return undefined;
}

function bracketEffect(text: string): string | undefined {
  const [brackets, word = ''] = BRACKETED_WORD.exec(text) ?? [];
  // Nobody lists a character twice in a class.
  const repeatsCharacter = WORD_OR_NUMBER.test(word) && new Set(word).size < word.length;
  const isWord = LOG_LEVEL.test(word) || word.length === 1 || repeatsCharacter;
  return brackets && isWord ? `\`${brackets}\` matches any one of those characters, and no brackets` : undefined;
}

/** What this text does as a pattern, in a clause, where it was plainly meant to match itself. */
export function plainTextEffect(script: Script, text: string, use: RegexUse, isWhole: boolean): string | undefined {
  const error = isWhole ? regexError(text) : undefined;
  if (error) return `it fails, because ${error}`;
  const symbol = isWhole ? symbolEffect(script, text, use) : undefined;
  if (symbol || looksLikeRegex(text)) return symbol;
  const special = INNER_METACHARACTER.exec(text)?.[0];
  const input = special && isWhole && use.input ? knownValue(script, use.input) : undefined;
  if (typeof input === 'string' && input.includes(text))
    return `\`${special}\` has a meaning, and does not match itself`;
  if (BACKSLASH_BEFORE_VALUE.test(text)) return 'the backslash starts an escape, and matches no backslash';
  // The two backslashes of `\\SystemRoot` match one, and escape no letter.
  const afterRoot = text.replace(/^\\\\/, '');
  const escape = isWindowsPath(text) ? /\\\w/.exec(afterRoot)?.[0] : BACKSLASH_WORD.exec(afterRoot)?.[0].slice(0, 2);
  if (escape) return `\`${escape}\` is an escape, and matches no backslash`;
  if (text.includes('(x86)')) return '`(x86)` is a group, and matches no parentheses';
  if (DOLLAR_BEFORE_TEXT.test(text) && !CLASS_OR_ALTERNATIVE.test(text))
    return '`$` means the end of the text, so it never matches';
  return bracketEffect(text);
}
