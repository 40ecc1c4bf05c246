// Dollar signs that are plainly a part of the text.
import {
  argumentWith,
  commandOfArgument,
  type ExpandableStringExpressionAst,
  isJsonKeyword,
  isQueryOption,
  lastAtOrBefore,
  nameOf,
  type Node,
  parentOf,
  type Script,
  startsDollarFolder,
  targetOf,
  type VariableExpressionAst,
} from '@ps-args/analysis';

/** A variable in a string, with the text on each side. */
interface Place {
  name: string;
  before: string;
  after: string;
  string: ExpandableStringExpressionAst;
}

/** How much text before a dollar sign shows what it is there for. */
const CONTEXT = 40;

export const indexOfPart = ({ parts }: ExpandableStringExpressionAst, { range }: Node): number =>
  lastAtOrBefore(parts, range[0], (part) => part.range[0]);

const SECRET_NAME = /(?:password|passwd|passphrase|pwd|secret)$/i;

/** What ends a path in OData, and takes no value. */
const PATH_OPTION = /^(?:batch|count|metadata|ref|value)$/;

/** `vans?$filter=`, `&$top=5`, `vans/$count` and `$expand=a($select=b)` */
function isInAddress({ name, before, after }: Place): boolean {
  if (!isQueryOption(name)) return false;
  if (after.startsWith('=')) return /[?&(;]$/.test(before);
  return (
    PATH_OPTION.test(name) &&
    before.endsWith('/') &&
    /^(?:$|\?)/.test(after) &&
    (name !== 'value' || before.includes('://'))
  );
}

/** `"$schema":` in JSON text, `@{ "$schema" = … }` and `@{ "$top" = 5 }`. */
function isJsonKey({ name, before, after, string }: Place): boolean {
  const entry = parentOf(string);
  const isKey = entry?.type === 'HashtableEntry' && entry.key === string && string.parts.length === 1;
  if (isKey) return name === 'schema' || isQueryOption(name);
  return isJsonKeyword(name) && before.endsWith('"') && /^"\s*:/.test(after);
}

/** The services and accounts of a named SQL Server instance: `MSSQL$REPORTS`, but not `MSSQL$instanceName`. */
const isSqlInstance = ({ name, before }: Place, written: string): boolean =>
  /\b(?:mssql|sqlagent|msolap|reportserver|mssqlfdlauncher|sqltelemetry)$/i.test(before) &&
  (written === written.toUpperCase() || !/inst|name/.test(name));

/** `Signature="$Windows NT$"`, in an INF file. */
const isInfSignature = ({ name, before }: Place): boolean =>
  /^(?:windows|chicago)$/.test(name) && /\bsignature ?= ?"?$/i.test(before);

/** `$5.99` and `$20 a month`, or the `$1` of `awk "{print $1}"`. */
const isNumber = ({ name, before, after }: Place): boolean =>
  /^\d+$/.test(name) && (/^[.,]\d/.test(after) || name.length > 1 || /\bprint\s*$/.test(before));

/** The name of the parameter, variable or key that gets a string. */
function receiverOf(script: Script, string: ExpandableStringExpressionAst): string | undefined {
  const command = commandOfArgument(string);
  if (command) {
    const isMadeSecure = targetOf(script, command).name === 'ConvertTo-SecureString';
    return isMadeSecure ? 'password' : argumentWith(script, command, string)?.name?.parameterName;
  }
  let owner: Node | undefined = parentOf(string);
  if (owner?.type === 'CommandExpressionAst') owner = parentOf(owner);
  if (owner?.type === 'PipelineAst') {
    const next = owner.pipelineElements[1];
    if (next)
      return next.type === 'CommandAst' && targetOf(script, next).name === 'ConvertTo-SecureString'
        ? 'password'
        : undefined;
    owner = parentOf(owner);
  }
  if (owner?.type === 'AssignmentStatementAst') return script.source(owner.left);
  if (owner?.type === 'ParameterAst') return nameOf(owner.name);
  return owner?.type === 'HashtableEntry' && owner.key.type === 'StringConstantExpressionAst'
    ? owner.key.value
    : undefined;
}

/** `"Tr1cky$weets"`, where text runs straight into the dollar sign. */
const isInPassword = (script: Script, { name, before, string }: Place): boolean =>
  /[^\s=:"'\\/]$/.test(before) && !/pass|pwd|secret/.test(name) && SECRET_NAME.test(receiverOf(script, string) ?? '');

function placeOf(string: ExpandableStringExpressionAst, variable: VariableExpressionAst): Place {
  const textAt = (index: number): string => {
    const part = string.parts[index];
    return part?.type === 'StringText' ? part.value : '';
  };
  const index = indexOfPart(string, variable);
  return { name: nameOf(variable), before: textAt(index - 1).slice(-CONTEXT), after: textAt(index + 1), string };
}

/** The `$entity` that ends an `@odata.context`, which only describes an answer. No server reads it. */
export function endsContextAddress(string: ExpandableStringExpressionAst, variable: VariableExpressionAst): boolean {
  const { name, before } = placeOf(string, variable);
  return name === 'entity' && before.endsWith('/') && parentOf(variable) === string;
}

/** Whether a variable of this string, which nothing defines, is meant as text. */
export function isLiteralDollar(
  script: Script,
  string: ExpandableStringExpressionAst,
  variable: VariableExpressionAst,
): boolean {
  const written = variable.variablePath.userPath;
  const place = placeOf(string, variable);
  // Braces show that the author meant a variable.
  if (script.text[variable.range[0] + 1] === '{') return false;
  return (
    isInAddress(place) ||
    isJsonKey(place) ||
    isSqlInstance(place, written) ||
    isInfSignature(place) ||
    isNumber(place) ||
    startsDollarFolder(written + place.after) ||
    isInPassword(script, place)
  );
}

/** The `$$` of `"Pa$$w0rd"` is a variable too, and empty in a script. */
export const isDoubleDollarInPassword = (
  script: Script,
  string: ExpandableStringExpressionAst,
  variable: VariableExpressionAst,
): boolean => nameOf(variable) === '$' && isInPassword(script, placeOf(string, variable));
