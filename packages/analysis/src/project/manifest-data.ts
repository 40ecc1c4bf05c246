import type { Node } from '@ps-args/parser/internal';
import { isVersion } from '../platform/hosts.ts';
import { ungrouped } from '../variables/values.ts';
import { perFile } from './project.ts';

/** What a module manifest states. */
export interface Manifest {
  /** The root module, nested modules and scripts to process, as written. */
  files: string[];
  /** The patterns of `FunctionsToExport`. Undefined where it does not limit them. */
  exports: string[] | undefined;
  /** The oldest PowerShell that it allows. */
  version: string | undefined;
}

/** The texts of `'a'`, `'a', 'b'` or `@('a'; 'b')`. Undefined if one is anything else. */
export function literalsOf(expression: Node): string[] | undefined {
  const node = ungrouped(expression);
  if (node.type === 'StringConstantExpressionAst') return [node.value];
  const isList = node.type === 'ArrayLiteralAst' || node.type === 'ArrayExpressionAst';
  if (!isList) return undefined;
  const lists = (node.type === 'ArrayLiteralAst' ? node.elements : node.subExpression.statements).map(literalsOf);
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

function oldestVersion(stated: string | undefined, editions: string[]): string | undefined {
  const version = isVersion(stated) ? stated : undefined;
  if (version && Number.parseInt(version) >= 6) return version;
  // Editions came with 5.1, which is the only Desktop one.
  if (editions.includes('desktop')) return '5.1';
  return editions.includes('core') ? undefined : version;
}

/** Undefined for any other data file, such as settings or translations. */
export const manifestOfFile = perFile((script): Manifest | undefined => {
  const [statement] = script.ast.endBlock?.statements ?? [];
  const table = statement && ungrouped(statement);
  if (table?.type !== 'HashtableAst') return undefined;
  const entries = new Map(table.keyValuePairs.map(({ key, value }) => [literalsOf(key)?.[0]?.toLowerCase(), value]));
  if (!entries.has('moduleversion') && !entries.has('rootmodule')) return undefined;
  const textsOf = (key: string): string[] => {
    const value = entries.get(key);
    if (value && ungrouped(value).type === 'ConstantExpressionAst') return [script.source(value)];
    return (value && literalsOf(value))?.filter(Boolean) ?? [];
  };
  const exports = textsOf('functionstoexport');
  const editions = textsOf('compatiblepseditions').map((edition) => edition.toLowerCase());
  return {
    files: ['rootmodule', 'moduletoprocess', 'nestedmodules', 'scriptstoprocess'].flatMap(textsOf),
    // An empty list is one that a build fills in.
    exports: textsOf('defaultcommandprefix').length > 0 ? [] : exports.length > 0 ? exports : undefined,
    version: oldestVersion(textsOf('powershellversion')[0], editions),
  };
});
