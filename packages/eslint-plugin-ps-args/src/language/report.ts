import { isInNote, isSafeFix } from '@ps-args/analysis';
import type { Rule } from 'eslint';
import type { Edit, Finding, Subject, Suggestion } from '../create-rule.ts';
import { dependsOnPlaceholder } from '../pipelines/evidence.ts';
import { unmask, unmaskEdits } from '../pipelines/placeholders.ts';
import type { PowerShellSourceCode } from './source-code.ts';

const LONGEST_VALUE = 200;
/** At the start of a word, a character that an earlier save has lost was a dash or a quote. */
const LOST_SYNTAX = /(?:^|[\s'"])\ufffd[a-z]/i;

/** Hands a rule's finding to ESLint, with only those suggestions that this file can take. */
export function report(context: Rule.RuleContext, judges: Subject[], finding: Finding): void {
  const source = context.sourceCode as unknown as PowerShellSourceCode;
  const { placeholders } = source;
  const range = 'node' in finding ? finding.node.range : finding.range;
  const script = source.scriptWith(context.settings);
  if (isInNote(script, range)) return;
  if (placeholders.length > 0 && dependsOnPlaceholder(script, placeholders, judges, range)) return;
  const loc = source.getLoc({ range });
  if (source.isDisabledInPrivate(context.id, loc.start)) return;

  const readable = (data: Finding['data'] = {}): Record<string, string> => {
    const values: Record<string, string> = {};
    for (const key in data) values[key] = onOneLine(unmask(String(data[key]), placeholders));
    return values;
  };
  const editsOf = (fix: Edit | Edit[]): Edit[] | undefined =>
    unmaskEdits(Array.isArray(fix) ? fix : [fix], placeholders);

  const isSafe = (fix: Edit | Edit[]): boolean =>
    source.allows.fixes && [fix].flat().every((edit) => isSafeFix(script, edit));

  const fix = finding.fix && isSafe(finding.fix) ? editsOf(finding.fix) : undefined;
  const keepsLostCharacter = ({ fix }: Suggestion): boolean => [fix].flat().some(({ text }) => LOST_SYNTAX.test(text));
  const suggestions = source.allows.suggestions
    ? (finding.suggest ?? []).filter((each) => !keepsLostCharacter(each))
    : [];
  context.report({
    loc,
    messageId: finding.messageId,
    data: readable(finding.data),
    fix: fix ? () => fix : null,
    suggest: suggestions.map(({ messageId, data, fix }) => ({
      messageId,
      data: readable(data),
      fix: () => editsOf(fix) ?? null,
    })),
  });
}

function onOneLine(text: string): string {
  const start = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE).replace(/[\ud800-\udbff]$/, '')}…` : text;
  return start.replace(/\s*[\r\n]\s*/g, ' ');
}
