import { lightTheme, type Theme } from "@rainbow-me/rainbowkit";

const base = lightTheme({ borderRadius: "medium" });

/** RainbowKit's dialog in the app's own colours, which follow light and dark by themselves. */
export const WALLET_THEME: Theme = {
  ...base,
  fonts: { body: "var(--font-sans)" },
  colors: {
    ...base.colors,
    accentColor: "var(--color-accent)",
    accentColorForeground: "var(--color-on-accent)",
    actionButtonSecondaryBackground: "var(--color-sunken)",
    closeButton: "var(--color-muted)",
    closeButtonBackground: "var(--color-sunken)",
    generalBorder: "var(--color-line)",
    generalBorderDim: "var(--color-line)",
    menuItemBackground: "var(--color-sunken)",
    // RainbowKit strips slashes from its theme.
    modalBackdrop: "rgba(0, 0, 0, 0.5)",
    modalBackground: "var(--color-surface)",
    modalBorder: "var(--color-line)",
    modalText: "var(--color-ink)",
    modalTextDim: "var(--color-muted)",
    modalTextSecondary: "var(--color-muted)",
    profileForeground: "var(--color-sunken)",
  },
};
