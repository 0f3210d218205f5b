import { useLayoutEffect, useRef, type RefObject } from 'react';

/** While `held`, keeps an element at least as tall as it was before, so that a rerun does not make the page jump. */
export function useHeldHeight(held: boolean): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  const lastHeight = useRef(0);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    element.style.minHeight = held ? `${lastHeight.current}px` : '';
    if (held) return;
    const observer = new ResizeObserver(() => (lastHeight.current = element.offsetHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, [held]);
  return ref;
}
