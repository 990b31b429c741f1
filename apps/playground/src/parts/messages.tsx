import { type LucideIcon, TriangleAlert } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";

interface EmptyProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly failed?: boolean;
  readonly children?: ComponentChildren;
}

/** Stands where there is nothing to show, and says what to do. */
export function Empty({ icon: Icon, title, failed, children }: EmptyProps): JSX.Element {
  return (
    <div class={failed ? "empty failed" : "empty"} role={failed ? "alert" : undefined}>
      <Icon size={30} strokeWidth={1.6} aria-hidden />
      <h2>{title}</h2>
      {children}
    </div>
  );
}

interface AlertProps {
  /** For a doubt, rather than a fault. */
  readonly mild?: boolean;
  readonly children: ComponentChildren;
}

export function Alert({ mild, children }: AlertProps): JSX.Element {
  return (
    <p class={mild ? "alert warning" : "alert error"} role="alert">
      <TriangleAlert size={16} aria-hidden />
      <span>{children}</span>
    </p>
  );
}
