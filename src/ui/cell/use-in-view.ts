import { useEffect, useState, type RefObject } from 'react';

const MARGIN = '400px 0px';

const listeners = new WeakMap<Element, (inView: boolean) => void>();
const observers = new WeakMap<Element, IntersectionObserver>();

function observerOf(root: Element): IntersectionObserver {
  const observer =
    observers.get(root) ??
    new IntersectionObserver(
      (entries) => entries.forEach(({ target, isIntersecting }) => listeners.get(target)?.(isIntersecting)),
      { root, rootMargin: MARGIN },
    );
  observers.set(root, observer);
  return observer;
}

/** Whether a cell is in or near the visible part of the list, and whether it ever was. */
export function useInView(ref: RefObject<HTMLElement | null>, atFirst: boolean): { inView: boolean; seen: boolean } {
  const [state, setState] = useState<'unseen' | 'inView' | 'seen'>(atFirst ? 'inView' : 'unseen');
  useEffect(() => {
    const element = ref.current;
    const root = element?.closest('.cell-list');
    if (!element || !root) return;
    listeners.set(element, (inView) => setState((was) => (inView ? 'inView' : was === 'unseen' ? was : 'seen')));
    observerOf(root).observe(element);
    return () => observerOf(root).unobserve(element);
  }, [ref]);
  return { inView: state === 'inView', seen: state !== 'unseen' };
}
