export { default as AddDeviceDialog } from './AddDeviceDialog.svelte';
export { default as AttentionNotice } from './AttentionNotice.svelte';
export { default as JoinPage } from './JoinPage.svelte';
export { default as SentLine } from './SentLine.svelte';
export { default as ServerDialog } from './ServerDialog.svelte';
export { default as SharedShop } from './SharedShop.svelte';
