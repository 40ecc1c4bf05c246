// Whether another file may give a script a variable.
import { basename } from 'pathe';
import { isInFileScope } from '../commands/definitions.ts';
import { isTestFile } from '../knowledge/module-layout.ts';
import { perScript, type Script } from '../script/script.ts';
import { type Definition, definitionsByName, statedScopeOf, unknownDefinersIn } from '../variables/definitions.ts';
import { functionAround } from '../variables/scopes.ts';
import { perRound, refresh } from './disk.ts';
import { indexOfNames, mayLoad, readsHintedIn, variablesHintedIn, wordsHintedIn } from './hints.ts';
import { isScriptModulePath, isScriptPath, loadsIn } from './loads.ts';
import { filesOfModule } from './modules.ts';
import { filesBelow, perFile, type Project } from './project.ts';
import { type Surroundings, surroundingsOf } from './surroundings.ts';

/**
 * - `loaded`: a file that the script loads or belongs with defines it, or one that calls the code in question
 * - `elsewhere`: some other script defines it outside its functions, and could be run along with this one
 * - `nowhere`: no file of the repository could supply it
 * - `unknown`: there is no project to ask
 */
export type Supply = 'loaded' | 'elsewhere' | 'nowhere' | 'unknown';

/** `shared` is the file's scope too, but says so: `$script:name = 1`. */
type Reach = 'global' | 'shared' | 'file' | 'function';

function reachOf(script: Script, definition: Definition): Reach {
  const scope = statedScopeOf(definition);
  if (scope === undefined) return functionAround(script, definition.node) ? 'function' : 'file';
  return scope === 'global' ? 'global' : 'shared';
}

/** `'global:depot'` */
const GLOBAL_NAME = /^global:(\w+)$/i;

/** The names that a file reads as `$global:depot`, or hands to .NET as `'global:depot'`. */
const namesCalledGlobal = (script: Script): string[] =>
  [
    ...script.nodes('VariableExpressionAst').map(({ variablePath }) => variablePath.userPath),
    ...script.nodes('StringConstantExpressionAst').map(({ value }) => value),
  ].flatMap((text) => GLOBAL_NAME.exec(text)?.[1]?.toLowerCase() ?? []);

const variablesOfFile = perFile((script) => {
  const reaches = new Map<string, Set<Reach>>();
  for (const [name, definitions] of definitionsByName(script))
    reaches.set(name, new Set(definitions.map((definition) => reachOf(script, definition))));
  for (const name of namesCalledGlobal(script)) reaches.set(name, new Set(['global']));
  return reaches;
});

const definesUnknownInFile = perFile((script) => unknownDefinersIn(script).some(isInFileScope));

const scriptsIn = perRound((_: Project, root: string) =>
  filesBelow(
    root,
    (key) => isScriptPath(key) || isScriptModulePath(key),
    () => true,
  ),
);

const settersIn = perRound((project: Project, root: string) => {
  const files = scriptsIn(project, root);
  return files && indexOfNames(files, (path) => variablesHintedIn(path).all);
});

const readersIn = perRound((project: Project, root: string) =>
  indexOfNames(scriptsIn(project, root) ?? [], readsHintedIn),
);

/** So many files could hardly all be broken in the same way. */
const MANY_READERS = 4;

/** Whether many files read a variable that none sets, so that whatever runs them must give it. */
export function isGivenFromOutside(script: Script, name: string): boolean {
  const project = surroundingsOf(script)?.project;
  if (!project || settersIn(project, project.root)?.has(name) !== false) return false;
  return (readersIn(project, project.root).get(name)?.length ?? 0) >= MANY_READERS;
}

/** Whether this file runs in the script's own scope, or exports to it. */
function isLoaded({ project, home, loaded, imports }: Surroundings, path: string): boolean {
  const modules = [...(home ? [home] : []), ...imports].map(({ module }) => module);
  return loaded.files.has(path) || modules.some((module) => filesOfModule(project, module.path)?.has(path));
}

/** What one other file that may set the variable does for the script. `handles` are the names that lead to its reader. */
function supplyFrom(around: Surroundings, path: string, name: string, handles: readonly string[]): Supply {
  const isInModule = around.home?.membership === 'member';
  // A module's functions do not see the variables of a caller outside it.
  const mayCall = (!isInModule || isLoaded(around, path)) && handles.some((handle) => wordsHintedIn(path).has(handle));
  const mayCallIndirectly = !isInModule && mayLoad(path);
  if (!mayCall && !variablesHintedIn(path).lasting.has(name)) return mayCallIndirectly ? 'elsewhere' : 'nowhere';
  if (isInModule && !mayCall && isTestFile(path.toLowerCase())) return 'nowhere';
  refresh(path);
  const variables = variablesOfFile(around.project, path);
  // A broken file may define anything.
  const reaches = variables ? variables.get(name) : new Set<Reach>(['shared']);
  if (!reaches) return 'nowhere';
  const isLasting = reaches.has('file') || reaches.has('shared');
  if (mayCall || reaches.has('global') || (isLasting && isLoaded(around, path))) return 'loaded';
  const mayBeExported = reaches.has('shared') || (isLasting && isScriptModulePath(path));
  return (isInModule ? mayBeExported : isLasting || mayCallIndirectly) ? 'elsewhere' : 'nowhere';
}

/** `callees` are the names, in lower case, of the functions through which the variable's reader can be called. */
export function supplyOf(script: Script, name: string, callees: readonly string[]): Supply {
  const around = surroundingsOf(script);
  const setters = around && settersIn(around.project, around.project.root);
  if (!setters) return 'unknown';
  const { path: own } = around.project;
  const ownName = around.home?.membership === 'member' ? [] : (/[a-z][\w-]*/.exec(basename(own).toLowerCase()) ?? []);
  const handles = [...callees, ...ownName];
  let supply: Supply = 'nowhere';
  for (const path of setters.get(name) ?? []) {
    const found = path === own ? 'nowhere' : supplyFrom(around, path, name, handles);
    if (found === 'loaded') return found;
    if (found === 'elsewhere') supply = found;
  }
  return supply;
}

/** Whether the script has a load that cannot be worked out. Without a project, that is any. */
export const loadsUnknownFile = (script: Script): boolean =>
  surroundingsOf(script)?.loadsUnknown ?? loadsIn(script).length > 0;

/** Whether a file that the script loads or belongs with runs code that may define any variable. */
export const neighboursMayDefineAnything = perScript((script): boolean => {
  const around = surroundingsOf(script);
  if (!around) return false;
  const { project, home, loaded } = around;
  const isMember = home?.membership === 'member';
  const roots = isMember ? [...home.module.named.files].filter(isScriptModulePath) : [];
  const isOpen = loaded.isOpen || (isMember && home.module.named.isOpen && !home.module.gathers);
  return isOpen || [...loaded.files, ...roots].some((path) => definesUnknownInFile(project, path) ?? true);
});

/** Whether a module loads this file, and so decides which variables its functions see. */
export const isPartOfModule = (script: Script): boolean => surroundingsOf(script)?.home?.membership === 'member';
