import type { ReactNode } from "react";

interface EmptyStateProps {
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}

export function EmptyState({ title, children, action }: EmptyStateProps): ReactNode {
  return (
    <div className="grid justify-items-center gap-3 rounded-2xl border border-dashed border-line px-6 py-14 text-center">
      <div aria-hidden className="mb-2 flex *:h-14 *:w-10 *:rounded-md *:border *:border-edge">
        <span className="translate-x-2 -rotate-12 bg-sunken" />
        <span className="rotate-6 bg-surface" />
      </div>
      <h2 className="text-2xl">{title}</h2>
      {children && <p className="max-w-md leading-relaxed text-muted">{children}</p>}
      {action}
    </div>
  );
}
