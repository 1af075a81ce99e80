import type { Component } from 'svelte';
import type { IconName } from '../../components/Icon.svelte';

export interface ManagePage {
  /** What follows `#/manage/`. */
  readonly path: string;
  readonly label: string;
  readonly icon: IconName;
  /** `daily` pages fill a phone's bottom bar. A page without a group is reached only by links. */
  readonly group?: 'daily' | 'business' | 'shop';
  /** Such a page would be bare in the demo, so opening it adds the sample history. */
  readonly showsSales?: boolean;
  readonly isDemoOnly?: boolean;
  readonly load: () => Promise<{ default: Component }>;
}

const found = import.meta.glob<{ default: Component }>('../*/*Page.svelte');
const page = (path: string) => found[`../${path}Page.svelte`] ?? (() => Promise.reject(new Error('Not built')));

export const PAGES: readonly ManagePage[] = [
  { path: '', label: 'Home', icon: 'home', group: 'daily', showsSales: true, load: page('home/Home') },
  { path: 'till', label: 'Till', icon: 'till', group: 'daily', load: page('till/Till') },
  { path: 'orders', label: 'Orders', icon: 'receipt', group: 'daily', showsSales: true, load: page('orders/Orders') },
  { path: 'products', label: 'Products', icon: 'tag', group: 'daily', load: page('products/Products') },
  {
    path: 'customers',
    label: 'Customers',
    icon: 'users',
    group: 'business',
    showsSales: true,
    load: page('customers/Customers'),
  },
  {
    path: 'subscriptions',
    label: 'Subscriptions',
    icon: 'repeat',
    group: 'business',
    load: page('subscriptions/Subscriptions'),
  },
  { path: 'discounts', label: 'Discounts', icon: 'percent', group: 'business', load: page('discounts/Discounts') },
  {
    path: 'reports',
    label: 'Reports',
    icon: 'chart',
    group: 'business',
    showsSales: true,
    load: page('reports/Reports'),
  },
  {
    path: 'notifications',
    label: 'Notifications',
    icon: 'bell',
    group: 'business',
    load: page('notifications/Notifications'),
  },
  { path: 'import', label: 'Import and export', icon: 'upload', group: 'shop', load: page('transfer/Import') },
  { path: 'backup', label: 'Backup', icon: 'database', group: 'shop', load: page('backup/Backup') },
  { path: 'settings', label: 'Settings', icon: 'settings', group: 'shop', load: page('settings/Settings') },
  {
    path: 'failures',
    label: 'Try a failure',
    icon: 'flask',
    group: 'shop',
    isDemoOnly: true,
    load: page('failures/Failures'),
  },
  { path: 'setup', label: 'My own shop', icon: 'store', load: page('setup/Setup') },
];
