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

export function Alert({ children }: { readonly children: ComponentChildren }): JSX.Element {
  return (
    <p class="alert" role="alert">
      <TriangleAlert size={16} aria-hidden />
      <span>{children}</span>
    </p>
  );
}
