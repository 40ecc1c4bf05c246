import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import psArgs from 'eslint-plugin-ps-args';
import { describe, expect, test } from 'vitest';
import { createProject, lintText } from './project.ts';

const DEFINITION = 'function Stop-Van { param($Plate, [switch]$Quiet) }';
const OTHER_DEFINITION = 'function Stop-Van { param($Plate, [bool]$Quiet) }';
const SCRIPT = 'param($Plate, [switch]$Quiet)';
/** Wrong only where `-Quiet` is known to be a switch. */
const ARGUMENTS = '-Plate a -Quiet $false';
const CALL = `Stop-Van ${ARGUMENTS}`;
const MANIFEST = "@{ RootModule = 'Depot.psm1'; ModuleVersion = '1.0' }";
const LOADER = 'Get-ChildItem $PSScriptRoot -Recurse -Filter *.ps1 | ForEach-Object { . $_.FullName }';
const MODULE = { 'Depot/Depot.psd1': MANIFEST, 'Depot/Depot.psm1': LOADER };

function rulesFor(folder, name, text, settings = {}) {
  const config = [psArgs.configs.recommended, { settings: { 'ps-args': settings } }];
  const messages = new Linter({ cwd: folder }).verify(text, config, join(folder, name));
  return messages.map(({ ruleId, message }) => ruleId?.replace('ps-args/', '') ?? message);
}

/** The rules that report the last of these files. */
function rulesForLast(files, settings?) {
  const [name, text] = Object.entries(files).at(-1);
  return rulesFor(createProject(files).folder, name, text, settings);
}

const FOUND = ['no-switch-value'];

describe('paths', () => {
  test.each([
    '. "$PSScriptRoot/../lib/vans.ps1"',
    '. $PSScriptRoot\\..\\LIB\\Vans.PS1',
    '. ../lib/vans.ps1',
    '. ./lib/vans.ps1',
    ". (Join-Path $PSScriptRoot '..' 'lib' 'vans.ps1')",
    ". (Join-Path -ChildPath 'lib\\vans.ps1' -Path (Split-Path $PSScriptRoot -Parent))",
    ". ($PSScriptRoot | Split-Path | Join-Path -ChildPath 'lib/vans.ps1')",
    "$here = Split-Path -Parent $MyInvocation.MyCommand.Path\n$file = $here + '/../lib/vans.ps1'\n. $file",
    ". ([IO.Path]::Combine($PSScriptRoot, '..', 'lib', 'vans.ps1'))",
    '$top = (Get-Item $PSScriptRoot).Parent.FullName\n. "$top/lib/vans.ps1"',
    '. (Resolve-Path "$(Split-Path $PSCommandPath)/../lib/vans.ps1").Path',
    'Push-Location $PSScriptRoot\n. ../lib/vans.ps1',
    '. "$PSScriptRoot/../lib/all.ps1"',
    'Import-Module "$PSScriptRoot/../lib/Vans.psm1" -Force',
    'Import-Module "$PSScriptRoot/../lib/Vans"',
    'Import-Module "$PSScriptRoot/../Depot"',
    'Import-Module ActiveDirectory, ../Depot/Depot.psd1',
    'using module ..\\lib\\Vans.psm1',
  ])('follows %j', (load) => {
    const lib = { 'lib/vans.ps1': DEFINITION, 'lib/all.ps1': '. $PSScriptRoot/vans.ps1', 'lib/Vans.psm1': DEFINITION };
    const files = { ...MODULE, 'Depot/stop.ps1': DEFINITION, ...lib, 'bin/main.ps1': `${load}\n${CALL}` };
    expect(rulesForLast(files)).toEqual(FOUND);
  });

  test.each([
    '',
    '& ./vans.ps1',
    '. vans.ps1',
    '. "$env:TOOLS/vans.ps1"',
    'param($Folder = $PSScriptRoot)\n. "$Folder/vans.ps1"',
    '$file = "./vans.ps1"\nif ($args) { $file = "./other.ps1" }\n. $file',
    'Set-Location $env:TEMP\n. ./vans.ps1',
    '. ./vans.ps1\n. $env:OVERRIDES',
    '. ./vans.ps1\n. ./other.ps1',
    `. ./other.ps1\n${DEFINITION}`,
    '. ./nested.ps1',
    'Import-Module ./Vans.psm1 -Prefix Old',
    'Import-Module ./Hidden.psm1',
    'Import-Module Vans',
  ])('knows nothing after %j', (load) => {
    const files = {
      'vans.ps1': DEFINITION,
      'other.ps1': OTHER_DEFINITION,
      'nested.ps1': `function Start-Day { ${DEFINITION} }\n<# ${DEFINITION} #>`,
      'Vans.psm1': DEFINITION,
      'Hidden.psm1': `${DEFINITION}\nExport-ModuleMember -Function Get-*`,
      'main.ps1': `${load}\n${CALL}`,
    };
    expect(rulesForLast(files)).toEqual([]);
  });

  test.each(['./stop.ps1', '& "$PSScriptRoot\\Stop.ps1"', '$file = Join-Path $PSScriptRoot stop.ps1\n& $file'])(
    'knows the script that %j calls',
    (call) => expect(rulesForLast({ 'stop.ps1': SCRIPT, 'main.ps1': `${call} ${ARGUMENTS}` })).toEqual(FOUND),
  );

  test('stays inside the repository', () => {
    const files = { 'vans.ps1': DEFINITION, 'inner/.git': '', 'inner/main.ps1': `. ../vans.ps1\n${CALL}` };
    expect(rulesForLast(files)).toEqual([]);
  });

  test('follows a link only inside the repository, and survives a loop of links', () => {
    const { folder } = createProject({
      'out/a.ps1': DEFINITION,
      'in/.git': '',
      'in/lib/a.ps1': DEFINITION,
      'in/m.psm1': LOADER,
    });
    for (const [link, to] of Object.entries({ near: 'in/lib', far: 'out', loop: 'in' }))
      symlinkSync(join(folder, to), join(folder, 'in', link), 'junction');
    expect(rulesFor(folder, 'in/m.psm1', `${LOADER}\n${CALL}`)).toEqual(FOUND);
    rmSync(join(folder, 'in/m.psm1'));
    expect(rulesFor(folder, 'in/lib/a.ps1', `. ../far/a.ps1\n${CALL}`)).toEqual([]);
  });
});

