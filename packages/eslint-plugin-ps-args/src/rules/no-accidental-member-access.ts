import {
  type AccidentalMember,
  isDataExtension,
  isDomainEnding,
  isExecutableExtension,
  knownValue,
  misreadPathsOf,
  type Node,
  parentOf,
  partsOf,
  pitfallsOf,
  quoteAsOne,
  type QuotePart,
  type Script,
} from '@ps-args/analysis';
import { createRule } from '../create-rule.ts';
import { suggestionsFor } from '../fixes/argument-edits.ts';

const LONGEST_EXTENSION = 4;

/** `$key.Serial` and `$settings.source.password` ask the wrong variable for a property, and quotes would only hide that. */
function readsLikeProperty(script: Script, { access, pieces: [chain, more] }: AccidentalMember): boolean {
  if (more || chain?.type !== 'MemberExpressionAst') return false;
  const name = script.source(chain.member);
  const endsName = isDataExtension(name) || isExecutableExtension(name) || isDomainEnding(name);
  const isWord = /^\w+$/.test(name) && name.length > LONGEST_EXTENSION;
  return !endsName && (/^[A-Z]/.test(name) || (isWord && knownValue(script, access.expression) === undefined));
}

/** The owner stays code, and each member becomes text, unless it is a variable, as in `$name.$extension`. */
function asString(script: Script, { access, pieces: [chain, ...rest] }: AccidentalMember): string | undefined {
  const members: QuotePart[] = [];
  for (let link = chain; link?.type === 'MemberExpressionAst'; link = link.expression) {
    members.unshift('.', ...partsOf(script, [link.member]));
    if (link === access) break;
  }
  const parts = [...partsOf(script, [access.expression]), ...members, ...partsOf(script, rest)];
  return quoteAsOne(parts);
}

function commandAround({ access }: AccidentalMember): Node {
  let node: Node = access;
  while (node.type !== 'CommandAst' && node.type !== 'CommandExpressionAst') node = parentOf(node) as Node;
  return node;
}

export default createRule({
  meta: {
    description: 'Disallow a file extension or domain that PowerShell reads as a property',
    category: 'Arguments',
    config: 'recommended',
    why:
      'An argument that starts with a variable and a dot is a property access. `$name.csv` asks the string in ' +
      '`$name` for its property `csv`. There is none, so the command gets `$null`, and a native command gets no argument at all.',
    examples: [
      {
        wrong: "$day = 'monday'\nGet-Date | Out-File $day.log",
        right: '$day = \'monday\'\nGet-Date | Out-File "$day.log"',
        effect: 'It passes `$null` as the path.',
        error: "Cannot bind argument to parameter 'FilePath' because it is null.",
      },
      {
        wrong: "$node = 'db1'\nping $node.example.org",
        right: '$node = \'db1\'\nping "$node.example.org"',
        effect: 'It runs `ping` without an argument.',
      },
    ],
    exceptions: [
      { reason: 'A string does have this property.', code: "$day = 'monday'\nWrite-Output $day.Length" },
      { reason: 'Nothing shows that the variable holds text.', code: '$job = Get-BuildJob\nGet-Content $job.log' },
    ],
    hasSuggestions: true,
    messages: {
      member:
        'PowerShell reads `.{{member}}` as a property of `{{owner}}`, finds none, and passes `$null`. Put the whole argument in double quotes.',
      quote: 'Write `{{replacement}}`.',
    },
  },
  create(context, script) {
    const paths = misreadPathsOf(script).map((path) => ({ ...path, command: commandAround(path) }));
    for (const pitfall of [...pitfallsOf(script, 'no-accidental-member-access'), ...paths]) {
      const { access, command, range } = pitfall;
      context.report({
        range,
        messageId: 'member',
        data: { member: script.source(access.member), owner: script.source(access.expression) },
        suggest: suggestionsFor(script, command, [
          {
            messageId: 'quote',
            range,
            text: readsLikeProperty(script, pitfall) ? undefined : asString(script, pitfall),
          },
        ]),
      });
    }
    return {};
  },
});
