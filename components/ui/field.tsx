import { ChevronDown } from "lucide-react";
import { type ComponentProps, type ReactNode, useId } from "react";

export interface FieldProps {
  label: string;
  hint?: ReactNode;
  problem?: string;
}

type ControlProps = Pick<ComponentProps<"input">, "id" | "aria-describedby" | "aria-invalid">;

function Field(props: FieldProps & { children: (control: ControlProps) => ReactNode }): ReactNode {
  const { label, hint, problem, children } = props;
  const id = useId();
  return (
    <div className="grid min-w-0 content-start gap-1.5">
      <label htmlFor={id} className="text-sm font-medium">
        {label}
      </label>
      {children({ id, "aria-describedby": `${id}-note`, "aria-invalid": Boolean(problem) })}
      <p
        id={`${id}-note`}
        aria-live="polite"
        className={`text-sm empty:hidden ${problem ? "text-danger" : "text-muted"}`}
      >
        {problem ?? hint}
      </p>
    </div>
  );
}

export function TextField(props: FieldProps & ComponentProps<"input">): ReactNode {
  const { label, hint, problem, ...input } = props;
  return (
    <Field {...{ label, hint, problem }}>
      {(control) => <input className="control" autoComplete="off" {...control} {...input} />}
    </Field>
  );
}

export function TextArea(props: FieldProps & ComponentProps<"textarea">): ReactNode {
  const { label, hint, problem, ...textarea } = props;
  return (
    <Field {...{ label, hint, problem }}>
      {(control) => <textarea className="control" rows={3} {...control} {...textarea} />}
    </Field>
  );
}

export function SelectField(props: FieldProps & ComponentProps<"select">): ReactNode {
  const { label, hint, problem, ...select } = props;
  return (
    <Field {...{ label, hint, problem }}>
      {(control) => (
        <div className="relative">
          <select className="control appearance-none pr-9" {...control} {...select} />
          <ChevronDown className="pointer-events-none absolute top-3.5 right-3 size-4 text-muted" />
        </div>
      )}
    </Field>
  );
}

export function Checkbox(props: { label: ReactNode } & ComponentProps<"input">): ReactNode {
  const { label, ...input } = props;
  return (
    <label className="flex items-start gap-2.5 text-sm">
      <input type="checkbox" className="size-5 shrink-0" {...input} />
      <span>{label}</span>
    </label>
  );
}
