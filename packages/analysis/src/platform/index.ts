export * from './code-pages.ts';
export { isVersion } from './hosts.ts';
export * from './misreading.ts';
export * from './version.ts';
export * from './windows.ts';
