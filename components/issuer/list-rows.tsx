import type { ReactNode } from "react";

export function ListRows(props: { empty: string; children: ReactNode[] }): ReactNode {
  if (props.children.length === 0) {
    return (
      <p className="rounded-lg border border-dashed border-line p-3 text-sm text-muted">
        {props.empty}
      </p>
    );
  }
  return <ul className="divide-y divide-line border-y border-line text-sm">{props.children}</ul>;
}

export function ListRow(props: { actions?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <li className="flex min-h-13 flex-wrap items-center justify-between gap-x-4 gap-y-2 py-2">
      <div className="flex min-w-0 flex-wrap items-center gap-2">{props.children}</div>
      {props.actions}
    </li>
  );
}
