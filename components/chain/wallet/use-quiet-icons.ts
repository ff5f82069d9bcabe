import { useEffect } from "react";

/** RainbowKit gives wallet icons no label. Each stands beside its name, so they can be skipped. */
export function useQuietIcons(isChooserOpen: boolean): void {
  useEffect(() => {
    if (!isChooserOpen) return;
    function quieten(): void {
      const icons = document.querySelectorAll("[data-rk] [role=img]:not([aria-label])");
      for (const icon of icons) icon.setAttribute("aria-hidden", "true");
    }
    const observer = new MutationObserver(quieten);
    observer.observe(document.body, { childList: true, subtree: true });
    quieten();
    return () => observer.disconnect();
  }, [isChooserOpen]);
}
