import { ShopError } from '../../domain/shared/errors.ts';
import { withNamesIsolated } from '../../domain/text/text-direction.ts';

/** The sentence to show for anything thrown. The shop's own refusals are already written for people. */
export function explain(error: unknown): string {
  if (error instanceof ShopError) return withNamesIsolated(error.message);
  console.error(error);
  return `Something went wrong: ${error instanceof Error ? error.message : String(error)}`;
}
