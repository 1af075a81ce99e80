import { ShopError } from '../../domain/shared/errors.ts';

/** The sentence to show for anything thrown. The shop's own refusals are already written for people. */
export function explain(error: unknown): string {
  if (error instanceof ShopError) return error.message;
  console.error(error);
  return `Something went wrong: ${error instanceof Error ? error.message : String(error)}`;
}
