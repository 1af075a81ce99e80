import type { Attachment } from 'svelte/attachments';

/**
 * For an element that covers the page while it is rendered: the browser's Back button calls `onclose` and stays on
 * the page. The element gets a history entry of its own, which the router never hears of.
 */
export function closeOnBack(onclose: () => void): Attachment {
  return () => {
    const [cover, address] = [Math.random(), location.href];
    let isOpen = true;
    history.pushState({ ...history.state, cover }, '');

    function hearBack(event: PopStateEvent): void {
      // Arriving at its own entry means that something above it was closed.
      if (history.state?.cover === cover) return;
      removeEventListener('popstate', hearBack, { capture: true });
      if (location.href === address) event.stopImmediatePropagation();
      if (isOpen) onclose();
    }
    addEventListener('popstate', hearBack, { capture: true });

    return () => {
      isOpen = false;
      if (history.state?.cover === cover) history.back();
      else removeEventListener('popstate', hearBack, { capture: true });
    };
  };
}
