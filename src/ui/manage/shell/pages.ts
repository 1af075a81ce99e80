import type { Component } from 'svelte';
import { STAFFING } from '../../../app/people/served-by.ts';
import type { Shop } from '../../../app/shop.ts';
import type { Feature } from '../../../domain/settings/features.ts';
import type { IconName } from '../../components/Icon.svelte';
import { href } from '../../routing/route.ts';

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
  /** A seller's own shop lists the page only while this is on. Its route works all the same. */
  readonly feature?: Feature;
  /** A seller's own shop lists the page only once it has something to show. */
  readonly isInUse?: (shop: Shop) => Promise<boolean>;
  readonly load: () => Promise<{ default: Component }>;
}

export const linkTo = ({ path }: ManagePage): string => href(path ? ['manage', path] : ['manage']);

export const PAGES: readonly ManagePage[] = [
  {
    path: '',
    label: 'Home',
    icon: 'home',
    group: 'daily',
    showsSales: true,
    load: () => import('../home/HomePage.svelte'),
  },
  { path: 'till', label: 'Till', icon: 'till', group: 'daily', load: () => import('../till/TillPage.svelte') },
  {
    path: 'orders',
    label: 'Orders',
    icon: 'receipt',
    group: 'daily',
    showsSales: true,
    load: () => import('../orders/OrdersPage.svelte'),
  },
  {
    path: 'products',
    label: 'Products',
    icon: 'tag',
    group: 'daily',
    load: () => import('../products/ProductsPage.svelte'),
  },
  {
    path: 'customers',
    label: 'Customers',
    icon: 'users',
    group: 'business',
    showsSales: true,
    load: () => import('../customers/CustomersPage.svelte'),
  },
  {
    path: 'subscriptions',
    label: 'Subscriptions',
    icon: 'repeat',
    group: 'business',
    isInUse: ({ context }) => context.store.read(async (books) => (await books.subscriptions.count()) > 0),
    load: () => import('../subscriptions/SubscriptionsPage.svelte'),
  },
  {
    path: 'discounts',
    label: 'Discounts',
    icon: 'percent',
    group: 'business',
    load: () => import('../discounts/DiscountsPage.svelte'),
  },
  {
    path: 'reports',
    label: 'Reports',
    icon: 'chart',
    group: 'business',
    showsSales: true,
    load: () => import('../reports/ReportsPage.svelte'),
  },
  {
    path: 'notifications',
    label: 'Notifications',
    icon: 'bell',
    group: 'business',
    load: () => import('../notifications/NotificationsPage.svelte'),
  },
  {
    path: 'online',
    label: 'Web shop',
    icon: 'share',
    group: 'shop',
    feature: 'online',
    load: () => import('../online/OnlinePage.svelte'),
  },
  {
    path: 'import',
    label: 'Import and export',
    icon: 'upload',
    group: 'shop',
    load: () => import('../transfer/ImportPage.svelte'),
  },
  {
    path: 'backup',
    label: 'Backup',
    icon: 'database',
    group: 'shop',
    load: () => import('../backup/BackupPage.svelte'),
  },
  {
    path: 'devices',
    label: 'Devices',
    icon: 'phone',
    group: 'shop',
    isInUse: ({ context }) =>
      context.store.read(async ({ member, documents }) => {
        const { people, isWithHelper } = await documents.get(STAFFING);
        return Boolean(member) || people.length > 0 || isWithHelper;
      }),
    load: () => import('../devices/DevicesPage.svelte'),
  },
  {
    path: 'settings',
    label: 'Settings',
    icon: 'settings',
    group: 'shop',
    load: () => import('../settings/SettingsPage.svelte'),
  },
  {
    path: 'failures',
    label: 'Try a failure',
    icon: 'flask',
    group: 'shop',
    isDemoOnly: true,
    load: () => import('../failures/FailuresPage.svelte'),
  },
  { path: 'setup', label: 'My own shop', icon: 'store', load: () => import('../setup/SetupPage.svelte') },
];
