import type { PluginOption } from 'vite';

export function course(): PluginOption {
  return [];
}
