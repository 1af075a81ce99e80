import { preferences } from './preferences.ts';

type Theme = 'light' | 'dark';

const systemTheme = (): Theme => (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');

export function restoreTheme(): void {
  show(preferences.get('theme'));
}

export function currentTheme(): Theme {
  const { theme } = document.documentElement.dataset;
  return theme === 'light' || theme === 'dark' ? theme : systemTheme();
}

/** Switching back to what the system prefers forgets the choice, so the page follows the system again. */
export function switchTheme(): Theme {
  const next = currentTheme() === 'dark' ? 'light' : 'dark';
  const choice = next === systemTheme() ? undefined : next;
  preferences.set('theme', choice);
  show(choice);
  return next;
}

function show(theme = 'system'): void {
  document.documentElement.dataset.theme = theme;
}
