// Decides what the search finds, and in which order.
import { type IndexEvent, type Reflection, ReflectionKind } from 'typedoc';

/** Leaves out what would repeat a result: inherited members, re-exports, and the members of inline types. */
function isWorthFinding(reflection: Reflection): boolean {
  return (
    !reflection.flags.isInherited && !reflection.isReference() && !reflection.parent?.kindOf(ReflectionKind.TypeLiteral)
  );
}

/** The name as a program writes it, such as `tf.layers.dense`. */
const writtenName = (reflection: Reflection): string => reflection.getFullName().replace(/^tensorhelm[^.]*\./, '');

function boostOf(reflection: Reflection): number {
  if (writtenName(reflection).startsWith('tf.raw.')) return 0.1;
  if (reflection.isDocument() || reflection.kindOf(ReflectionKind.Class)) return 3;
  return reflection.kindOf(ReflectionKind.Property | ReflectionKind.Interface | ReflectionKind.TypeAlias) ? 0.5 : 1;
}

export function prepareSearch(event: IndexEvent): void {
  event.searchResults = event.searchResults.filter(isWorthFinding);
  event.searchFields.length = 0;
  Object.assign(event.searchFieldWeights, { writtenName: 2 });
  for (const reflection of event.searchResults) {
    reflection.relevanceBoost = boostOf(reflection);
    event.searchFields.push({ writtenName: reflection.isDocument() ? '' : writtenName(reflection) });
  }
}
