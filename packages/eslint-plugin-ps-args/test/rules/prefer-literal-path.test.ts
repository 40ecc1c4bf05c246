import { testRule } from '../rule-harness.ts';

testRule('prefer-literal-path', {
  valid: [
    "Get-Item 'C:\\[PATH TO FILE]\\a.txt'",
    "Test-Path 'Depot.ps[md]1'",
    'Get-ChildItem depot\\Van[s], depot\\Trip[s]\\*',
    'Get-Item function:promp[t]',
    "Get-Item -LiteralPath 'a[1].txt'",
    "Get-Item 'a[12].txt', '[a-f].txt', 'a[0-9a-f_].txt', '[Mm]akefile', 'a.[ch]'",
    "Get-Item '[draft]*'",
    "Get-Item 'a`[1`].txt', 'a[[]1].txt'",
    "Copy-Item a.txt 'b[1].txt'",
    "Split-Path 'a[1]\\b.txt'",
    "Set-Content a.txt '[section]'",
    "function Get-Item($Path) { }\nGet-Item 'a[1]'",
    "$a = 'a[1]'\n$a = Read-Host\nGet-Item $a",
    'Get-Content $file.FullName',
  ],
  invalid: [
    "Get-Item «'Setup [Enterprise].iso'»",
    {
      code: '$path = $file.FullName\nRemove-Item -Path «$path»',
      options: { checkFullName: true },
      suggestions: ['$path = $file.FullName\nRemove-Item -LiteralPath $path'],
    },
    {
      code: "cd «'Mix [2031]'»",
      suggestions: ["cd -LiteralPath 'Mix [2031]'"],
      message: '`Set-Location` reads `[2031]` as a wildcard',
    },
    { code: "gc -PATH:«'a[1].txt'»", suggestions: ["gc -LiteralPath:'a[1].txt'"] },
    { code: 'Get-Item «a[1].txt»', suggestions: ['Get-Item -LiteralPath a[1].txt'] },
    {
      code: 'Copy-Item -Force «"$dir\\[old] notes.txt"» b',
      suggestions: ['Copy-Item -Force -LiteralPath "$dir\\[old] notes.txt" b'],
    },
    {
      code: "Get-Date | Out-File -FilePath «'run[12].log'»",
      suggestions: ["Get-Date | Out-File -LiteralPath 'run[12].log'"],
    },
    'Test-Path «"report[$n].csv"»',
    "Test-Path «'app/[id]/page.tsx'»",
    "Remove-Item «'a.txt', 'b [copy].txt'»",
    "$dir = 'Film [1080p]'\nGet-ChildItem «(Join-Path $dir 'subs')»",
    { code: "Get-ChildItem «'Film [1080p]\\*.srt'»", suggestions: ["Get-ChildItem 'Film `[1080p`]\\*.srt'"] },
    "Get-Item «'a[b.txt'»",
  ],
});
