import { mount } from 'svelte';
import type { Shop } from './app/shop.ts';
import { openShop } from './composition/open-shop.ts';
import App from './ui/App.svelte';
import { restoreTheme } from './ui/components/theme.ts';
import { Installation } from './ui/offline/installation.svelte.ts';
import { keepOffline } from './ui/offline/keep-offline.ts';
import CannotOpen from './ui/shell/CannotOpen.svelte';
import type { Sections } from './ui/shell/sections.ts';

declare global {
  interface Window {
    shop?: Shop;
  }
}

const sections: Sections = {
  manage: () => import('./ui/manage/Manage.svelte'),
  learn: () => import('./learn/Learn.svelte'),
  xray: () => import('./learn/xray/XrayPanel.svelte'),
};

async function start(): Promise<void> {
  restoreTheme();
  const installation = new Installation();
  const target = document.body;
  try {
    const shop = await openShop();
    mount(App, { target, props: { shop, sections, installation } });
    window.shop = shop;
  } catch (error) {
    mount(CannotOpen, { target, props: { error } });
  }
  document.getElementById('opening')?.remove();

  if (import.meta.env.DEV) return;
  // Storing the whole shop for offline use is heavy work, so the first page is drawn before it starts.
  await new Promise((resolve) => setTimeout(resolve, 600));
  await keepOffline(installation, import.meta.url);
}

void start();
