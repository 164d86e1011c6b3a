import type { ReactNode } from 'react';

export const Page = ({
  title,
  tools,
  children,
}: {
  title: string;
  tools?: ReactNode;
  children?: ReactNode;
}) => (
  <>
    <title>{`${title} · Taskwright`}</title>
    <div className="row heading">
      <h1 dir="auto" tabIndex={-1}>
        {title}
      </h1>
      {tools}
    </div>
    {children}
  </>
);

/** A page outside any workspace. */
export const Card = ({ title, children }: { title: string; children: ReactNode }) => (
  <main className="card stack">
    <Page title={title}>{children}</Page>
  </main>
);
