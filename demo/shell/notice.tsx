import type { ReactNode } from 'react';

interface NoticeProps {
  title: string;
  role?: 'alert';
  children: ReactNode;
}

/** Stands in for content that is loading, empty or broken. */
export function Notice({ title, role, children }: NoticeProps) {
  return (
    <div className="notice" role={role}>
      <h2>{title}</h2>
      {children}
    </div>
  );
}
