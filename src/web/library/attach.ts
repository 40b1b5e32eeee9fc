import { ask, engine, type Typist } from "./border.js";
import { controlsOf, fill, isTickable, type Control } from "./controls.js";
import { form } from "./forms.js";
import { Messages, type Bound } from "./messages.js";
import { isColumn, Positions, PostedNames, textsAt, type Place } from "./names.js";
import type { Form, FormDefinition, Options, Submission } from "./types.js";

export interface AttachOptions extends Options {
  /** The page that the person is on, or a function that tells it. The default is the last. */
  page?: number | (() => number) | undefined;
  /** Is called after each update, the first one included. */
  onUpdate?: ((submission: Submission) => void) | undefined;
}

/** An HTML form that is being kept live. */
export interface Attachment {
  /** What the server would make of the form, as of the last update. */
  readonly submission: Submission;
  /** Updates now. Call it after a script has set a value or turned the page. */
  refresh(): Submission;
  /** Stops updating, and lifts the marks on invalid controls. */
  detach(): void;
}

/**
 * Keeps an HTML form's computed fields and messages up to date while a person types. A control
 * belongs to the field that its `name` stands for, such as `lines[0][price]` or `lines[0].price`.
 * An element with `data-error-for` and such a name gets the field's messages.
 *
 * @throws FormError if the definition is refused
 */
export function attach(
  element: HTMLFormElement,
  definition: FormDefinition | string,
  options: AttachOptions = {},
): Attachment {
  if (!(element instanceof HTMLFormElement)) {
    throw new TypeError(`attach needs a <form> element, but got ${element}`);
  }
  return new LiveForm(element, definition, options);
}

class LiveForm implements Attachment {
  submission: Submission;

  private readonly form: Form;
  /** A form computes nothing while a rule fails, but a total should not wait for a name. */
  private readonly withoutRules: Form;
  private readonly definition: FormDefinition;
  private readonly typist: Typist;
  private readonly listening = new AbortController();
  private readonly rowWatcher = new MutationObserver(() => this.refresh());
  private messages = new Messages();
  /** The editable controls that show a computed value and not one of the person's own. */
  private readonly suggested = new Set<Control>();

  constructor(
    private readonly element: HTMLFormElement,
    definition: FormDefinition | string,
    private readonly options: AttachOptions,
  ) {
    const { page: _page, onUpdate: _onUpdate, ...settings } = options;
    this.form = form(definition, settings);
    this.definition = typeof definition === "string" ? JSON.parse(definition.trim()) : definition;
    this.withoutRules = form({ ...this.definition, rules: [] }, settings);
    this.typist = ask(engine({}).typist, this.definition.locale ?? "");
    // Messages that the server has put on the page must not vanish.
    for (const shown of element.querySelectorAll("[aria-invalid=true], [data-error-for]")) {
      if (shown.hasAttribute("aria-invalid") || shown.textContent.trim())
        this.messages.touch(shown);
    }
    this.submission = this.refresh();
    this.listen();
  }

  refresh(): Submission {
    const page = typeof this.options.page === "function" ? this.options.page() : this.options.page;
    const entries = this.entries();
    const post = new Map<string, string[]>();
    for (const [name, text] of entries) post.set(name, [...(post.get(name) ?? []), text]);
    const values = Object.fromEntries(post);
    const submission = this.form.submit(values, page);
    const computed = submission.valid ? submission : this.withoutRules.submit(values, page);
    this.show(submission, computed, entries);
    this.submission = submission;
    this.options.onUpdate?.(submission);
    this.rowWatcher.takeRecords();
    return submission;
  }

  detach(): void {
    this.listening.abort();
    this.rowWatcher.disconnect();
    this.messages.unmark();
  }

  private listen(): void {
    this.on(["input", "change"], (target) => {
      this.messages.touch(target);
      for (const control of this.suggested) {
        if (control === target || isSameChoice(control, target)) this.suggested.delete(control);
      }
      this.refresh();
    });
    // An editable field that was emptied gets its computed value back once the person leaves it.
    this.on(["focusout"], () => this.refresh());
    this.on(["submit", "invalid"], () => {
      this.messages.revealAll();
      this.refresh();
    });
    this.on(["reset"], () =>
      setTimeout(() => {
        if (this.listening.signal.aborted) return;
        this.messages.unmark();
        this.messages = new Messages();
        this.suggested.clear();
        this.refresh();
      }),
    );
    this.rowWatcher.observe(this.element, { childList: true, subtree: true });
  }

  /** Listens at the root, because a control with a `form` attribute can stand anywhere. */
  private on(types: string[], handle: (target: EventTarget) => void): void {
    const root = this.element.isConnected ? this.element.getRootNode() : this.element;
    const listener = ({ target }: Event) => {
      if (target && (target === this.element || (target as Control).form === this.element)) {
        handle(target);
      }
    };
    for (const type of types) {
      root.addEventListener(type, listener, { capture: true, signal: this.listening.signal });
    }
  }

  /** Returns what the browser would post, with a blank in place of each value of our own. */
  private entries(): [name: string, text: string][] {
    const ours = new Map<string, Set<number>>();
    const positions = new Positions();
    for (const control of controlsOf(this.element)) {
      const position = positions.next(control.name);
      if (this.suggested.has(control)) {
        ours.set(control.name, (ours.get(control.name) ?? new Set<number>()).add(position));
      }
    }
    const posted = new Positions();
    return [...new FormData(this.element)].map(([name, value]) => {
      const position = posted.next(name);
      const isOurs = isColumn(name) ? ours.get(name)?.has(position) : ours.has(name);
      return [name, isOurs ? "" : typeof value === "string" ? value : value.name];
    });
  }

  private show(submission: Submission, computed: Submission, entries: [string, string][]): void {
    const names = new PostedNames(
      this.definition.fields,
      entries.map(([name]) => name),
    );
    const filledIn = new Set(
      bind(names, entries, ([name]) => name)
        .filter(({ element: [, text] }) => text.trim())
        .map(({ path }) => path),
    );
    const controls = bind(names, controlsOf(this.element), (control) => control.name);
    for (const { element, field, path } of controls) {
      const isTheirs = field.editable && (filledIn.has(path) || this.isBeingEmptied(element));
      if (field.compute !== undefined && !isTheirs) {
        fill(element, field, textsAt(computed.values, path), this.typist);
        if (field.editable) this.suggested.add(element);
      }
    }
    const typed = controls.filter(({ field }) => field.compute === undefined || field.editable);
    this.messages.show(submission.errors, typed, this.slots(names), filledIn);
  }

  private isBeingEmptied(control: Control): boolean {
    return !this.suggested.has(control) && control.matches(":focus");
  }

  private slots(names: PostedNames): Bound<Element>[] {
    const slots = [...this.element.querySelectorAll("[data-error-for]")];
    const nameOf = (slot: Element) => slot.getAttribute("data-error-for") ?? "";
    const general = slots.filter((slot) => !nameOf(slot)).map((element) => ({ element, path: "" }));
    return [...bind(names, slots, nameOf), ...general];
  }
}

/** Pairs things with their fields, and drops those that have none. */
function bind<T>(
  names: PostedNames,
  all: T[],
  nameOf: (one: T) => string,
): (Place & { element: T })[] {
  const positions = new Positions();
  return all.flatMap((element) => {
    const place = names.find(nameOf(element), positions.next(nameOf(element)));
    return place ? [{ ...place, element }] : [];
  });
}

function isSameChoice(control: Control, other: EventTarget): boolean {
  return isTickable(control) && control.name === (other as Control).name;
}
