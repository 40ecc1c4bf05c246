// A quick look at a file's text tells whether it is worth parsing. Only its tree is evidence.
import { perVersion, readText } from './disk.ts';

/** `function Get-Van`, `filter global:Skip` and `function:Get-Van`; what `[Alias()]` or `Set-Alias` has after it. */
const NAMING =
  /(?:function|filter|workflow)(?:[\s`]+|:[\\/]?)(?:\w+:)?([^\s(){};'"]{1,200})|alias\s*\(([^)]{0,999})|(?:-alias|\b[sn]al)\s((?:`\r?\n|.){0,999})/gi;
const SEPARATORS = /[\s,'"`;:{}]+/;
/** `. $file` at the start of a statement, `Import-Module` and `using module`. */
const LOADING = /(?:^|[;{(|=&])[ \t]*\.(?:[ \t]+\S|[$"'(])|import-module|ipmo|using\s+module/im;

/** `$name =`, `$name in`, a parameter, `[ref]$name`, `global:name`, and the argument of `-Name`, `-OutVariable` or `Set-Variable`. */
const SETTING =
  /\$\{?([\w:]+)\}?(?=\s*(?:[,)#<]|[-+?]{0,2}=|in\b))|(?:(?:variable|-name)[\s:]+['"]?|global:)([\w:]+)/gi;
/** An assignment that is hardly indented, and so may stand outside any function. */
const SETTING_AT_TOP = /^(?: {0,3}|(?:if|try|else|foreach)\b.*\{\s*)(?:\[[\w.[\]]+\] ?)?\$(\w+)\s*=/gim;

/** In lower case. Joining also makes a copy, where slices would keep the whole text alive. */
const distinct = (words: string[]): string[] => [...new Set(words.join(' ').toLowerCase().split(SEPARATORS))];

/** In lower case: every command name that the file may define, among other words. */
export const namesHintedIn = perVersion((path): string[] => {
  const words: string[] = [];
  const text = readText(path) ?? '';
  NAMING.lastIndex = 0;
  for (let match = NAMING.exec(text); match; match = NAMING.exec(text)) {
    const [whole, name, ...lists] = match;
    words.push(name ?? lists.join(' '));
    // What a comment seemed to name may be the keyword of a real definition.
    NAMING.lastIndex = match.index + Math.min(whole.length, 'alias'.length);
  }
  return distinct(words);
});

/** In lower case and without scope: the variables that a file may set, and those of them that may outlive its functions. */
export const variablesHintedIn = perVersion((path): { all: string[]; lasting: Set<string> } => {
  const text = readText(path) ?? '';
  const all = new Set<string>();
  const lasting = [...text.matchAll(SETTING_AT_TOP)].map(([, name = '']) => name);
  for (const [, assigned, named] of text.matchAll(SETTING)) {
    const name = assigned ?? named ?? '';
    all.add(name);
    if (named !== undefined || name.includes(':')) lasting.push(name);
  }
  const isAllAtTop = !/function|filter/i.test(text) || /\.psm1$/i.test(path);
  return { all: distinct([...all]), lasting: new Set(distinct(isAllAtTop ? [...all] : lasting)) };
});

/** In lower case: the variables that a file may read. */
export const readsHintedIn = perVersion((path) => distinct([...new Set(readText(path)?.match(/(?<=\$)\w+/g))]));

/** In lower case: the words of a file, by which it may call a function or a script. */
export const wordsHintedIn = perVersion(
  (path) => new Set(distinct([...new Set(readText(path)?.match(/(?<![$\w-])[a-z][\w-]*/gi))])),
);

export const mayLoad = perVersion((path) => LOADING.test(readText(path) ?? ''));

export const mayBeManifest = perVersion((path) => /moduleversion|rootmodule/i.test(readText(path) ?? ''));

/** The files that may define each name. */
export function indexOfNames(
  paths: Iterable<string>,
  hintedIn: (path: string) => string[] = namesHintedIn,
): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const path of paths) {
    for (const name of hintedIn(path)) {
      const known = index.get(name);
      if (known) known.push(path);
      else index.set(name, [path]);
    }
  }
  return index;
}
