import type { ReactNode } from "react";

const TONES = {
  plain: "bg-sunken text-muted",
  accent: "bg-accent/10 text-accent",
  warning: "bg-caution/10 text-caution",
};

export function Badge(props: { tone?: keyof typeof TONES; children: ReactNode }): ReactNode {
  const { tone = "plain", children } = props;
  return (
    <span
      className={`inline-block w-fit rounded-md px-2 py-0.5 text-xs font-medium ${TONES[tone]}`}
    >
      {children}
    </span>
  );
}
