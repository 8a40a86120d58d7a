import {
  computed,
  inject,
  Injectable,
  InjectionToken,
  Injector,
  isSignal,
  signal,
  type Type,
  untracked,
} from '@angular/core';
import type { PdfFeature } from '../core/options';
import { PdfFindController } from './controller';
import { createIn } from '../core/create-in';
import { DefaultFindController } from './default-controller';

const CONTROLLER = new InjectionToken<Type<PdfFindController>>('PdfFindController', {
  factory: () => DefaultFindController,
});

/** Replaces the find controller. Each viewer creates its own, in its own injector. */
export function withFindController(controller: Type<PdfFindController>): PdfFeature {
  return { providers: [{ provide: CONTROLLER, useValue: controller }] };
}

type Members = Record<PropertyKey, unknown>;

/**
 * Holds a viewer's controller. Children are created, and inject it, before `[findController]` is set, so what they
 * get is a stand-in that always forwards to the one in use.
 */
@Injectable()
export class FindControllerSlot {
  private readonly injector = inject(Injector);
  private readonly fallback = inject(CONTROLLER);
  private readonly type = signal(this.fallback);
  private created?: ReturnType<typeof createIn<PdfFindController>>;
  private readonly active = computed(() => (this.created = createIn(this.injector, this.type())).instance);
  private readonly forwarded = new Map<PropertyKey, unknown>();

  readonly standIn = new Proxy({} as PdfFindController, {
    get: (_, key) => this.member(key),
    set: (_, key, value) => Reflect.set(this.active(), key, value),
    has: (_, key) => key in this.active(),
    getPrototypeOf: () => Object.getPrototypeOf(this.active()),
  });

  use(type: Type<PdfFindController> | undefined): void {
    if ((type ?? this.fallback) === untracked(this.type)) return;
    this.created?.destroy();
    this.created = undefined;
    this.type.set(type ?? this.fallback);
  }

  private member(key: PropertyKey): unknown {
    const members = () => this.active() as unknown as Members;
    // Angular asks each provided value for this hook, which must not create a controller too early.
    if (key === 'ngOnDestroy') return undefined;
    const value = untracked(members)[key];
    if (typeof value !== 'function' || key === 'constructor' || 'set' in value) return value;
    if (!isSignal(value))
      return (...args: unknown[]) =>
        Reflect.apply(untracked(members)[key] as () => void, untracked(members), args);
    if (!this.forwarded.has(key))
      this.forwarded.set(
        key,
        computed(() => (members()[key] as () => unknown)()),
      );
    return this.forwarded.get(key);
  }
}

export const FIND_CONTROLLER_PROVIDER = {
  provide: PdfFindController,
  useFactory: () => inject(FindControllerSlot).standIn,
};
