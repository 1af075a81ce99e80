import type { PluginOption } from 'vite';

export function xray(): PluginOption {
  return [];
}
