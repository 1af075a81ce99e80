import type { Component } from 'svelte';
import type { Route } from '../../routing/route.ts';
import type * as Screens from './sharing/screens.ts';

/** A loader for `Lazy`. The screens of sharing are one chunk, which a shop that never shares never downloads. */
export const sharingScreen =
  <Props extends Record<string, unknown>>(pick: (screens: typeof Screens) => Component<Props>) =>
  async (): Promise<{ default: Component<Props> }> => ({ default: pick(await import('./sharing/screens.ts')) });

/** The page for joining is reached from the menu, or by an invitation's link. */
export const isJoinRoute = ({ segments: [, page, part], query }: Route): boolean =>
  page === 'devices' && (part === 'join' || query.has('invitation'));
