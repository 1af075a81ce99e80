import { createContext } from 'svelte';
import type { ShopSettings } from '../../domain/settings/shop-settings.ts';

/** `useSettings()` gives a function that always returns the open shop's present settings. */
export const [useSettings, provideSettings] = createContext<() => ShopSettings>();
