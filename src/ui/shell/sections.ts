import type { Component } from 'svelte';

export type LoadSection = () => Promise<{ default: Component }>;

/** The parts of the app that cost a shopper nothing until they are opened. */
export interface Sections {
  readonly manage: LoadSection;
  readonly learn: LoadSection;
  readonly xray: LoadSection;
}
