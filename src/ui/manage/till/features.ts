import type { Feature } from '../../../domain/settings/features.ts';
import { useSettings } from '../../bridge/settings-context.ts';

/** Gives a function that says whether the seller has a feature turned on now. */
export function useFeatures(): (feature: Feature) => boolean {
  const settings = useSettings();
  return (feature) => settings().features.includes(feature);
}
