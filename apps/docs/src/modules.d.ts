declare module '*.mdx' {
  const Content: import('react').ComponentType;
  export default Content;
}

declare module '@theme-original/CodeBlock' {
  export { default } from '@theme/CodeBlock';
}

declare module '@theme-original/MDXComponents' {
  export { default } from '@theme/MDXComponents';
}
