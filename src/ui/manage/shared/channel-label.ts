const LABELS = new Map([
  ['email', 'Email'],
  ['sms', 'SMS'],
  ['push', 'Push'],
  ['in-app', 'In-app'],
]);

/** A channel that was plugged in goes by its own name. */
export const channelLabel = (name: string): string => LABELS.get(name) ?? name;
