import { createContext } from 'svelte';

/** Chromium's `beforeinstallprompt`, which TypeScript does not describe. */
interface InstallPrompt extends Event {
  prompt(): Promise<void>;
}

export type OfflineCopy = 'insecure' | 'unsupported' | 'storing' | 'stored' | 'failed';

/** The app's copy on this device: whether it works offline, can be installed, or has an update waiting. */
export class Installation {
  offlineCopy = $state<OfflineCopy>(isSecureContext ? 'storing' : 'insecure');
  /** Present while a new release is ready. Nothing reloads until it is called. */
  update = $state.raw<(mayReload: () => boolean) => void>();
  isInstalled = $state(matchMedia('(display-mode: standalone)').matches);
  #prompt = $state.raw<InstallPrompt>();

  constructor() {
    addEventListener('beforeinstallprompt', (event) => {
      event.preventDefault();
      this.#prompt = event as InstallPrompt;
    });
    addEventListener('appinstalled', () => (this.isInstalled = true));
  }

  get canInstall(): boolean {
    return this.#prompt !== undefined;
  }

  async install(): Promise<void> {
    const prompt = this.#prompt;
    this.#prompt = undefined;
    await prompt?.prompt();
  }
}

export const [useInstallation, provideInstallation] = createContext<Installation>();