describe('modules', () => {
  const caller = { 'Depot/Public/start.ps1': `function Start-Van { ${CALL} }` };

  test.each([
    ['a loader that gathers', { ...MODULE, 'Depot/Private/stop.ps1': DEFINITION }],
    ['no manifest', { 'Depot/Depot.psm1': LOADER, 'Depot/Private/stop.ps1': DEFINITION }],
    ['a build that joins', { 'Depot/Depot.psd1': MANIFEST, 'Depot/Private/stop.ps1': DEFINITION }],
    ['a function in the loader', { ...MODULE, 'Depot/Depot.psm1': `${LOADER}\n${DEFINITION}` }],
    ['a file outside its folder', { ...MODULE, 'Depot/Depot.psm1': `${LOADER}\n. ../lib.ps1`, 'lib.ps1': DEFINITION }],
    ['copies that agree', { ...MODULE, 'Depot/Private/a.ps1': DEFINITION, 'Depot/Private/b.ps1': DEFINITION }],
    [
      'a stub in a test',
      { ...MODULE, 'Depot/Private/a.ps1': DEFINITION, 'Depot/Private/a.Tests.ps1': OTHER_DEFINITION },
    ],
    ['a stub among the tests', { ...MODULE, 'Depot/Private/a.ps1': DEFINITION, 'Depot/Tests/b.ps1': OTHER_DEFINITION }],
    [
      'a data file nearer by',
      { ...MODULE, 'Depot/Private/a.ps1': DEFINITION, 'Depot/Public/texts.psd1': '@{ A = 1 }' },
    ],
    ['an alias', { ...MODULE, 'Depot/Private/a.ps1': `function halt { ${SCRIPT} }\nSet-Alias Stop-Van halt` }],
    ['an alias attribute', { ...MODULE, 'Depot/Private/a.ps1': `function halt { [Alias('Stop-Van')] ${SCRIPT} }` }],
    ['a comment that ends in the keyword', { ...MODULE, 'Depot/Private/a.ps1': `# A helper function\n${DEFINITION}` }],
    ['UTF-16', { ...MODULE, 'Depot/Private/a.ps1': Buffer.from(`\ufeff${DEFINITION}`, 'utf16le') }],
    [
      'broken and unreadable neighbours',
      {
        ...MODULE,
        'Depot/Private/a.ps1': DEFINITION,
        'Depot/b.ps1': 'function {',
        'Depot/c.ps1': Buffer.from([255, 254, 0]),
        'Depot/d.ps1/e': '',
      },
    ],
    [
      'files that load each other',
      {
        'Depot/Depot.psm1': '. ./a.ps1\nImport-Module ./Depot.psm1',
        'Depot/a.ps1': `. ./Public/start.ps1\n. ./a.ps1\n${DEFINITION}`,
      },
    ],
    [
      'nested modules',
      {
        'Depot/Depot.psd1': "@{ ModuleVersion = '1.0'; NestedModules = 'a.psm1', 'Public\\start.ps1' }",
        'Depot/a.psm1': DEFINITION,
      },
    ],
  ])('finds a function with %s', (_, files) => expect(rulesForLast({ ...files, ...caller })).toEqual(FOUND));

  test.each([
    [
      'definitions that disagree',
      { ...MODULE, 'Depot/Private/a.ps1': DEFINITION, 'Depot/Private/b.ps1': OTHER_DEFINITION },
    ],
    [
      'a broken definition',
      { ...MODULE, 'Depot/Private/a.ps1': DEFINITION, 'Depot/Private/b.ps1': 'function Stop-Van {' },
    ],
    [
      'another module inside',
      { ...MODULE, 'Depot/Private/Old/Old.psm1': LOADER, 'Depot/Private/Old/a.ps1': DEFINITION },
    ],
    ['a script with parameters', { ...MODULE, 'Depot/Private/a.ps1': `param($Task)\n${DEFINITION}` }],
    ['a folder that it may not load', { ...MODULE, 'Depot/tools/a.ps1': DEFINITION }],
    ['a module that is complete in itself', { 'Depot/Depot.psm1': DEFINITION }],
    ['settings in place of a manifest', { 'Depot/Settings.psd1': '@{ A = 1 }', 'Depot/Private/a.ps1': DEFINITION }],
  ])('is silent with %s', (_, files) => expect(rulesForLast({ ...files, ...caller })).toEqual([]));

  const header = 'function Stop-Van {\n  [CmdletBinding()]\n  param(\n    $Plate, [switch]$Quiet\n  )\n';
  test.each([
    [`${header}  $Plate\n}`, FOUND, ['no-unknown-parameter']],
    [`${header}  dynamicparam { }\n}`, FOUND, []],
    [`${header}}\n${OTHER_DEFINITION}`, [], []],
    [`${header}}\nSet-Alias Stop-Van halt`, [], []],
    [`$text = @'\n${header}}\n'@`, [], []],
    [`function Start-Day {\n${header}}\n}`, [], []],
  ])('reads as much of %j as matters', (text, forSwitch, forUnknown) => {
    const files = { ...MODULE, 'Depot/Private/a.ps1': text };
    expect(rulesForLast({ ...files, ...caller })).toEqual(forSwitch);
    expect(rulesForLast({ ...files, 'Depot/Public/a.ps1': 'Stop-Van -Colour red' })).toEqual(forUnknown);
  });

  test("lets a module's function hide a built-in command", () => {
    const call = { 'Depot/Public/a.ps1': 'Remove-Item a -Force $false\nri a -Force $false' };
    const hiding = 'function Remove-Item($Path, [bool]$Force) { }';
    expect(rulesForLast({ ...MODULE, ...call })).toEqual([...FOUND, ...FOUND]);
    expect(rulesForLast({ ...MODULE, 'Depot/Private/b.ps1': hiding, ...call })).toEqual([]);
  });

  test('does not carry a function that hides a built-in command into another session', () => {
    const files = { ...MODULE, 'Depot/Private/b.ps1': 'function Get-Item($Path, [switch]$Filter) { }' };
    expect(rulesForLast({ ...files, 'Depot/Public/a.ps1': 'Get-Item a -Filter $false' })).toEqual(FOUND);
    expect(rulesForLast({ ...files, 'Depot/Public/a.ps1': 'Start-Job { Get-Item a -Filter $false }' })).toEqual([]);
  });

  test('lets a test see its module, unless it stubs the function', () => {
    const files = { ...MODULE, 'Depot/Public/a.ps1': OTHER_DEFINITION.replace('bool', 'switch') };
    expect(rulesForLast({ ...files, 'Depot/Tests/a.ps1': `Mock Stop-Van { }\n${CALL}` })).toEqual(FOUND);
    expect(rulesForLast({ ...files, 'Depot/Tests/a.ps1': `${OTHER_DEFINITION}\n${CALL}` })).toEqual([]);
    expect(
      rulesForLast({ ...files, 'Depot/Tests/a.ps1': `Mock Stop-Van -RemoveParameterType Quiet\n${CALL}` }),
    ).toEqual([]);
  });

  test.each([
    ["PowerShellVersion = '5.1'", 'Public', true],
    ["CompatiblePSEditions = @('Desktop', 'Core')", 'Public', true],
    ["PowerShellVersion = '5.1'; CompatiblePSEditions = 'Core'", 'Public', false],
    ["PowerShellVersion = '7.4'", 'Public', false],
    ["PowerShellVersion = '5.1'", 'Tests', false],
  ])('takes the version from %s in %s', (entries, folder, isOld) => {
    const manifest = { 'Depot/Depot.psd1': `@{ ModuleVersion = '1.0'; ${entries} }` };
    const rules = rulesForLast({
      ...MODULE,
      ...manifest,
      [`Depot/${folder}/a.ps1`]: `curl.exe -d '{"a":1}' example.com`,
    });
    expect(rules).toEqual(isOld ? ['no-legacy-argument-loss'] : []);
  });

  test.each([
    ['5.1', '', 2],
    ['5.1', '#Requires -Version 5.1\n', 3],
    ['5.0', '', 0],
  ])('reports a feature once where only the manifest states %s, beside %j', (version, start, count) => {
    const rules = rulesForLast({
      ...MODULE,
      'Depot/Depot.psd1': `@{ ModuleVersion = '1.0'; PowerShellVersion = '${version}' }`,
      'Depot/Public/a.ps1': `${start}$a = $b ?? 1; $c = $d ?? 2; $e = $f ? 1 : 2`,
    });
    expect(rules).toEqual(Array(count).fill('no-unsupported-syntax'));
  });

  test.each([
    [3, ['no-undefined-interpolation']],
    [4, []],
  ])('takes a variable that %i files read and none sets for a mistake or for a gift of their host', (count, rules) => {
    const code = `$latestPath = 'a'\nWrite-Output "Now at $latest."`;
    const files = Object.fromEntries(Array.from({ length: count }, (_, index) => [`update${index}.ps1`, code]));
    expect(rulesForLast(files)).toEqual(rules);
  });

  test("spares a version in a test's data", () => {
    const code = '$mock = @{ Version = 1.0.1 }';
    expect(rulesForLast({ 'Depot.Tests.ps1': code })).toEqual([]);
    expect(rulesForLast({ 'Depot.ps1': code })).toEqual(['no-bare-assignment']);
  });
});

