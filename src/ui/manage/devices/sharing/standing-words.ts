import type { Standing } from '../../../../app/sharing/standing.ts';
import type { IconName } from '../../../components/Icon.svelte';
import { counted } from '../../shared/counted.ts';

export interface StandingWords {
  readonly icon: IconName;
  readonly text: string;
}

/** It says "sent" only of what the server or another device has confirmed. */
export function standingInWords(standing: Standing): StandingWords {
  const sales = salesInWords(standing);
  if (standing.isRemoved) return { icon: 'alert', text: `This device was removed. ${sales.text}` };
  return standing.needsUpdate ? { icon: 'alert', text: `${sales.text}. Reload to update` } : sales;
}

function salesInWords({ onlyHere, inNoFile, isAlone, serverUrl, problem }: Standing): StandingWords {
  if (onlyHere.orders === 0 && isAlone) {
    return {
      icon: 'clock',
      text: serverUrl ? 'The shop is not on the server yet' : 'No other device has confirmed yet',
    };
  }
  if (onlyHere.orders === 0) {
    return problem
      ? { icon: 'offline', text: 'All sales sent. Not connected' }
      : { icon: 'check', text: 'All sales sent' };
  }
  if (serverUrl && !problem) return { icon: 'upload', text: `Sending ${counted(onlyHere.orders, 'sale')}` };
  if (inNoFile.orders === 0)
    return { icon: 'file', text: `${counted(onlyHere.orders, 'sale')} in a file, not confirmed` };
  return { icon: problem ? 'offline' : 'clock', text: `${counted(inNoFile.orders, 'sale')} not sent yet` };
}
