import type { ReactNode } from "react";

interface PageHeaderProps {
  title: string;
  above?: ReactNode;
  children?: ReactNode;
}

export function PageHeader({ title, above, children }: PageHeaderProps): ReactNode {
  return (
    <header className="grid gap-2">
      {above && <p className="text-sm text-muted">{above}</p>}
      <h1 className="text-4xl sm:text-5xl">
        <bdi>{title}</bdi>
      </h1>
      {children && (
        <div className="grid max-w-2xl gap-2 leading-relaxed text-muted">{children}</div>
      )}
    </header>
  );
}
