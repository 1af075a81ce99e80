import type { Component } from 'svelte';
import type { ProductData } from '../../../../domain/catalog/product-data.ts';
import type { IconName } from '../../../components/Icon.svelte';
import BillingCard from './BillingCard.svelte';
import FileCard from './FileCard.svelte';
import ParcelCard from './ParcelCard.svelte';
import PartsCard from './PartsCard.svelte';

interface KindOnForm {
  readonly type: string;
  readonly label: string;
  readonly icon: IconName;
  /** Edits the fields that only this kind has. */
  readonly Card?: Component<{ stored?: ProductData }> | Component;
}

export const PRODUCT_KINDS: readonly KindOnForm[] = [
  { type: 'physical', label: 'Physical', icon: 'box', Card: ParcelCard },
  { type: 'digital', label: 'Download', icon: 'download', Card: FileCard },
  { type: 'service', label: 'Service', icon: 'calendar' },
  { type: 'subscription', label: 'Subscription', icon: 'repeat', Card: BillingCard },
  { type: 'bundle', label: 'Bundle', icon: 'gift', Card: PartsCard },
];
