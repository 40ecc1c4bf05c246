// What a command's name shows, where nothing defines it.
import { isApprovedVerb } from '../knowledge/built-in/commands.ts';
import type { Signature } from '../knowledge/built-in/signature.ts';
import { extensionOf, isNativeExtension } from '../knowledge/extensions.ts';
import { isKnownProgram } from '../knowledge/native-commands.ts';
import { lastNameOf } from '../knowledge/paths.ts';
import { perName } from '../script/per-name.ts';
import type { FunctionDefinitionAst } from '@ps-args/parser/internal';
import type { Body } from './body.ts';
import { builtInWrittenAs, withoutModule } from './definitions.ts';

/** What a command line calls. */
export interface Target {
  /** The best reading. Where a wrong one could do harm, ask `isSafeToRewrite`. */
  kind: 'powershell' | 'program' | 'unknown';
  /**
   * With aliases resolved: `Get-ChildItem` for `gci`. A program's has no folder or extension and is in lower case.
   * It is empty where the script computes it.
   */
  name: string;
  signature: Signature | undefined;
  /** Whether it is the command that PowerShell, Windows or Pester has under this name. */
  isBuiltIn: boolean;
  /** Whether the name is a program's on some systems, as `ls` and `rm` are on Linux. */
  mayBeProgram: boolean;
  /** The function of this file, if there is exactly one of this name. */
  definition: FunctionDefinitionAst | undefined;
  /** For a function or script of this file or of the project: what its code shows. Ask late, for it may parse a file. */
  body: (() => Body | undefined) | undefined;
  /** Whether it is a PowerShell command on every system, and so cannot tell how its arguments were quoted. */
  isSafeToRewrite: boolean;
}

export const target = (kind: Target['kind'], name: string, more: Partial<Target> = {}): Target => ({
  kind,
  name: name,
  signature: more.signature,
  isBuiltIn: more.isBuiltIn ?? false,
  mayBeProgram: more.mayBeProgram ?? false,
  definition: more.definition,
  body: more.body,
  isSafeToRewrite: more.isSafeToRewrite ?? false,
});

const VERB_NOUN = /^([a-z]+)-[\w-]+$/;
/** No program in common use starts like this, whereas `update-`, `add-`, `start-` and `install-` programs exist. */
const POWERSHELL_ONLY_VERB = /^(?:get|set|new|test|invoke|write|remove|import|export|out|convert(?:to|from))$/;

/** `git` for `c:\tools\git.exe`. */
export function programName(key: string): string {
  const name = lastNameOf(key);
  return isNativeExtension(extensionOf(name)) ? name.slice(0, name.lastIndexOf('.')) : name;
}

export function fileTarget(path: string): Target | undefined {
  const key = path.toLowerCase();
  if (key.endsWith('.ps1')) return target('powershell', path, { isSafeToRewrite: true });
  const isProgram = isNativeExtension(extensionOf(key)) || isKnownProgram(programName(key));
  return isProgram ? target('program', programName(key)) : undefined;
}

function readName(name: string): Target {
  const command = withoutModule(name);
  const builtIn = builtInWrittenAs(name);
  if (builtIn) {
    const { signature, mayBeProgram } = builtIn;
    return target('powershell', builtIn.name, {
      signature,
      isBuiltIn: true,
      mayBeProgram,
      isSafeToRewrite: !mayBeProgram,
    });
  }
  const file = fileTarget(name);
  if (file) return file;

  const verb = VERB_NOUN.exec(command.toLowerCase())?.[1];
  if (verb && /^[A-Z]/.test(command)) return target('powershell', command, { isSafeToRewrite: true });
  const isCommand = verb && (POWERSHELL_ONLY_VERB.test(verb) || (isApprovedVerb(verb) && /[A-Z]/.test(command)));
  return target(isCommand ? 'powershell' : 'unknown', name);
}

/** What a name means where neither the file, the project nor the settings speak of it. */
export const generalTarget = perName(readName);

/** Whether a word reads as the name of a PowerShell command: `Send-Note`, `get-note` or `gci`, but not `apt-get`. */
export const isPowerShellCommandName = (name: string): boolean => generalTarget(name).kind === 'powershell';
