import { type Node, requiresOf } from '@ps-args/parser/internal';
import { manifestVersion } from '../project/manifest.ts';
import { perScript, type Script } from '../script/script.ts';
import { reachOf } from './guards.ts';
import { compareVersions, type Host, HOSTS, isCore, WINDOWS_POWERSHELL } from './hosts.ts';

export const DEFAULT_VERSION = '7.4';

/** Compares by major and minor number. */
export const isBefore = (version: string, other: string): boolean => compareVersions(version, other) < 0;

export const isWindowsPowerShell = (version: string | undefined): boolean => !!version && isBefore(version, '6');

/** `#Requires -Version 3`, and a manifest's `5.0`, are left over from the first days, whatever the code has come to need. */
export const tellsOnlyAge = (script: Script, version: string): boolean =>
  version !== script.environment.configuredVersion &&
  isBefore(version, version === manifestVersion(script) ? WINDOWS_POWERSHELL : '5');

/** `#Requires` and a manifest each state a minimum, so the higher one holds. */
function requiredVersion(script: Script, versions: string[]): string | undefined {
  const { configuredVersion } = script.environment;
  const required = [...versions, manifestVersion(script) ?? []].flat().sort(compareVersions).at(-1);
  // `#Requires -Version 3` tells a script's age, and the config what runs it today.
  const isOutdated = required === undefined || isBefore(required, WINDOWS_POWERSHELL);
  return isOutdated ? (configuredVersion ?? required) : required;
}

/** The oldest PowerShell that the script must run on, where something states it. All of the script must parse there. */
export const statedVersion = perScript((script): string | undefined => {
  const { step } = script.environment;
  if (step?.shell === 'powershell') return WINDOWS_POWERSHELL;
  const directives = script.comments.flatMap((comment) => requiresOf(comment) ?? []);
  const editions = directives.flatMap((directive) => directive.editions ?? []);
  const versions = directives.flatMap((directive) => directive.version ?? []);
  const needsCore = step?.shell === 'pwsh' || step?.platform === 'other';
  if (!needsCore && editions.includes('desktop') && versions.every(isWindowsPowerShell)) return WINDOWS_POWERSHELL;
  const version = requiredVersion(script, versions);
  if (version && !isWindowsPowerShell(version)) return version;
  if (needsCore) return DEFAULT_VERSION;
  return editions.includes('core') ? undefined : version;
});

/** Whether the module's manifest states the version, and neither the file nor the config speaks of one. */
export function isStatedByManifestAlone(script: Script): boolean {
  const { configuredVersion } = script.environment;
  const states = (comment: Script['comments'][number]): boolean =>
    !!(requiresOf(comment)?.version ?? requiresOf(comment)?.editions);
  return manifestVersion(script) !== undefined && configuredVersion === undefined && !script.comments.some(states);
}

/** The hosts that stand for a version: 5.1 for all before it, and the newest for all after. */
function hostsOf(version: string): Host[] {
  const nearest = HOSTS.find((host) => !isBefore(host.version, version)) ?? HOSTS.at(-1);
  return HOSTS.filter((host) => host.version === nearest?.version);
}

/** Only spares the search for guards. */
const MAY_TEST_VERSION = /psversion|psedition|host\W{0,3}version|is(?:windows|linux|macos|coreclr)/i;
const mayTestVersion = perScript(({ text }) => MAY_TEST_VERSION.test(text));

/**
 * The same for what happens when one node runs: undefined also where the script's own guards keep that version away
 * from it. A branch that only Windows PowerShell enters states 5.1 by itself.
 */
export function statedVersionAt(script: Script, node: Node): string | undefined {
  const version = statedVersion(script);
  if (version === undefined && !mayTestVersion(script)) return undefined;
  const { possible, certain } = reachOf(script, node);
  if (version === undefined) return certain.length > 0 && !possible.some(isCore) ? WINDOWS_POWERSHELL : undefined;
  const arrives = (host: Host): boolean => certain.includes(host);
  // Whether 5.1 passes a test of `$IsWindows` depends on whether something has defined it.
  const isReached = isWindowsPowerShell(version) ? hostsOf(version).every(arrives) : hostsOf(version).some(arrives);
  return isReached ? version : undefined;
}

/** Whether this node is stated to run on a PowerShell older than `version`. */
export const runsBefore = (script: Script, node: Node, version: string): boolean =>
  isBefore(statedVersionAt(script, node) ?? DEFAULT_VERSION, version);
