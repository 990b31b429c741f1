import { ChevronDown, type LucideIcon } from "lucide-preact";
import type { ComponentChildren, JSX, TargetedEvent } from "preact";
import { useId, useRef } from "preact/hooks";

interface ButtonProps {
  readonly icon?: LucideIcon;
  /** The name of a button that shows only its icon. */
  readonly label?: string;
  readonly primary?: boolean;
  readonly disabled?: boolean;
  readonly pressed?: boolean;
  readonly onClick: () => unknown;
  readonly children?: ComponentChildren;
}

export function Button({ icon: Icon, label, primary, disabled, pressed, onClick, children }: ButtonProps): JSX.Element {
  const kind = `button${primary ? " primary" : ""}${children ? "" : " square"}`;
  return (
    <button
      type="button"
      class={kind}
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={onClick}
    >
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </button>
  );
}

interface FileButtonProps extends Pick<ButtonProps, "icon" | "primary" | "children"> {
  readonly multiple?: boolean;
  readonly onFiles: (files: File[]) => void;
}

export function FileButton({ multiple, onFiles, ...button }: FileButtonProps): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  function take({ currentTarget }: TargetedEvent<HTMLInputElement>): void {
    onFiles(Array.from(currentTarget.files ?? []));
    // Otherwise choosing the same file again would do nothing.
    currentTarget.value = "";
  }
  return (
    <>
      <Button {...button} onClick={(): void => picker.current?.click()} />
      <input ref={picker} type="file" hidden multiple={multiple} onChange={take} />
    </>
  );
}

interface SwitchProps {
  readonly label: string;
  readonly hint?: string;
  readonly checked: boolean;
  readonly disabled?: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Switch({ label, hint, checked, disabled, onChange }: SwitchProps): JSX.Element {
  const id = useId();
  return (
    <label class="switch">
      <input
        type="checkbox"
        role="switch"
        checked={checked}
        aria-checked={checked}
        aria-label={label}
        aria-describedby={hint && id}
        disabled={disabled}
        onChange={(event): void => onChange(event.currentTarget.checked)}
      />
      <span>
        {label}
        {hint && <small id={id}>{hint}</small>}
      </span>
    </label>
  );
}

interface FieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

export function Select({
  label,
  value,
  onChange,
  children,
}: FieldProps & { readonly children: ComponentChildren }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event): void => onChange(event.currentTarget.value)}>
        {children}
      </select>
    </div>
  );
}

/** The browser neither remembers nor spell-checks what is typed here, since it may be log text. */
export function TextField({
  label,
  value,
  placeholder,
  onChange,
  onKeyDown,
}: FieldProps & { readonly placeholder?: string; readonly onKeyDown?: (event: KeyboardEvent) => void }): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="text"
        value={value}
        placeholder={placeholder}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onKeyDown={onKeyDown}
        onInput={(event): void => onChange(event.currentTarget.value)}
      />
    </label>
  );
}

interface MenuProps {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly disabled?: boolean;
  readonly items: readonly (readonly [label: string, action: () => void])[];
}

/** A button that discloses more buttons. */
export function Menu({ icon: Icon, label, disabled, items }: MenuProps): JSX.Element {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  function place({ currentTarget }: TargetedEvent<HTMLButtonElement>): void {
    const { bottom, right } = currentTarget.getBoundingClientRect();
    list.current?.style.setProperty("top", `${bottom + scrollY + 4}px`);
    list.current?.style.setProperty("--right", `${right}px`);
  }
  return (
    <>
      <button type="button" class="button" popovertarget={id} disabled={disabled} onClick={place}>
        <Icon size={15} aria-hidden />
        {label}
        <ChevronDown size={14} aria-hidden />
      </button>
      <div ref={list} id={id} popover="auto" class="menu">
        {items.map(
          ([text, action]): JSX.Element => (
            <button key={text} type="button" popovertarget={id} popovertargetaction="hide" onClick={action}>
              {text}
            </button>
          ),
        )}
      </div>
    </>
  );
}
