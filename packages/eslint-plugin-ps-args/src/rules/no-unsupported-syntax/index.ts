import {
  isBefore,
  isStatedByManifestAlone,
  isWindowsPowerShell,
  runsBefore,
  statedVersion,
  tellsOnlyAge,
} from '@ps-args/analysis';
import { createRule } from '../../create-rule.ts';
import { replacing, suggesting } from '../../fixes/string-edits.ts';
import { featureOf } from './features.ts';

/** The first version that has every feature. */
const NEWEST_SYNTAX = '7.3';

const ADVICE_FOR_MANIFEST = 'Do so in the whole module, or raise the `PowerShellVersion` of its manifest.';

/** `#Requires -Version 3` only states a minimum: what runs such a script today is 5.1. */
const nameOfVersion = (version: string): string =>
  isWindowsPowerShell(version) ? 'Windows PowerShell 5.1' : `PowerShell ${version}`;

/** `#Requires -Version 7` is how a script says "not Windows PowerShell". Hardly any that says so is run on 7.0. */
const onlyRulesOutWindowsPowerShell = (version: string): boolean =>
  !isWindowsPowerShell(version) && isBefore(version, '7.1');

export default createRule({
  meta: {
    description: 'Disallow syntax that the stated version of PowerShell lacks',
    category: 'Arguments',
    config: 'recommended',
    judges: ['strings'],
    why:
      'Windows PowerShell 5.1 refuses a whole script over one `&&`, `||`, `? :`, `??`, `??=`, `?.`, `?[ ]`, final ' +
      '`&`, `|` at the start of a line, `clean` block, type argument of a method or underlying type of an enum. A ' +
      'test of `$PSVersionTable` does not help, because nothing runs. Other additions fail only where they are ' +
      "reached, so a guard does excuse them: `` `e ``, `` `u{ } ``, `0b101`, suffixes such as `5u`, `'a'..'z'`, and " +
      '`[short]`, `[ushort]`, `[uint]` and `[ulong]`. PowerShell 6 and later have no `workflow`.\n\n' +
      "The version comes from `#Requires`, the module's manifest, a pipeline's step or `languageOptions.version`. " +
      'Where only a manifest states it, each feature is reported once in a file. ' +
      "Which version has what is taken from Microsoft's documentation, and not checked by running those versions.",
    examples: [
      {
        version: '5.1',
        wrong: "$name = $given ?? 'north'",
        right: "$name = if ($null -ne $given) { $given } else { 'north' }",
        effect: 'Windows PowerShell reports a syntax error, and runs no line of the script.',
      },
      {
        version: '5.1',
        wrong: 'Write-Host "`e[32mready"',
        right: 'Write-Host "$([char]0x1B)[32mready"',
        effect: 'Windows PowerShell prints `e[32mready`.',
      },
    ],
    exceptions: [
      { reason: 'Nothing states an older version.', code: 'git pull && git push' },
      {
        reason: 'A minimum of 6 or 7.0 is taken to mean a current PowerShell, and one below 5 to be outdated.',
        code: '#Requires -Version 7\n$length = ${name}?.Length',
      },
      {
        reason: 'An escape parses in every version, and the guard keeps 5.1 away from it.',
        version: '5.1',
        code: 'if ($PSVersionTable.PSVersion.Major -ge 7) { Write-Host "`e[32mready" }',
      },
    ],
    options: {
      literalMinimum: {
        description:
          'Hold a script to a minimum of 6, 7.0 or below 5 too, where `#Requires` or its manifest states one, and report every use of a feature.',
        default: false,
        strict: true,
      },
    },
    hasSuggestions: true,
    messages: {
      unparsable: '{{version}} has no {{feature}}, and refuses the whole script. {{advice}}',
      unknown: '{{version}} has no {{feature}}, so {{effect}}. {{advice}}',
      write: 'Write `{{replacement}}`.',
    },
  },
  create(context, script) {
    const stated = statedVersion(script);
    if (stated === undefined) return {};
    const version = nameOfVersion(stated);
    for (const { isWorkflow, range } of isWindowsPowerShell(stated) ? [] : script.nodes('FunctionDefinitionAst')) {
      if (!isWorkflow) continue;
      const data = { version, feature: 'workflows', advice: 'Write a function.' };
      context.report({ range: [range[0], range[0] + 'workflow'.length], messageId: 'unparsable', data });
    }
    const isLiteral = context.options.literalMinimum || stated === script.environment.configuredVersion;
    const isLoose = onlyRulesOutWindowsPowerShell(stated) || tellsOnlyAge(script, stated);
    if (!isBefore(stated, NEWEST_SYNTAX) || (isLoose && !isLiteral)) return {};
    // There the one mistake is likely the manifest's, however often the module uses a feature.
    const reportsOnce = !isLiteral && isStatedByManifestAlone(script);
    const reported = new Set<string>();
    for (const node of script.allNodes) {
      const feature = featureOf(script, node);
      if (!feature || !isBefore(stated, feature.since)) continue;
      const { name, range, advice, effect = '', edit } = feature;
      if ((effect && !runsBefore(script, node, feature.since)) || reported.has(name)) continue;
      if (reportsOnce) reported.add(name);
      context.report({
        range,
        messageId: effect ? 'unknown' : 'unparsable',
        data: { version, feature: name, advice: reportsOnce ? `${advice} ${ADVICE_FOR_MANIFEST}` : advice, effect },
        suggest: suggesting('write', edit && replacing(script, node, edit.text, edit.range), {
          replacement: edit?.text ?? '',
        }),
      });
    }
    return {};
  },
});
