import { join } from 'node:path';
import { Linter } from 'eslint';
import psArgs from 'eslint-plugin-ps-args';
import { describe, expect, test } from 'vitest';
import { createProject, lintText } from '../project.ts';
import { applyFix, testRule } from '../rule-harness.ts';

const RULE = 'no-undefined-interpolation';
const all = (code) => ({ code, options: { all: true } });

testRule(RULE, {
  valid: [
    '<# Variables: { "ShareName": { "IsRequired": true } } #>\nGet-Item "$ShareName"',
    "$request = @{ Uri = 'a'; StatusCodeVariable = 'status' }\nInvoke-RestMethod @request\nWrite-Host \"Code $status\"",
    'GET https://example.com/vans?$select=id',
    '$v0 = 1; $v1 = 1; $v2 = 1; $v3 = 1; $v4 = 1; $v5 = 1; $v6 = 1; $v7 = 1; $v8 = 1; $v9 = 1; $context = "https://example.com/beta/`$metadata#vans/$entity"',
    'if (Get-Variable -Name DSVersionTable -ErrorAction Ignore) { "$($DSVersionTable.Major)" }\nif (Get-Variable PXVersionTable) { "$PXVersionTable" }',
    'param($Table)\nImport-Variables.ps1 $Table\nWrite-Host "Reading $COLUMN_NAME now"',
    '$cleanup = @"\n# Windows keeps "C:\\$Recycle.Bin" for itself\n`$folders = Get-ChildItem\n"@',
    '$depots = 1\nif (-not [string]::IsNullOrEmpty($depot)) { "In $depot now" }',
    '"$env:COMPUTER_NAME $env:USERPROFILES $env:POSTNAME"',
    '$env:LocalApData = 1\n"$env:LocalApData"',
    '"$temp\\logs"',
    all('Invoke-Expression "git pull; `$plate = 1"\n"$plate"'),
    '$vans = 1\nif ($openVans.Count -lt 1) { throw }\n"Using $openVans"',
    '$params = 1\n"x$poolParams"',
    'function Show-Van($Plate) { Write-Van @PSBoundParameters; "At $depot" }',
    all('"Connected to $DefaultVIServer"'),
    '"Hello $name"',
    '$filter = "a"\n"https://example.com/vans?$filter=1"',
    '"https://example.com/vans?`$top=5"',
    '"https://example.com/vans?top=$top"',
    '"MSSQL$instanceName"',
    '$password = "$prefix$suffix"',
    '$password = "Pre${word}1"',
    '$server1 = 1\n"$server2"',
    '$files = 1\n"$file"',
    '$destConfig = 1\n"$testConfig"',
    '$minSize = 1\n"$maxSize"',
    '$targetPath = 1\nif ($targtPath) { "$targtPath" }',
    '$targetPath = 1\n$targtPath + 1',
    '$presets = 1\nIt \'loads\' -ForEach @{ Presetz = 1 } { "$presetz" }',
    '"$path $user $OS"',
    all('Get-Item a -OutVariable found -ev failures\nNew-Variable -Name count -Value 1\n"$found $failures $count"'),
    all('"$PID $env:TEMP $script:shared $global:all $_ $TestDrive"'),
    all('function Show-Van { "$plate" }\nfunction Get-Van($plate) { Use-Van }\nfunction Use-Van { Show-Van }'),
    all('function Initialize-Van { $plate = 1 }\n. Initialize-Van\n"$plate"'),
    all('function Initialize-Van { $script:plate = 1 }\n"$plate"'),
    all('. $env:SETTINGS\n"$plate"'),
    all('Set-Variable $args[0] 1\n"$plate"'),
    all('function Add-Field($name) { Set-Variable "form$name" 1 -Scope Script }\n"$formPlate"'),
    all('Invoke-Expression $args[0]\n"$plate"'),
    all('Mock Get-Van { "$Plate" }'),
    all('$action = { "$plate" }'),
    '$shellState = 1\nSet-Setting -Name shellState -Value $shellState',
    '$shellState = 1\nGet-Variable shellState',
    '$SalesInfo = 1\n$SalesInfo | Export-Sheet -Name SalesInfo',
    'function Set-Van($DryRun) { Test-Bound -Name DryRun }',
    "$logFolder = 1\nJoin-Path 'logFolder' a",
    'Get-Item a | ForEach-Object { jq $.name }',
    'Select-Json -Path $.name',
  ],
  invalid: [
    {
      code: "$logLocattion = 'a'\nAdd-Content «$logLocation» a\nAdd-Content «$logLocation» b",
      suggestions: [
        "$logLocation = 'a'\nAdd-Content $logLocation a\nAdd-Content $logLocation b",
        "$logLocattion = 'a'\nAdd-Content $logLocattion a\nAdd-Content $logLocation b",
      ],
    },
    { code: '$query = @{ "«$top»" = 5 }', suggestions: ['$query = @{ "`$top" = 5 }'] },
    { code: '$folderForDVD = \'dvd\'\nWrite-Output "In «$folderForUSD»"', suggestions: [] },
    { code: '$scanners = 1, 2\nWrite-Output "At «$scannerIP»"', suggestions: [] },
    { code: '"«$env:LocalApData»\\vans"', suggestions: ['"$env:LOCALAPPDATA\\vans"'] },
    { code: '"«$programData»\\vans"', suggestions: ['"$env:programData\\vans"'] },
    all('Invoke-Expression "git log -n $PID"\n"«$plate»"'),
    { code: '$purchase = Get-Order\nRemove-Order -Id «$purchaseId»', suggestions: [] },
    { code: '$textDeadline = 1\n"«$textNoDeadline»"', suggestions: [] },
    { code: '$firewall = 1\n"Via $firewall at «$firewallip»"', suggestions: [] },
    { code: '$destination = 1\n"To «$destinati»"', suggestions: ['$destination = 1\n"To $destination"'] },
    { code: '"Signature=""«$Windows» NT$"""', suggestions: ['"Signature=""`$Windows NT$"""'] },
    {
      code: '"https://example.com/vans?«$filter»=seats gt 2"',
      suggestions: ['"https://example.com/vans?`$filter=seats gt 2"'],
    },
    '"https://example.com/vans?a=1&«$top»=5&«$skip»=2"',
    '"https://example.com/vans/«$count»"',
    '@{ "«$schema»" = 1 }',
    '"{ ""«$schema»"": 1 }"',
    '$service = "MSSQL«$REPORTS»"',
    '"C:\\«$Recycle».Bin"',
    '"It costs «$5».99"',
    'awk "{ print «$1» }" a.txt',
    'ConvertTo-SecureString "Tr1cky«$weets»" -AsPlainText -Force',
    '"Tr1cky«$weets»" | ConvertTo-SecureString -AsPlainText -Force',
    'Connect-Van -Password "Tr1cky«$weets»"',
    { code: '$adminPassword = "Pa«$$»w0rd"', suggestions: ['$adminPassword = "Pa`$`$w0rd"'] },
    {
      code: 'function Copy-Van($TargetPath) { "To «$TargtPath»" }',
      message: 'Did you mean `$TargetPath`?',
      suggestions: ['function Copy-Van($TargetPath) { "To $TargetPath" }'],
    },
    { code: '$server = 1\n"«${sevrer}»a"', suggestions: ['$server = 1\n"${server}a"'] },
    '$account = Get-Van\n"$(«$acount».Name)"',
    '$account = Get-Van\nRemove-Van -Name «$acount».Name',
    '$options = @{}\nGet-Van «@optoins»',
    '"«$PSScriptRot»/bin"',
    { code: '"«$USERPROFILE»\\bin"', suggestions: ['"$env:USERPROFILE\\bin"'] },
    { code: 'ssh web "echo «$USER»"', suggestions: [] },
    "'a=1' >> «$GITHUB_OUTPUT»",
    { ...all('"Hello «$name»"'), suggestions: [] },
    all('function Get-Van { $plate = 1; $plate }\nfunction Show-Van { Write-Output «$plate» }'),
    { code: "$logFolder = 'a'\nJoin-Path «logFolder» b", suggestions: ["$logFolder = 'a'\nJoin-Path $logFolder b"] },
    "$vanName = 'a'\nRemove-Van -Name «vanName»",
    'param($serviceName, $kind)\n$serviceName\nSet-Service -Name «serviceName» -StartupType $kind',
    {
      code: 'gci | ForEach-Object { Get-Item «$.FullName» }',
      suggestions: ['gci | ForEach-Object { Get-Item $_.FullName }'],
    },
    { code: "Write-Note -Area «$'All vans'»", suggestions: ["Write-Note -Area 'All vans'"] },
  ],
});

