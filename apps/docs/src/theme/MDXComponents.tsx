import components from '@theme-original/MDXComponents';
import type { ComponentProps, ReactNode } from 'react';

export default {
  ...components,
  // A wide table scrolls on a narrow screen, so the keyboard must be able to reach it.
  table: (props: ComponentProps<'table'>): ReactNode => <table tabIndex={0} {...props} />,
};
