import { createContext } from 'svelte';
import type { Shop } from '../../app/shop.ts';

/** `useShop()` gives a component the open shop. Like all contexts, it is asked for while the component starts. */
export const [useShop, provideShop] = createContext<Shop>();