describe('in a project', () => {
  const MODULE = { 'Depot.psm1': 'Get-ChildItem $PSScriptRoot -Filter *.ps1 | ForEach-Object { . $_.FullName }' };
  const READER = { 'show.ps1': 'function Show-Van { "Van $plate" }' };
  const DEFINES_MANY = [...'abcdefghij'].map((name) => `$${name} = 1\n`).join('');

  function countInLast(files) {
    const { folder } = createProject(files);
    const [name, text] = Object.entries(files).at(-1);
    const config = [{ ...psArgs.configs.recommended, rules: { [`ps-args/${RULE}`]: 'error' } }];
    return new Linter({ cwd: folder }).verify(text, config, join(folder, name)).length;
  }

  test('leaves an optional piece between a label and another value alone', () => {
    expect(countInLast({ 'show.ps1': `${DEFINES_MANY}"agent-$edition$($host.Name)"` })).toBe(0);
    expect(countInLast({ 'show.ps1': `${DEFINES_MANY}"agent $edition $($host.Name)"` })).toBe(1);
  });

  test.each([
    ["a module's function", { ...MODULE, ...READER }],
    [
      'a local of a function that does not call it',
      { ...MODULE, 'get.ps1': 'function Get-Van {\n    $plate = 1\n}', ...READER },
    ],
    ['a name that a comment defines', { ...MODULE, 'get.ps1': '<#\n$plate = 1\nShow-Van\n#>', ...READER }],
    ['a name that a rename left behind', { 'a.ps1': '$toolsPath = 1\n"$tools\\bin"' }],
    ['a name beside a parameter that is never read', { 'a.ps1': 'function Show-Van($Number) { "Van $plate" }' }],
    ['another word for a folder', { 'a.ps1': '$buildPath = 1\n"$buildFolder\\bin"' }],
    ['a script that defines all else', { 'a.ps1': `${DEFINES_MANY}"Van $plate"` }],
    [
      'a typo of a name that another script has',
      { 'b.ps1': '$targtPath = 1', 'a.ps1': '$targetPath = 1\n"$targtPath"' },
    ],
  ])('reports %s', (_, files) => expect(countInLast(files)).toBe(1));

  test.each([
    ["the module's variable", { ...MODULE, 'a.ps1': '$plate = 1', ...READER }],
    ['one that a function shares', { ...MODULE, 'a.ps1': 'function Set-Van {\n    $script:plate = 1\n}', ...READER }],
    [
      'one set by a command',
      { ...MODULE, 'a.ps1': 'function Set-Van {\n    Set-Variable plate 1 -Scope Script\n}', ...READER },
    ],
    ["a caller's", { ...MODULE, 'a.ps1': 'function Get-Van($plate) {\n    Show-Van\n}', ...READER }],
    ['a global one', { ...MODULE, 'other/.tools/b.psm1': 'function Set-Van { $global:plate = 1 }', ...READER }],
    [
      'a global one that .NET makes',
      { ...MODULE, 'other/b.ps1': "New-Object Depot.LiveValue 'global:plate'", ...READER },
    ],
    [
      'one of a module that sets unknown names',
      { 'Depot.psm1': `${MODULE['Depot.psm1']}\nSet-Variable $args 1`, ...READER },
    ],
    ['an argument inside a string', { ...MODULE, 'show.ps1': 'function Show-Van { "At $(Get-Depot $repos)" }' }],
    ['one that is in constant use', { ...MODULE, 'show.ps1': `function Show-Van { ${'"Van $state"; '.repeat(6)}}` }],
    ['the root of a path', { ...MODULE, 'show.ps1': 'function Show-Van { "$repos/vans" }' }],
    ["a dot-sourced file's", { 'b.ps1': '$targtPath = 1', 'a.ps1': '. ./b.ps1\n$targetPath = 1\n"$targtPath"' }],
    ["a calling script's", { 'b.ps1': '$tools = 1\n./show.ps1', 'show.ps1': '$toolsPath = 1\n"$tools"' }],
    ["another script's", { 'b.ps1': '$plate = 1', 'show.ps1': `${DEFINES_MANY}"Van $plate"` }],
    ['one that a longer name is made from', { 'a.ps1': '$currentDepot = Get-Depot $depot\n"In $depot now"' }],
    ['one in a fragment', READER],
  ])('accepts %s', (_, files) => expect(countInLast(files)).toBe(0));
});

test.each([
  ['Write-Host "Deploying $STAGE"', 'Write-Host "Deploying $env:STAGE"'],
  ['if ($STAGE -eq "beta") { 1 }', 'if ($env:STAGE -eq "beta") { 1 }'],
  ['git tag ${GITHUB_REF_NAME}', 'git tag ${env:GITHUB_REF_NAME}'],
  ['$STAGE = 1; "$STAGE $env:STAGE"', undefined],
])('the step %s', async (code, meant) => {
  const workflow = (run) =>
    `on: push\njobs:\n  a:\n    runs-on: windows-latest\n    env:\n      STAGE: beta\n    steps:\n      - run: |\n          ${run}\n`;
  const config = [psArgs.configs.recommended, psArgs.configs.pipelines].flat();
  const { messages } = await lintText(workflow(code), '.github/workflows/a.yml', config);
  expect(messages.map(({ suggestions }) => applyFix(workflow(code), suggestions[0].fix))).toEqual(
    meant ? [workflow(meant)] : [],
  );
});
