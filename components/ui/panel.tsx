import { type ReactNode, useId } from "react";

interface PanelProps {
  title: string;
  intro?: ReactNode;
  children: ReactNode;
}

export function Panel({ title, intro, children }: PanelProps): ReactNode {
  const titleId = useId();
  return (
    <section
      aria-labelledby={titleId}
      className="grid min-w-0 grid-cols-1 content-start gap-4 rounded-2xl border border-line bg-surface p-5 sm:p-6"
    >
      <header className="grid gap-1">
        <h2 id={titleId} className="text-xl">
          {title}
        </h2>
        {intro && <p className="max-w-prose text-sm leading-relaxed text-muted">{intro}</p>}
      </header>
      {children}
    </section>
  );
}
