import { memo, type ReactNode } from 'react';
import Markdown, { defaultUrlTransform, type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';

const EMBEDDED_IMAGE = /^data:image\/(png|jpeg|gif|webp);/;

const staysOnSite = (address: string): boolean =>
  URL.canParse(address, location.href) && new URL(address, location.href).origin === location.origin;

const COMPONENTS: Components = {
  a: ({ href, children }) => (
    <a href={href || undefined} target={href?.startsWith('#') ? undefined : '_blank'} rel="noreferrer">
      {children}
    </a>
  ),
  // An image from another site would tell that site who opened the notebook, so it becomes a link.
  img: ({ src = '', alt }) =>
    src && (EMBEDDED_IMAGE.test(src) || staysOnSite(src)) ? (
      <img src={src} alt={alt} />
    ) : (
      <a href={src || undefined} target="_blank" rel="noreferrer">
        Image: {alt || src}
      </a>
    ),
};

const safeAddress = (address: string, attribute: string): string =>
  attribute === 'src' && EMBEDDED_IMAGE.test(address) ? address : defaultUrlTransform(address);

/** HTML in the source shows as text. */
export const MarkdownView = memo(function MarkdownView({ source }: { source: string }): ReactNode {
  return (
    <div className="prose">
      <Markdown remarkPlugins={[remarkGfm]} components={COMPONENTS} urlTransform={safeAddress}>
        {source}
      </Markdown>
    </div>
  );
});
