import { useCallback, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { clamp, extentOf, HEADER_HEIGHT, ROW_HEIGHT } from './geometry';

export interface Viewport {
  /** Pixels of rows above the first visible one. For a long result this is more than the element's `scrollTop`. */
  readonly top: number;
  readonly left: number;
  readonly width: number;
  readonly height: number;
}

/** Follows a grid's scrolling. Where the scrollbar is too coarse to reach every row, the wheel and keys still do. */
export function useViewport(
  ref: RefObject<HTMLElement | null>,
  rowCount: number,
  resultId: string,
): [Viewport, (top: number) => void] {
  const [viewport, setViewport] = useState<Viewport>({ top: 0, left: 0, width: 0, height: 0 });
  const position = useRef({ top: 0, scrollTop: 0 });

  const scrollTo = useCallback(
    (wanted?: number) => {
      const element = ref.current;
      if (!element) return;
      const { clientWidth: width, clientHeight: height } = element;
      const maxTop = Math.max(0, HEADER_HEIGHT + rowCount * ROW_HEIGHT - height);
      const scale = maxTop / Math.max(1, extentOf(rowCount) - height) || 1;
      const scrolledByUser = wanted === undefined && element.scrollTop !== position.current.scrollTop;
      const top = clamp(scrolledByUser ? element.scrollTop * scale : (wanted ?? position.current.top), 0, maxTop);
      if (wanted !== undefined) element.scrollTop = top / scale;
      position.current = { top, scrollTop: element.scrollTop };
      setViewport({ top, left: element.scrollLeft, width, height });
    },
    [ref, rowCount],
  );

  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const follow = (): void => scrollTo();
    const onWheel = (event: WheelEvent): void => {
      if (event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
      const before = position.current.top;
      scrollTo(before + event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : ROW_HEIGHT));
      if (position.current.top !== before) event.preventDefault();
    };
    const controller = new AbortController();
    const { signal } = controller;
    element.addEventListener('scroll', follow, { passive: true, signal });
    if (extentOf(rowCount) < rowCount * ROW_HEIGHT)
      element.addEventListener('wheel', onWheel, { passive: false, signal });
    const observer = new ResizeObserver(follow);
    observer.observe(element);
    return () => {
      controller.abort();
      observer.disconnect();
    };
  }, [ref, rowCount, scrollTo]);

  // Other rows start from the top.
  useLayoutEffect(() => scrollTo(0), [scrollTo, resultId]);

  return [viewport, scrollTo];
}
