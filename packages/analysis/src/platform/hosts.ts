/** One PowerShell on one system: what a script's guards are tried on. */
export interface Host {
  version: string;
  system: 'windows' | 'linux' | 'macos';
  /** 5.1 lacks `$IsWindows`, though many modules define it. */
  hasIsWindows: boolean;
}

export const WINDOWS_POWERSHELL = '5.1';

const CORE_VERSIONS = ['6.0', '6.1', '6.2', '7.0', '7.1', '7.2', '7.3', '7.4', '7.5', '7.6'];
const SYSTEMS = ['windows', 'linux', 'macos'] as const;

/** Oldest first. */
export const HOSTS: readonly Host[] = [
  { version: WINDOWS_POWERSHELL, system: 'windows', hasIsWindows: false },
  { version: WINDOWS_POWERSHELL, system: 'windows', hasIsWindows: true },
  ...CORE_VERSIONS.flatMap((version) => SYSTEMS.map((system) => ({ version, system, hasIsWindows: true }))),
];

export const isCore = ({ version }: Host): boolean => version !== WINDOWS_POWERSHELL;
export const isWindows = ({ system }: Host): boolean => system === 'windows';

/** Negative where `version` is older than `other`, by major and minor number. */
export function compareVersions(version: string, other: string): number {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  const [otherMajor = 0, otherMinor = 0] = other.split('.').map(Number);
  return major - otherMajor || minor - otherMinor;
}

export type HostValue = string | number | boolean | null | { version: string };

const versionOf = ({ version }: Host): HostValue => ({ version });
const editionOf = (host: Host): HostValue => (isCore(host) ? 'Core' : 'Desktop');
const platformOf = (host: Host): HostValue => (isWindows(host) ? 'Win32NT' : 'Unix');
const versionPart = (index: number) => (host: Host) => Number(host.version.split('.')[index]);
const SYSTEM_NAMES = { windows: 'Microsoft Windows', linux: 'Linux', macos: 'Darwin' };

/** What tells a script where it runs, in lower case. */
export const HOST_FACTS: ReadonlyMap<string, (host: Host) => HostValue> = new Map<string, (host: Host) => HostValue>([
  ['$iswindows', (host) => (host.hasIsWindows ? isWindows(host) : null)],
  ['$islinux', (host) => (isCore(host) ? host.system === 'linux' : null)],
  ['$ismacos', (host) => (isCore(host) ? host.system === 'macos' : null)],
  ['$iscoreclr', (host) => isCore(host) || null],
  ['$psedition', editionOf],
  ['$psversiontable.psedition', editionOf],
  ['$psversiontable.platform', (host) => (isCore(host) ? platformOf(host) : null)],
  ['$psversiontable.os', (host) => (isCore(host) ? SYSTEM_NAMES[host.system] : null)],
  ['$env:os', (host) => (isWindows(host) ? 'Windows_NT' : null)],
  ['[environment].osversion.platform', platformOf],
  ...['$psversiontable.psversion', '$host.version'].flatMap((path): [string, (host: Host) => HostValue][] => [
    [path, versionOf],
    [`${path}.major`, versionPart(0)],
    [`${path}.minor`, versionPart(1)],
  ]),
]);

export const isVersion = (value: unknown): value is string =>
  typeof value === 'string' && /^\d+(?:\.\d+){0,3}$/.test(value);