describe('what is linted', () => {
  const files = { ...MODULE, 'Depot/a.ps1': DEFINITION, 'Depot/b.ps1': CALL };

  test('the setting turns the index off', () => {
    expect(rulesForLast(files)).toEqual(FOUND);
    expect(rulesForLast(files, { project: false })).toEqual([]);
  });

  test('text without a file knows nothing', () => {
    expect(rulesFor(createProject(files).folder, 'Depot/new.ps1', CALL)).toEqual([]);
  });

  test('a process that lives on sees changed, new and removed files', () => {
    const { folder, write } = createProject(files);
    const lint = () => rulesFor(folder, 'Depot/b.ps1', CALL);
    expect(lint()).toEqual(FOUND);
    write('Depot/a.ps1', DEFINITION.replace('switch', 'string'));
    expect(lint()).toEqual([]);
    rmSync(join(folder, 'Depot/a.ps1'));
    expect(lint()).toEqual([]);
    mkdirSync(join(folder, 'Depot/more'));
    write('Depot/more/c.ps1', DEFINITION);
    expect(lint()).toEqual(FOUND);
  });

  test('it also sees a changed function at once in a large module', () => {
    const many = Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`Depot/f${n}.ps1`, `function f${n} { }`]));
    const { folder, write } = createProject({ ...files, ...many });
    expect(rulesFor(folder, 'Depot/b.ps1', CALL)).toEqual(FOUND);
    write('Depot/a.ps1', OTHER_DEFINITION);
    expect(rulesFor(folder, 'Depot/f1.ps1', CALL)).toEqual([]);
  });

  test('it sees a change after a run over a whole module', () => {
    const many = Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`Depot/f${n}.ps1`, CALL]));
    const { folder, write } = createProject({ ...files, ...many });
    const lintAll = () => new Set(Object.keys(many).flatMap((name) => rulesFor(folder, name, CALL)));
    expect(lintAll()).toEqual(new Set(FOUND));
    write('Depot/a.ps1', OTHER_DEFINITION);
    expect(lintAll()).toEqual(new Set());
  });

  test('unsaved text of one file does not reach another', () => {
    const { folder } = createProject(files);
    rulesFor(folder, 'Depot/a.ps1', `${OTHER_DEFINITION}\nStop-Van`);
    expect(rulesFor(folder, 'Depot/b.ps1', CALL)).toEqual(FOUND);
  });

  test.each([
    ['./build/stop.ps1', '', 1],
    ['./stop.ps1', 'working-directory: build', 1],
    ['. $env:GITHUB_WORKSPACE/build/stop.ps1', 'working-directory: docs', 1],
    ['. "${{ github.workspace }}/build/stop.ps1"', '', 1],
    ['./stop.ps1', '', 0],
    ['./build/stop.ps1', 'working-directory: ${{ inputs.folder }}', 0],
    ['cd docs; ./build/stop.ps1', '', 0],
  ])('a step that runs %s with %j', async (call, key, count) => {
    const path = '.github/workflows/a.yml';
    const workflow = `on: push\njobs:\n  a:\n    runs-on: windows-latest\n    steps:\n      - run: ${call} ${ARGUMENTS}\n        ${key}\n`;
    const { folder } = createProject({ 'build/stop.ps1': SCRIPT, [path]: workflow });
    const { messages } = await lintText(workflow, path, [psArgs.configs.recommended, psArgs.configs.pipelines].flat(), {
      cwd: folder,
    });
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(Array(count).fill('ps-args/no-switch-value'));
  });

  test.each([
    ['$(Build.SourcesDirectory)/build/stop.ps1', 1],
    ['$(System.DefaultWorkingDirectory)\\build\\stop.ps1', 1],
    ['& "$(Build.SourcesDirectory)/build/stop.ps1"', 1],
    ["& '$(Build.SourcesDirectory)/build/stop.ps1'", 1],
    ['& (Join-Path "$(Build.SourcesDirectory)" build/stop.ps1)', 1],
    ['$(Agent.TempDirectory)/build/stop.ps1', 0],
  ])('an Azure step that runs %s', async (call, count) => {
    const path = 'ci/azure-pipelines.yml';
    const pipeline = `steps:\n- pwsh: |\n    ${call} ${ARGUMENTS}\n`;
    const { folder } = createProject({ 'build/stop.ps1': SCRIPT, [path]: pipeline });
    const { messages } = await lintText(pipeline, path, [psArgs.configs.recommended, psArgs.configs.pipelines], {
      cwd: folder,
    });
    expect(messages.filter(({ ruleId }) => ruleId === 'ps-args/no-switch-value')).toHaveLength(count);
  });
});

test('a file beside the script that is named after a built-in command may replace it', () => {
  const call = { 'report.ps1': 'Get-Culture -Depot north' };
  expect(rulesForLast({ 'Get-Culture.ps1': 'function Get-Culture { param($Depot) }', ...call })).toEqual([]);
  expect(rulesForLast({ 'Get-Culture.ps1': 'Get-Culture', ...call })).toEqual(['no-unknown-parameter']);
});

test('a data file has no variables, so a line like an assignment lacks no dollar sign', () => {
  expect(rulesForLast({ 'texts.psd1': "Late = 'The van is late'" })).toEqual([]);
  expect(rulesForLast({ 'texts.ps1': "Late = 'The van is late'" })).toEqual(['no-accidental-command']);
});
